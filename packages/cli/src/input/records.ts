import type { Input } from "@lyndon/front";

/** A word as the commands hold it: text, the bytes of a sequence or a whole file, or integers. */
export type HeldWord = string | Uint8Array | Float64Array;

/** One word of the input, and where it came from. Its bytes are the command's to overwrite. */
export interface InputRecord {
  readonly format: Input;
  readonly name: string;
  readonly description: string;
  readonly line: number;
  readonly word: HeldWord;
  /** The line after a `>` or `@`, byte for byte. */
  readonly header?: Uint8Array | string;
}

/** Whether the record's bytes are characters: bases or amino acids. */
export function isSequence(record: InputRecord): boolean {
  return record.format === "sequence" || hasHeader(record);
}

/** Whether the record is a sequence with a name of its own. */
export function hasHeader({ format }: InputRecord): boolean {
  return format === "fasta" || format === "fastq" || format === "genbank" || format === "embl";
}
