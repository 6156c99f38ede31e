import { leastRotation } from "@lyndon/core";
import { inputs, saved, type Input } from "../inputs";
import { expectEqual, geometricMean, median, time, timeOnce } from "../measure";
import { NATIVE_JOBS, type NativeJob } from "../native-jobs";
import { figure, printTable } from "../report";
import { compileYardstick, runRival, type Timing } from "../rivals";
import type { Settings } from "../settings";

const ROUNDS = 3;
/** A call that takes longer than this many nanoseconds is timed once a round. */
const SLOW = 2e8;

interface Result {
  readonly ours: number;
  readonly theirs: number;
}

function rotated({ name, bytes }: Input): Input {
  const start = leastRotation(bytes);
  const rotation = new Uint8Array(bytes.length);
  rotation.set(bytes.subarray(start));
  rotation.set(bytes.subarray(0, start), bytes.length - start);
  return { name: `${name}-rotated`, bytes: rotation };
}

/** Nanoseconds per letter, ours and the best rival's, in rounds that take turns. */
function measure(
  name: string,
  job: NativeJob,
  input: Input,
  baseline: string,
  peers: readonly string[],
): Result {
  const { run, rival, prepare, check } = job;
  const file = saved(input);
  const word = prepare?.(input.bytes) ?? input.bytes;
  const runs = timeOnce(() => run(word)) > SLOW ? 1 : 7;
  const timeCall = (call: NativeJob["run"]): Timing => ({
    ns: time(() => call(word), runs) / word.length,
  });
  const rivals: (() => Timing)[] =
    typeof rival === "function"
      ? [(): Timing => timeCall(rival)]
      : rival === undefined
        ? peers.map((peer) => () => runRival(peer, file))
        : [(): Timing => runRival(baseline, rival, file)];
  const sides = [(): Timing => timeCall(run), ...rivals];
  const rounds = Array.from({ length: ROUNDS }, () => sides.map((side) => side()));
  if (check && rivals.length > 0) {
    const expected = check(word);
    for (const theirs of rounds[0].slice(1))
      expectEqual(`Results of ${name}`, expected, theirs.check);
  }
  const [ours, ...theirs] = sides.map((_, k) => median(rounds.map((round) => round[k].ns)));
  return { ours, theirs: Math.min(...theirs) };
}

/** Our speed over that of native programs. */
export async function native({ inputNames, peers, only }: Settings): Promise<void> {
  const baseline = compileYardstick("baseline");
  const jobs = Object.entries(NATIVE_JOBS).filter(
    ([name, { forScale }]) => only.test(name) && (!forScale || peers.has(name)),
  );
  const names: string[] = [];
  const rows = jobs.map((): Result[] => []);
  for await (const input of inputs(inputNames)) {
    names.push(input.name);
    jobs.forEach(([name, job], k) => {
      rows[k].push(
        measure(
          name,
          job,
          job.needsLyndon ? rotated(input) : input,
          baseline,
          peers.get(name) ?? [],
        ),
      );
    });
  }

  const orDash = (value: number): string => (value > 0 && value < Infinity ? figure(value) : "-");
  printTable("Nanoseconds per letter, ours / theirs", [
    ["Job", ...names],
    ...rows.map((row, k) => [
      jobs[k][0],
      ...row.map(({ ours, theirs }) => `${figure(ours)} / ${orDash(theirs)}`),
    ]),
  ]);
  printTable("Our speed over theirs", [
    ["Job", ...names, "mean", "worst"],
    ...rows.map((row, k) => {
      const ratios = row.map(({ ours, theirs }) => theirs / ours);
      return [jobs[k][0], ...[...ratios, geometricMean(ratios), Math.min(...ratios)].map(orDash)];
    }),
  ]);
}
