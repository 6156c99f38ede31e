import { reverseComplement, type CircleCut } from "@lyndon/dna";
import type { InputRecord } from "../../input/records";
import { isSameFile } from "../../input/sources";
import { rotatedFlatFile } from "../../flat-files/rotate-record";
import { innerExtension } from "../../output/gzip-names";
import { nameOf } from "../../output/names";
import { checkSeparable, ResultWriter } from "../../output/transform";
import { writeHeader, writeLike } from "../../output/word-lines";
import type { Session } from "../../session";
import type { FoundCircle } from "./circle";
import type { RotateFlags } from "./flags";

const FORMAT_NAMES: Record<string, string> = {
  fasta: "FASTA",
  sequence: "text",
  fastq: "FASTQ",
  genbank: "GenBank",
  embl: "EMBL",
};
const EXTENSIONS = {
  fastq: /^\.(fq|fastq)$/i,
  genbank: /^\.(gb|gbk|gbff|genbank)$/i,
  embl: /^\.embl?$/i,
};

/** The formats whose records come out as they went in. */
function keptFormats(flags: RotateFlags): string[] {
  const { keepFormat, json, checksum, output, file = [] } = flags;
  const all = Object.keys(FORMAT_NAMES);
  if (keepFormat) return all;
  if (output === undefined || json || checksum) return [];
  if (file.some((path) => isSameFile(path, output))) return all;
  const matching = Object.entries(EXTENSIONS).filter(([, pattern]) =>
    pattern.test(innerExtension(output)),
  );
  return matching.map(([format]) => format);
}

function rotated(bytes: Uint8Array, start: number): Uint8Array {
  const result = new Uint8Array(bytes.length);
  result.set(bytes.subarray(start));
  result.set(bytes.subarray(0, start), bytes.length - start);
  return result;
}

/** The bases from the cut on, each in its own case. */
function basesFrom({ start, strand }: CircleCut, bases: Uint8Array, rna?: boolean): Uint8Array {
  return rotated(strand === "-" ? reverseComplement(bases, { rna }) : bases, start);
}

/** Writes the record in its own format, with the `bases` that follow the cut. */
function writeInOwnFormat(
  session: Session,
  record: InputRecord,
  bases: Uint8Array,
  cut: CircleCut,
): void {
  const { out } = session;
  const rest = record.rest as Uint8Array;
  if (record.format === "fastq") {
    writeHeader(session, record, "@");
    out.writeBytes(bases);
    out.write("\n+\n");
    out.writeBytes(rotated(cut.strand === "-" ? rest.reverse() : rest, cut.start));
    out.write("\n");
  } else if (record.format === "genbank" || record.format === "embl") {
    const text = rotatedFlatFile(rest, bases, cut, (fault) => {
      session.warn(`${record.name}: ${fault}`);
    });
    if (out.columns === undefined) out.writeBytes(text);
    else out.write(text.toString());
  } else writeLike(session, record, bases);
}

/** Writes each circle as the flags ask: its checksum, its record, or its word. */
export class CircleWriter {
  readonly keptFormats: readonly string[];
  readonly #results: ResultWriter;

  constructor(
    private readonly session: Session,
    private readonly flags: RotateFlags,
  ) {
    if (!flags.checksum) checkSeparable(flags);
    this.keptFormats = keptFormats(flags);
    this.#results = new ResultWriter(session, flags);
  }

  write(record: InputRecord, { word, start, strand, checksum }: FoundCircle): void {
    const { session, flags } = this;
    if (flags.checksum && !flags.json) {
      if (checksum === undefined) return;
      session.out.writeEscaped(nameOf(record));
      session.out.write(`\t${checksum}\n`);
      return;
    }
    if (this.keptFormats.includes(record.format)) {
      const cut = { length: word.length, start, strand };
      word = basesFrom(cut, record.word as Uint8Array, flags.rna);
      if (!flags.json) {
        this.#results.checkKind(FORMAT_NAMES[record.format]);
        writeInOwnFormat(session, record, word, cut);
        return;
      }
    }
    this.#results.write(record, {
      word,
      start,
      strand: flags.bothStrands ? strand : undefined,
      checksum,
    });
  }
}
