import {
  findMicrosatellites,
  MotifCounter,
  nameRepeats,
  writeBed,
  type MicrosatelliteOptions,
  type MotifTotal,
  type NamedRepeats,
} from "@lyndon/dna";
import { Failure } from "../failure";
import { looksLikePath } from "../input/file-names";
import { inputFlags } from "../input/flags";
import type { InputBlock, InputRecord } from "../input/records";
import { eachWord, forEachBlock, type WordJob } from "../input/words";
import { BED6_TITLES, bedName } from "../output/bed";
import { counted } from "../output/numbers";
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

/** Most reads have none, and then nothing needs a name. */
function repeatsOf(
  { word }: InputRecord,
  thresholds: MicrosatelliteOptions,
): NamedRepeats | undefined {
  if (word instanceof Float64Array)
    throw new Failure("lyndon repeats needs bases, not integers. Use lyndon runs instead.");
  const found = findMicrosatellites(word, thresholds);
  return found.start.length > 0 ? nameRepeats(word, found) : undefined;
}

async function run(session: Session, given: WordJob<Flags>): Promise<void> {
  const thresholds = thresholdsOf(given.flags);
  const job = { ...withFiles(given), reading: { sequencesOnly: true } };
  const find: Finder = (record) => {
    if (thresholds.circular && record.block.topologies?.[record.index] === "linear")
      session.warn("--circular is also being applied to records that are marked linear");
    return repeatsOf(record, thresholds);
  };
  await (job.flags.summary ? summarise : list)(session, job, find);
}

type Finder = (record: InputRecord) => NamedRepeats | undefined;

async function list(session: Session, job: WordJob, find: Finder): Promise<void> {
  const { out } = session;
  const { json } = job.flags;
  const showsBed = out.columns !== undefined && !json;
  let needsTitles = showsBed;
  const handle = eachWord((record) => {
    const repeats = find(record);
    if (!repeats) return;
    const count = repeats.start.length;
    if (showsBed && count > LONGEST_SHOWN) {
      out.write(
        `${sizeLine(record, repeats.sequenceLength)}, ${counted(count, "repeat")}; --summary counts them by motif\n${SHOW_ALL_HINT}`,
      );
      return;
    }
    if (needsTitles) out.write(BED6_TITLES);
    needsTitles = false;
    if (json) writeObjects(out, record.name, repeats);
    else for (const line of writeBed(bedName(session, record), repeats)) out.write(line);
  });
  await forEachBlock(session, job, { handle, isIndependent: true });
}

async function summarise(session: Session, job: WordJob, find: Finder): Promise<void> {
  const whole = new MotifCounter();
  const handle = (block: InputBlock): MotifTotal[] => {
    const counter = new MotifCounter();
    eachWord((record) => {
      const repeats = find(record);
      if (repeats) counter.add(repeats);
    })(block);
    return counter.totals();
  };
  const gather = (_: InputBlock, totals: MotifTotal[]): void => {
    whole.addTotals(totals);
  };
  await forEachBlock(session, job, { handle, gather, isIndependent: true });
  writeSummary(session.out, whole, !!job.flags.json);
}

function writeObjects(out: Output, name: string, repeats: NamedRepeats): void {
  const { start, end, period } = repeats;
  for (let k = 0; k < start.length; k++) {
    const { motif, strand } = repeats.motifAt(k);
    writeJson(out, { name, start: start[k], end: end[k], period: period[k], motif, strand });
  }
}

function writeSummary(out: Output, counter: MotifCounter, json: boolean): void {
  if (!json) out.write("#motif\trepeats\tbases\n");
  for (const { motif, repeats, bases } of counter.totals()) {
    if (json) writeJson(out, { motif, repeats, bases });
    else out.write(`${motif}\t${repeats}\t${bases}\n`);
  }
}
