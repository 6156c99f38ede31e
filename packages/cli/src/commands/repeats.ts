import { findMicrosatellites, type MicrosatelliteOptions, type MotifClass } from "@lyndon/dna";
import { counted, motifFinder, repeatLine } from "@lyndon/front";
import { Failure, isLyndonError } from "../failure";
import { looksLikePath } from "../input/file-names";
import { inputFlags } from "../input/flags";
import type { InputRecord } from "../input/records";
import { forEachWord, type WordJob } from "../input/words";
import { BED6_TITLES, bedName } from "../output/bed";
import type { Output } from "../output/output";
import { LONGEST_SHOWN, SHOW_ALL_HINT, sizeLine } from "../output/summary";
import { writeJson } from "../output/json";
import type { Definition } from "../program/definition";
import { flag, wholeNumber } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "find and name the microsatellites of a genome",
  description:
    "Find the exact short tandem repeats over A, C, G, T and U, in upper or lower case. They are printed as " +
    "BED6, with the columns record, start, end, (motif)n, whole copies and strand. The motif is the least rotation " +
    "of the unit on either strand, so CAG, GCA and CTG are all reported as AGC.",
  argument: [
    "[files...]",
    "the files to read, or one sequence; if omitted, standard input is read",
  ],
  options: () => [
    flag("--circular", "join the ends of each record, to find the repeats across its origin"),
    flag("--min-period <n>", "the minimum length of the repeated unit (default: 1)", wholeNumber),
    flag("--max-period <n>", "the maximum length of the repeated unit (default: 6)", wholeNumber),
    flag(
      "--min-length <n>",
      "the minimum length of a repeat in bases (default: 12, or no minimum with --min-copies)",
      wholeNumber,
    ),
    flag(
      "--min-copies <list>",
      "the minimum number of copies for each period, as in 10,6,5,5,5,5",
      (text) => text.split(/, ?/).map(wholeNumber),
    ),
    flag(
      "--summary",
      "print only the number of repeats and bases for each motif, summed over all records",
    ),
    ...inputFlags(),
  ],
  examples: [
    "lyndon repeats examples/lambda.fa -o repeats.bed",
    "lyndon repeats examples/lambda.fa --circular --min-copies 8,4,4 --summary",
  ],
  run,
};

type Flags = MicrosatelliteOptions & { summary?: boolean };
type Totals = Map<string, { repeats: number; bases: number }>;

/** The job with those arguments that look like paths among its files. */
function withFiles(job: WordJob<Flags>): WordJob<Flags> {
  const { args = [], flags } = job;
  const word = args.find((argument) => !looksLikePath(argument));
  if (word !== undefined && args.length > 1)
    throw new Failure(
      `give either one sequence or a list of files. If "${word}" is a file, write it as ./${word}`,
    );
  if (word !== undefined || args.length === 0) return job;
  return {
    ...job,
    argument: undefined,
    flags: { ...flags, file: [...args, ...(flags.file ?? [])] },
  };
}

function thresholdsOf(flags: Flags): MicrosatelliteOptions {
  const { minPeriod, maxPeriod, minLength, minCopies, circular } = flags;
  const longest = maxPeriod ?? minCopies?.length ?? 6;
  if (maxPeriod === 0) throw new Failure("--max-period must be 1 or more");
  if ((minPeriod ?? 0) > longest)
    throw new Failure(
      `--min-period is greater than the maximum period, ${longest}. Raise --max-period.`,
    );
  if (minCopies && minCopies.length < (maxPeriod ?? 0)) {
    throw new Failure(
      `--min-copies has ${counted(minCopies.length, "count")}, but it needs one for each period up to --max-period`,
    );
  }
  return { minPeriod, maxPeriod, minLength, minCopies, circular };
}

/** One byte for each letter, so that positions agree. */
function basesOf({ word }: InputRecord): Uint8Array {
  if (word instanceof Float64Array)
    throw new Failure("lyndon repeats needs bases, not integers. Use lyndon runs instead.");
  return typeof word === "string" ? Buffer.from(word.replace(/[^ -~]/gu, "?")) : word;
}

async function run(session: Session, job: WordJob<Flags>): Promise<void> {
  const { out } = session;
  const { summary, json } = job.flags;
  const thresholds = thresholdsOf(job.flags);
  const classOf = motifFinder();
  const totals: Totals = new Map();
  let needsTitles = out.columns !== undefined && !json && !summary;

  await forEachWord(session, { ...withFiles(job), reading: { sequencesOnly: true } }, (record) => {
    if (thresholds.circular && record.block.topologies?.[record.index] === "linear")
      session.warn("--circular is also being applied to records that are marked linear");
    const bases = basesOf(record);
    const { start, end, period } = findMicrosatellites(bases, thresholds);
    if (start.length === 0) return;
    if (out.columns !== undefined && !json && !summary && start.length > LONGEST_SHOWN) {
      out.write(
        `${sizeLine(record, bases.length)}, ${counted(start.length, "repeat")}; --summary counts them by motif\n${SHOW_ALL_HINT}`,
      );
      return;
    }
    if (needsTitles) out.write(BED6_TITLES);
    needsTitles = false;
    const name = json || summary ? record.name : bedName(session, record);
    const n = bases.length;
    const motifOf = (k: number): MotifClass<string> =>
      inRecord(record, start[k], () =>
        start[k] + period[k] <= n
          ? classOf(bases, start[k], period[k])
          : classOf(
              Buffer.concat([bases.subarray(start[k]), bases.subarray(0, period[k])]),
              0,
              period[k],
            ),
      );
    const writeBed = (k: number, from: number, to: number): void => {
      const { motif, strand } = motifOf(k);
      out.write(repeatLine(name, from, to, period[k], motif, strand, end[k] - start[k]));
    };
    if (!json && !summary) {
      // BED cannot pass the end of a record. What lies beyond comes first, so that the lines are sorted.
      for (let k = 0; k < start.length; k++) if (end[k] > n) writeBed(k, 0, end[k] - n);
      for (let k = 0; k < start.length; k++) writeBed(k, start[k], Math.min(end[k], n));
      return;
    }
    for (let k = 0; k < start.length; k++) {
      const { motif, strand } = motifOf(k);
      if (summary) {
        const { repeats, bases: covered } = totals.get(motif) ?? { repeats: 0, bases: 0 };
        totals.set(motif, { repeats: repeats + 1, bases: covered + end[k] - start[k] });
      } else
        writeJson(out, { name, start: start[k], end: end[k], period: period[k], motif, strand });
    }
  });
  if (summary) writeSummary(out, totals, !!json);
}

/** A unit has no motif only if it mixes DNA and RNA. */
function inRecord<T>({ name }: InputRecord, position: number, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!isLyndonError(error)) throw error;
    throw new Failure(
      `the repeat at position ${position} of ${name} has both T and U, so it has no reverse complement`,
      error.code,
    );
  }
}

/** The motifs that cover most come first. */
function writeSummary(out: Output, totals: Totals, json: boolean): void {
  if (!json) out.write("#motif\trepeats\tbases\n");
  const sorted = [...totals].sort(([u, a], [v, b]) => b.bases - a.bases || (u < v ? -1 : 1));
  for (const [motif, { repeats, bases }] of sorted) {
    if (json) writeJson(out, { motif, repeats, bases });
    else out.write(`${motif}\t${repeats}\t${bases}\n`);
  }
}
