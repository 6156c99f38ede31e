import { reverseComplement, rotateRecord, type CircleCut, type SourceRecord } from "@lyndon/dna";
import { Failure, isLyndonError } from "../../failure";
import { mustKeepInput } from "../../input/in-place";
import { nameIn, startOf, type InputBlock } from "../../input/records";
import type { WordJob } from "../../input/words";
import { formatNamedBy, type OutputFormat } from "../../output/extensions";
import { nameOf } from "../../output/names";
import { checkSeparable, ResultWriter } from "../../output/transform";
import type { Session } from "../../session";
import type { BlockCircles } from "./circle";
import type { RotateFlags } from "./flags";
import { featureCut } from "./start-at";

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

const inUpperCase = (letter: number): number =>
  letter >= 0x61 && letter <= 0x7a ? letter - 0x20 : letter;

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

  /** Writes word k. Without `circles`, it is written as it is, or only its checksum is asked for. */
  write(block: InputBlock, k: number, circles?: BlockCircles, checksum?: string): void {
    const { session, flags } = this;
    if (flags.checksum && !flags.json) {
      if (checksum === undefined) return;
      session.out.writeEscaped(nameOf(block, k));
      session.out.write(`\t${checksum}\n`);
      return;
    }
    const { startAt } = flags;
    const feature = circles && startAt ? featureCut(session, block, k, startAt) : undefined;
    const cut = feature ?? {
      start: circles?.starts[k] ?? 0,
      strand: circles?.isReversed[k] ? "-" : "+",
    };
    const details = flags.json
      ? {
          start: cut.start,
          strand: flags.bothStrands || startAt ? cut.strand : undefined,
          checksum,
        }
      : undefined;
    const source = this.keptFormats.includes(block.format) ? block.sources?.[k] : undefined;
    if (!source && !feature) {
      const words = circles ?? block;
      this.#results.write(block, k, words.letters, startOf(words, k), words.ends[k], details);
      return;
    }
    const word = block.letters.subarray(startOf(block, k), block.ends[k]) as Uint8Array;
    try {
      if (source && !flags.json) {
        this.#writeRecord(block, k, { format: block.format, word, source }, cut);
        return;
      }
      const bases = basesFrom(cut, word, flags.rna);
      const shown = source || flags.keepCase ? bases : bases.map(inUpperCase);
      this.#results.write(block, k, shown, 0, word.length, details);
    } catch (error) {
      if (!feature || !isLyndonError(error) || error.position === undefined) throw error;
      throw new Failure(
        `"${String(startAt)}" is on the other strand of ${nameOf(block, k)}, but the letter "${String.fromCharCode(word[error.position])}" at position ${error.position} has no complement`,
        error.code,
      );
    }
  }

  #writeRecord(
    block: InputBlock,
    k: number,
    record: SourceRecord,
    cut: Omit<CircleCut, "length">,
  ): void {
    const { session } = this;
    this.#results.begin(
      block,
      block.format === "sequence" ? "text" : (block.format as OutputFormat),
    );
    const onWarning = (message: string): void => {
      session.warn(`${nameIn(block, k)}: ${message}`);
    };
    session.out.writeChunk(rotateRecord(record, cut, { rna: this.flags.rna, onWarning }));
  }
}
