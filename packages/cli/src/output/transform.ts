import { Failure } from "../failure";
import type { WordFlags } from "../input/flags";
import { hasHeader, nameIn, type InputBlock } from "../input/records";
import type { Session } from "../session";
import { isGzip, isGzipName, titleOf, type OutputFormat } from "./extensions";
import { writeJson } from "./json";
import { spellingOfBlock, TextSpelling } from "./spelling";
import { writeHeader, writeLine } from "./word-lines";

const FASTA_WIDTH = 70;

type Letters = InputBlock["letters"];

/** What only JSON shows about a result. */
export interface Details {
  readonly strand?: string;
  readonly start?: number;
  readonly checksum?: string;
}

/** Whether the letters are visible ASCII characters and spaces, and end in one of the former. */
function isOrdinary(letters: Letters, start: number, end: number): boolean {
  if (letters.BYTES_PER_ELEMENT > 1) return false;
  for (let at = start; at < end; at++) if (letters[at] < 0x20 || letters[at] > 0x7e) return false;
  return letters[end - 1] !== 0x20;
}

/** Writes each result in the form of its input, so that it reads back. */
export class ResultWriter {
  /** The format of the first input. */
  private first: InputBlock["format"] | undefined;

  constructor(
    private readonly session: Session,
    private readonly flags: WordFlags,
    /** Whether the command that reads the output takes blanks for letters. */
    private readonly keepsBlanks = false,
  ) {}

  /** Says in which format a record is written. Formats are not mixed, as they could not be read back. */
  begin({ format }: InputBlock, written: OutputFormat): void {
    const { out } = this.session;
    const first = (this.first ??= format);
    if ((out.format ??= written) === written) return;
    const [one, other] = [first, format].map((each) =>
      each === "sequence" || each === "integers" ? each : titleOf(each),
    );
    throw new Failure(
      `${one} and ${other} cannot be mixed in one output. Process the inputs separately, or use --json.`,
    );
  }

  /** Writes the result for word k of the block, which is the `letters` from `start` to `end`. */
  write(
    block: InputBlock,
    k: number,
    letters: Letters,
    start: number,
    end: number,
    details?: Details,
  ): void {
    const { session } = this;
    const { out } = session;
    const { format } = block;
    if (this.flags.json) {
      const word =
        letters instanceof Int32Array
          ? new TextSpelling(letters).text(start, end)
          : letters.subarray(start, end);
      const { strand, start: cut, checksum } = details ?? {};
      writeJson(out, { name: nameIn(block, k), strand, start: cut, word, checksum });
      return;
    }
    if (format === "text" && this.first === format && isOrdinary(letters, start, end)) {
      out.writeAscii(letters as Uint8Array, start, end);
      out.writeByte(0x0a);
      return;
    }
    const isFirst = out.format === undefined;
    this.begin(block, hasHeader(block) ? "fasta" : format === "bytes" ? "bytes" : "text");
    if (hasHeader(block)) {
      writeHeader(session, block, k);
      out.writeWrapped((letters as Uint8Array).subarray(start, end), FASTA_WIDTH);
    } else if (format === "bytes")
      this.writeRaw(block, (letters as Uint8Array).subarray(start, end));
    else if (letters instanceof Float64Array) {
      out.writeTable(letters.subarray(start, end), " ");
      out.write("\n");
    } else if (format === "sequence") {
      out.writeAscii(letters as Uint8Array, start, end);
      out.writeByte(0x0a);
    } else this.writeText(new TextSpelling(letters).text(start, end), isFirst);
  }

  private writeRaw(block: InputBlock, bytes: Uint8Array): void {
    const { session } = this;
    if (session.out.columns === undefined) session.out.writeBytes(bytes);
    else {
      spellingOfBlock(block, bytes).writeVisible(session.out, 0, bytes.length);
      session.out.write("\n");
    }
    if (isGzipName(this.flags.output ?? "") && !isGzip(bytes))
      session.warn(
        "--input bytes never decompresses its input. To read this result back, pipe it through gzip -d.",
      );
  }

  private writeText(word: string, isFirst: boolean): void {
    const { session } = this;
    writeLine(session.out, word);
    if (word.startsWith("\ufeff")) {
      session.warn(
        "a result starts with U+FEFF, which would be read back as a byte-order mark. Use --json.",
      );
    } else if (misleadsDetection(word, isFirst, this.keepsBlanks)) {
      session.warn("to read this output back unchanged, pass --input text");
    }
  }
}

/** Refuses, before any work, to write raw bytes that could not be told apart. */
export function checkSeparable({ json, input, file = [] }: WordFlags): void {
  if (json || input !== "bytes" || file.length < 2) return;
  throw new Failure(
    "the raw bytes of several files would run together. Give one file, or use --json.",
  );
}

/** Whether the reader, unless told that this is text, may take the line for a header or a slip. */
function misleadsDetection(line: string, isFirst: boolean, keepsBlanks: boolean): boolean {
  if (/^[!-~]*$/.test(line) && !isFirst) return false;
  if (isFirst && /^[\s\u200b]*("?>|[@;])/.test(line)) return true;
  const endsInItsOnlyBlanks = /[\s\u200b]/.test(line.slice(-1)) && !/\s/.test(line.trim());
  return (
    (keepsBlanks ? line.trim() === "" && line !== "" : endsInItsOnlyBlanks) ||
    line.includes("\ufeff")
  );
}
