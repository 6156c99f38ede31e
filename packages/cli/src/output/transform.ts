import { isGzip } from "@lyndon/reader/internal";
import { Failure } from "../failure";
import { hasHeader, type HeldWord, type InputRecord } from "../input/records";
import type { WordFlags } from "../input/flags";
import type { Session } from "../session";
import { isGzipName, titleOf, type OutputFormat } from "./extensions";
import { writeJson } from "./json";
import { writeLike } from "./word-lines";

/** A word that was made from another, and what only JSON shows about it. */
export interface Transformed {
  readonly word: HeldWord;
  readonly strand?: string;
  readonly start?: number;
  readonly checksum?: string;
}

/** Writes each result in the form of its input, so that it reads back. */
export class ResultWriter {
  /** The format of the first input. */
  private first: InputRecord["format"] | undefined;

  constructor(
    private readonly session: Session,
    private readonly flags: WordFlags,
    /** Whether the command that reads the output takes blanks for letters. */
    private readonly keepsBlanks = false,
  ) {}

  /** Says in which format a record is written. Formats are not mixed, as they could not be read back. */
  begin({ format }: InputRecord, written: OutputFormat): void {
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

  write(record: InputRecord, { word, strand, start, checksum }: Transformed): void {
    const { session } = this;
    const { json, output = "" } = this.flags;
    if (json) {
      writeJson(session.out, { name: record.name, strand, start, word, checksum });
      return;
    }
    const isFirst = this.first === undefined;
    this.begin(record, hasHeader(record) ? "fasta" : record.format === "bytes" ? "bytes" : "text");
    writeLike(session, record, word);
    if (record.format === "bytes" && isGzipName(output) && !isGzip(word as Uint8Array)) {
      session.warn(
        "--input bytes never decompresses its input. To read this result back, pipe it through gzip -d.",
      );
    }
    if (typeof word !== "string") return;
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
