import { bch, logSignatures } from "@lyndon/lie";
import { seeded } from "@lyndon/testing";
import { saved } from "../inputs";
import { expectEqual, median, timeInTurns, timeOnce } from "../measure";
import { figure, printTable } from "../report";
import { runRival, type Timing } from "../rivals";
import type { Settings } from "../settings";

const SHAPES = [
  [2, 4],
  [3, 6],
  [6, 4],
];
/** How many paths, and how many points each has. */
const WORKS = [
  [2000, 20],
  [1, 50_000],
];
const DEGREE = 20;

function randomWalk(channels: number, length: number, seed: number): number[][] {
  const random = seeded(seed);
  let point = new Array<number>(channels).fill(0);
  return Array.from(
    { length },
    () => (point = point.map((x) => x + (random(2001) - 1000) / 20_000)),
  );
}

/** Medians of three rounds in which the two sides take turns. */
function row(title: string, ours: () => number, theirs: (() => Timing) | undefined): string[] {
  const rounds = [0, 1, 2].map(() => [ours(), theirs?.().ns ?? NaN]);
  const [our, their] = [0, 1].map((side) => median(rounds.map((round) => round[side])) / 1e6);
  return [
    title,
    our.toPrecision(3),
    ...(theirs ? [their.toPrecision(3), figure(their / our)] : ["-", "-"]),
  ];
}

/** The BCH series, and log-signatures once their set-up is done. */
export function lie({ peers }: Settings): void {
  const [bchPeer, pathPeer] = ["bch", "logSignature"].map((job) => peers.get(job)?.at(0));
  const series = row(
    `bch, degree ${DEGREE}`,
    () => timeOnce(() => bch({ degree: DEGREE })),
    bchPeer === undefined ? undefined : (): Timing => runRival(bchPeer, String(DEGREE)),
  );
  const jobs = WORKS.flatMap((work) => SHAPES.map((shape) => [...work, ...shape]));
  const rows = jobs.map(([count, length, channels, depth]) => {
    const paths = Array.from({ length: count }, (_, k) => randomWalk(channels, length, k + 1));
    const file = saved({
      name: "paths.json",
      bytes: Buffer.from(JSON.stringify({ depth, paths })),
    });
    const call = (): Float64Array => logSignatures(paths, { depth });
    const checked = (peer: string): Timing => {
      const timing = runRival(peer, file);
      const first = logSignatures(paths.slice(0, 1), { depth });
      const scale = Math.max(1, ...first.map(Math.abs));
      const isClose = first.every(
        (value, k) => Math.abs(value - (timing.values?.[k] ?? NaN)) < 1e-11 * scale,
      );
      expectEqual("Log-signatures", true, isClose);
      return timing;
    };
    return row(
      `${count} × ${length} points, ${channels} channels, depth ${depth}`,
      () => timeInTurns([call], 7)[0],
      pathPeer === undefined ? undefined : (): Timing => checked(pathPeer),
    );
  });
  printTable("Milliseconds per call", [
    ["Job", "ours", "theirs", "our speed over theirs"],
    series,
    ...rows,
  ]);
}
