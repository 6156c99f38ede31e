import { writeBed, type Motif } from "@lyndon/dna";
import { findRuns, type Runs } from "@lyndon/runs";
import { Failure } from "../failure";
import { orderOf } from "../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../input/flags";
import type { HeldWord } from "../input/records";
import { eachWord, forEachBlock, type WordJob } from "../input/words";
import { BED6_TITLES, bedName } from "../output/bed";
import { counted } from "../output/numbers";
import type { Output } from "../output/output";
import { spellingOf } from "../output/spelling";
import { LONGEST_SHOWN, SHOW_ALL_HINT, sizeLine } from "../output/summary";
import { writeJson } from "../output/json";
import type { Definition } from "../program/definition";
import { decimalNumber, flag, wholeNumber } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "find all maximal repetitions",
  description:
    "Find every maximal repetition (run) in a word. The output columns are name, start, end, period, copies and " +
    "unit. Use --bed6 for output that genome tools can read.",
  argument: WORD_ARGUMENT,
  options: () => [
    flag("--min-period <n>", "keep only runs whose unit has at least n letters", wholeNumber),
    flag("--max-period <n>", "keep only runs whose unit has at most n letters", wholeNumber),
    flag("--min-length <n>", "keep only runs of at least n letters", wholeNumber),
    flag("--min-exponent <x>", "keep only runs of at least x copies", decimalNumber),
    flag(
      "--bed6",
      "print valid BED6, with the columns name, start, end, (unit)n, whole copies and a dot for the strand",
    ).conflicts("json"),
    ...wordFlags(),
  ],
  examples: [
    "lyndon runs mississippi",
    "lyndon runs --file examples/lambda.fa --min-period 2 --min-exponent 4 --bed6 -o repeats.bed",
  ],
  run,
};

interface Flags {
  bed6?: boolean;
  minPeriod?: number;
  maxPeriod?: number;
  minLength?: number;
  minExponent?: number;
}

async function run(session: Session, job: WordJob<Flags>): Promise<void> {
  const { out } = session;
  const { minPeriod = 1, maxPeriod, minLength, minExponent, json, bed6 } = job.flags;
  if (maxPeriod !== undefined && minPeriod > maxPeriod) {
    throw new Failure(
      `the minimum period, ${minPeriod}, is greater than --max-period ${maxPeriod}`,
    );
  }
  const options = { ...orderOf(job.flags), minPeriod, maxPeriod, minLength, minExponent };
  let needsTitles = out.columns !== undefined;
  const handle = eachWord((record) => {
    const runs = findRuns(record.word, options);
    const count = runs.start.length;
    if (json) writeJson(out, { name: record.name, ...runs });
    else if (out.columns !== undefined && count > LONGEST_SHOWN) {
      const size = sizeLine(record, spellingOf(record.word).length);
      out.write(`${size}, ${counted(count, "run")}; --min-length 20 keeps only long ones\n`);
      out.write(SHOW_ALL_HINT);
    } else if (count > 0) {
      if (needsTitles) out.write(bed6 ? BED6_TITLES : "#name\tstart\tend\tperiod\tcopies\tunit\n");
      needsTitles = false;
      (bed6 ? writeBed6 : writeColumns)(out, bedName(session, record), record.word, runs);
    }
  });
  await forEachBlock(session, job, { handle, isIndependent: true });
}

function writeColumns(
  out: Output,
  name: string,
  word: HeldWord,
  { start, end, period }: Runs,
): void {
  const letters = spellingOf(word);
  for (let k = 0; k < start.length; k++) {
    const copies = Math.floor((100 * (end[k] - start[k])) / period[k]) / 100;
    out.write(`${name}\t${start[k]}\t${end[k]}\t${period[k]}\t${copies}\t`);
    letters.writeVisible(out, start[k], start[k] + period[k]);
    out.write("\n");
  }
}

/** No more of a unit than this is spelt, because it is already too long for a name in BED. */
const LONGEST_SPELT = 255;

function writeBed6(out: Output, name: string, word: HeldWord, runs: Runs): void {
  const { start, period } = runs;
  const letters = spellingOf(word);
  const motifAt = (k: number): Motif => ({
    motif: letters.visible(start[k], start[k] + Math.min(period[k], LONGEST_SPELT)),
    strand: ".",
  });
  const repeats = { start, end: runs.end, period, sequenceLength: letters.length, motifAt };
  for (const line of writeBed(name, repeats)) out.write(line);
}
