import { reverseComplement, rotateRecord, type CircleCut, type SourceRecord } from "@lyndon/dna";
import { mustKeepInput } from "../../input/in-place";
import type { InputRecord } from "../../input/records";
import type { WordJob } from "../../input/words";
import { formatNamedBy, type OutputFormat } from "../../output/extensions";
import { nameOf } from "../../output/names";
import { checkSeparable, ResultWriter } from "../../output/transform";
import type { Session } from "../../session";
import type { FoundCircle } from "./circle";
import type { RotateFlags } from "./flags";

const ANNOTATED = ["fastq", "genbank", "embl"];

/** The formats whose records come out as they went in. */
function keptFormats(session: Session, { argument, flags }: WordJob<RotateFlags>): string[] {
  const { keepFormat, json, checksum, output, file } = flags;
  if (keepFormat || (argument === undefined && mustKeepInput(session, file)))
    return [...ANNOTATED, "fasta", "sequence"];
  if (output === undefined || json || checksum) return [];
  return ANNOTATED.filter((format) => format === formatNamedBy(output));
}

/** The bases from the cut on, each in its own case. */
function basesFrom(
  { start, strand }: Omit<CircleCut, "length">,
  bases: Uint8Array,
  rna?: boolean,
): Uint8Array {
  const own = strand === "-" ? reverseComplement(bases, { rna }) : bases;
  return Buffer.concat([own.subarray(start), own.subarray(0, start)]);
}

/** Writes each circle as the flags ask: its checksum, its record, or its word. */
export class CircleWriter {
  readonly keptFormats: readonly string[];
  readonly #results: ResultWriter;
  private readonly flags: RotateFlags;

  constructor(
    private readonly session: Session,
    job: WordJob<RotateFlags>,
  ) {
    const flags = (this.flags = job.flags);
    if (!flags.checksum) checkSeparable(flags);
    this.keptFormats = keptFormats(session, job);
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
      if (!flags.json && record.source) {
        this.#writeRecord(record, { start, strand });
        return;
      }
      word = basesFrom({ start, strand }, record.word as Uint8Array, flags.rna);
    }
    this.#results.write(record, {
      word,
      start,
      strand: flags.bothStrands ? strand : undefined,
      checksum,
    });
  }

  #writeRecord(record: InputRecord, cut: Omit<CircleCut, "length">): void {
    const { session } = this;
    const { format } = record;
    this.#results.begin(record, format === "sequence" ? "text" : (format as OutputFormat));
    const bytes = rotateRecord(record as SourceRecord, cut, {
      rna: this.flags.rna,
      onWarning: (message) => {
        session.warn(`${record.name}: ${message}`);
      },
    });
    if (session.out.columns === undefined) session.out.writeBytes(bytes);
    else session.out.write(Buffer.from(bytes).toString());
  }
}
