import type { Input } from "@lyndon/front";
import type { RecordSource } from "@lyndon/reader";
import { decodeHeader, topologyOf, type ParsedRecord } from "@lyndon/reader/internal";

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
  readonly source?: RecordSource;
  /** Whether --with-filename has put the file in the name. */
  readonly hasFileName?: boolean;
}

/** Whether the record's bytes are characters: bases or amino acids. */
export function isSequence(record: InputRecord): boolean {
  return record.format === "sequence" || hasHeader(record);
}

/** Whether the record is a sequence with a name of its own. */
export function hasHeader({ format }: InputRecord): boolean {
  return format === "fasta" || format === "fastq" || format === "genbank" || format === "embl";
}

export function isLinear(record: InputRecord): boolean {
  return topologyOf(record as ParsedRecord) === "linear";
}

/** The record with FILE:NAME for its name, in its header too. */
export function withFileName(record: InputRecord, file: string): InputRecord {
  const { format, name, header, source } = record;
  if (format === "bytes") return record;
  // A blank would end the name in a header.
  const prefix = `${file === "standard input" ? "stdin" : file.replace(/\s/g, "_")}:`;
  const text = typeof header === "object" ? decodeHeader(header) : header;
  return {
    ...record,
    name: prefix + name,
    header: text === undefined ? text : prefix + text.trimStart(),
    source: source && header !== undefined ? withPrefix(source, prefix) : source,
    hasFileName: true,
  };
}

/** The source with `prefix` in its header, which is the first line that is not a comment. */
function withPrefix(source: RecordSource, prefix: string): RecordSource {
  const lines = Buffer.from(source.above).toString("latin1");
  const added = Buffer.from(prefix).toString("latin1");
  const above = Buffer.from(
    lines.replace(/^([>@])[ \t]*/m, (_, mark: string) => mark + added),
    "latin1",
  );
  return { ...source, above };
}
