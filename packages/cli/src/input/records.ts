import { nameAt, type JoinedStrings } from "@lyndon/core";
import { headerAt, type RecordBlock, type RecordSource } from "@lyndon/reader";
import { textFromCodes } from "../plain-text";

/** A word as the commands hold it: text, the bytes of a sequence or a whole file, or integers. */
export type HeldWord = string | Uint8Array | Float64Array;

/** Some words of the input. Their letters are the command's to overwrite. */
export interface InputBlock extends RecordBlock {
  /** Whether the whole input has more than one word. Only a job that `countsWords` is told. */
  readonly isOneOfSeveral?: boolean;
  /** Whether --with-filename has put the file in the names. */
  readonly hasFileName?: boolean;
}

/** One word of a block. Its name is made only if it is asked for, since that costs as much as a short word. */
export class InputRecord {
  readonly format: InputBlock["format"];

  constructor(
    readonly block: InputBlock,
    readonly index: number,
    readonly word: HeldWord,
  ) {
    this.format = block.format;
  }

  get name(): string {
    return nameIn(this.block, this.index);
  }
}

/** Gives each word of a block, as a string if it is text. */
export function wordsOf(
  block: Pick<InputBlock, "format" | "letters" | "ends">,
): (k: number) => HeldWord {
  const { format, letters, ends } = block;
  if (format !== "text") return (k) => letters.subarray(startOf(block, k), ends[k]) as HeldWord;
  const text = textOf(letters as Uint8Array | Int32Array);
  if (text.length === letters.length) return (k) => text.slice(startOf(block, k), ends[k]);
  return (k) => textOf(letters.subarray(startOf(block, k), ends[k]) as Int32Array);
}

/** The characters with these code points. */
export function textOf(codes: Uint8Array | Int32Array): string {
  if (codes instanceof Int32Array) return textFromCodes(codes);
  return Buffer.from(codes.buffer, codes.byteOffset, codes.length).toString("latin1");
}

/** Whether the bytes of a block or a record are bases or amino acids. */
export function isSequence(words: Pick<InputBlock, "format">): boolean {
  return words.format === "sequence" || hasHeader(words);
}

/** Whether they are sequences with names of their own. */
export function hasHeader({ format }: Pick<InputBlock, "format">): boolean {
  return format === "fasta" || format === "fastq" || format === "genbank" || format === "embl";
}

/** Where entry k starts, given where each entry ends. */
export function startOf({ ends }: { readonly ends: Int32Array }, k: number): number {
  return k > 0 ? ends[k - 1] : 0;
}

export function nameIn(block: InputBlock, k: number): string {
  return nameAt(block, k) as string;
}

/** The header of word k, with one character for each byte. */
export function headerBytes({ headers }: InputBlock, k: number): string {
  return headers?.text.slice(startOf(headers, k), headers.ends[k]) ?? "";
}

/** The UTF-8 of a text, with one character for each byte. */
export function asBytes(text: string): string {
  return /[\x80-\uffff]/.test(text) ? Buffer.from(text).toString("latin1") : text;
}

export function joined(strings: readonly string[]): JoinedStrings {
  let end = 0;
  return {
    text: strings.join(""),
    ends: Int32Array.from(strings, ({ length }) => (end += length)),
  };
}

/** The first `count` words. The block's lists may be longer than that. */
export function firstWords(block: InputBlock, count: number): InputBlock {
  const letters = block.letters.subarray(0, startOf(block, count));
  return { ...block, letters, ends: block.ends.subarray(0, count) };
}

/** The block with FILE:NAME for each name, in its header too. */
export function withFileName(block: InputBlock, file: string): InputBlock {
  if (block.format === "bytes") return block;
  // A blank would end the name in a header.
  const prefix = `${file === "standard input" ? "stdin" : file.replace(/\s/g, "_")}:`;
  const each = (text: (k: number) => string): JoinedStrings =>
    joined(Array.from(block.ends, (_, k) => text(k)));
  const named = { ...block, names: each((k) => prefix + nameIn(block, k)), hasFileName: true };
  if (!hasHeader(block)) return named;
  const headers = each((k) => asBytes(prefix + headerAt(block, k).trimStart()));
  const isFlat = block.format === "genbank" || block.format === "embl";
  const sources = isFlat
    ? block.sources
    : block.sources?.map((source) => withPrefix(source, prefix));
  return { ...named, headers, sources };
}

/** The source with `prefix` in its header, which is the first line that is not a comment. */
function withPrefix(source: RecordSource, prefix: string): RecordSource {
  const lines = Buffer.from(source.above).toString("latin1");
  const above = lines.replace(/^([>@])[ \t]*/m, (_, mark: string) => mark + asBytes(prefix));
  return { ...source, above: Buffer.from(above, "latin1") };
}
