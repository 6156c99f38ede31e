import { fileURLToPath } from "node:url";
import { english, inputs } from "../inputs";
import { hasTools, LYNDON, usageInTurns } from "../processes";
import { figure, printTable } from "../report";
import { compileYardstick } from "../rivals";
import { chromosomeFile, proseFile, readsFile, wordsFile } from "../sequence-files";
import type { Settings } from "../settings";

const EXAMPLE = fileURLToPath(new URL("../../../../examples/trees.mjs", import.meta.url));
const ONE_CORE = ["taskset", "-c", "0"];
const NEWICK = "tree --format newick";

/** Each command line, and the inputs that it is run on. */
const JOBS: Record<string, string[]> = {
  [NEWICK]: ["genome", "reads", "words", "prose"],
  [`${NEWICK} --ranks`]: ["genome", "reads", "words"],
  [`${NEWICK} --labels positions`]: ["genome", "words"],
  [`${NEWICK} --right`]: ["genome", "reads", "words"],
  [`${NEWICK} --alphabet TGCA`]: ["reads"],
  "tree --format json": ["genome", "reads", "words"],
  "tree --format brackets": ["prose"],
  "tree --format dot": ["bacterium"],
  factor: ["reads", "words", "prose"],
  check: ["reads", "words"],
  rotate: ["words"],
  "rotate --both-strands": ["reads"],
  "rotate --both-strands --checksum": ["genome", "reads"],
  "rotate --unique": ["reads", "words"],
  "tables --json": ["bacterium"],
  "psp --all-prefixes": ["words"],
  bbwt: ["words"],
  repeats: ["reads"],
};

/** The path of each kind of file, if this machine has what they are made from. */
export async function commandFiles(): Promise<Record<string, string> | undefined> {
  const text = english(24e6);
  if (!text || !hasTools("time", "taskset")) return undefined;
  for await (const { bytes } of inputs(["genome"])) {
    return {
      bacterium: chromosomeFile(bytes, 4.8e6),
      genome: chromosomeFile(bytes, 30e6),
      reads: readsFile(bytes, 5e5),
      words: wordsFile(text),
      prose: proseFile(text),
    };
  }
  return undefined;
}

/** The command lines of the builds that `--peer lyndon=PATH` names. */
export function otherBuilds({ peers }: Settings): string[][] {
  return (peers.get("lyndon") ?? []).map((path) => [process.execPath, path]);
}

/** The wall time from file to Newick on one core: textbook C, the command, and the example program. */
export async function job({ only }: Settings): Promise<void> {
  const files = await commandFiles();
  if (!files) return;
  const program = compileYardstick("newick");
  const rows = [
    [
      "Input",
      "C, seconds",
      "ours, seconds",
      "our speed over C's",
      "peak MB",
      "the example's time over ours",
    ],
  ];
  for (const input of JOBS[NEWICK].filter((name) => only.test(name))) {
    const commands = [
      [program],
      [...LYNDON, ...NEWICK.split(" "), "--file"],
      [process.execPath, EXAMPLE],
    ];
    const [c, ours, example] = usageInTurns(
      commands.map((line) => [...ONE_CORE, ...line, files[input]]),
      11,
    );
    const figures = [
      c.seconds,
      ours.seconds,
      c.seconds / ours.seconds,
      ours.megabytes,
      example.seconds / ours.seconds,
    ];
    rows.push([input, ...figures.map(figure)]);
  }
  printTable("The whole job, with the output to /dev/null", rows);
}

/** The wall time of commands with each flag on one core, beside any other builds of the command. */
export async function flags(settings: Settings): Promise<void> {
  const { only } = settings;
  const files = await commandFiles();
  if (!files) return;
  const builds = [LYNDON, ...otherBuilds(settings)];
  const rows = [["Command", "Input", "seconds", "peak MB", "beside: seconds, over ours"]];
  for (const [line, names] of Object.entries(JOBS)) {
    for (const input of names.filter((name) => only.test(`${line} ${name}`))) {
      const commands = builds.map((build) => [
        ...ONE_CORE,
        ...build,
        ...line.split(" "),
        "--file",
        files[input],
      ]);
      const [ours, ...others] = usageInTurns(commands, 5);
      const beside = others.map(
        ({ seconds }) => `${figure(seconds)}, ${figure(seconds / ours.seconds)}×`,
      );
      rows.push([line, input, figure(ours.seconds), figure(ours.megabytes), beside.join("; ")]);
    }
  }
  printTable("Every flag, with the output to /dev/null", rows);
}
