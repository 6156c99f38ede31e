import { fileURLToPath } from "node:url";
import { english, inputs } from "../inputs";
import { hasTools, LYNDON, usageInTurns } from "../processes";
import { figure, printTable } from "../report";
import { chromosomeFile, proseFile, readsFile, wordsFile } from "../sequence-files";
import type { Settings } from "../settings";

const EXAMPLE = fileURLToPath(new URL("../../../../examples/trees.mjs", import.meta.url));
const ROUNDS = 3;
const NEWICK = "tree --format newick";

/** Each command line, and the inputs that it is run on. */
const JOBS: Record<string, string[]> = {
  [NEWICK]: ["genome", "reads", "words", "prose"],
  [`${NEWICK} --ranks`]: ["genome", "reads"],
  [`${NEWICK} --labels positions`]: ["genome", "reads"],
  [`${NEWICK} --right`]: ["genome", "reads"],
  [`${NEWICK} --alphabet TGCA`]: ["reads"],
  "tree --format json": ["genome", "reads"],
  "tree --format dot": ["bacterium"],
  factor: ["reads", "words", "prose"],
  check: ["reads", "words"],
  "tables --json": ["bacterium", "reads"],
  "rotate --both-strands --checksum": ["genome", "reads"],
  "rotate --unique": ["reads", "words"],
};

/** The user time of commands with each flag, beside any other builds of the command. */
export async function flags({ only, peers }: Settings): Promise<void> {
  const text = english(24e6);
  if (!text || !hasTools("time")) return;
  const builds = [LYNDON, ...(peers.get("lyndon") ?? []).map((path) => [process.execPath, path])];
  for await (const { bytes } of inputs(["genome"])) {
    const files: Record<string, string[]> = {
      bacterium: [chromosomeFile(bytes, 4.8e6)],
      genome: [chromosomeFile(bytes, 30e6)],
      reads: [readsFile(bytes, 5e5)],
      words: [wordsFile(text), "--input", "text"],
      prose: [proseFile(text), "--input", "text"],
    };
    const lineOf = (job: string, input: string): string[] => [
      ...job.split(" "),
      "--file",
      ...files[input],
    ];
    const rows = [
      ["Command", "Input", "user seconds", "peak MB", "beside: user seconds, over ours"],
    ];
    const measure = (job: string, input: string, commands: string[][]): void => {
      if (!only.test(`${job} ${input}`)) return;
      const [ours, ...others] = usageInTurns(commands, ROUNDS);
      const beside = others.map(({ user }) => `${figure(user)}, ${figure(user / ours.user)}×`);
      rows.push([job, input, figure(ours.user), figure(ours.megabytes), beside.join("; ")]);
    };
    for (const [job, names] of Object.entries(JOBS)) {
      for (const input of names)
        measure(
          job,
          input,
          builds.map((build) => [...build, ...lineOf(job, input)]),
        );
    }
    for (const input of ["genome", "reads"]) {
      measure(`${NEWICK}, beside examples/trees.mjs`, input, [
        [...LYNDON, ...lineOf(NEWICK, input)],
        [process.execPath, EXAMPLE, ...files[input]],
      ]);
    }
    printTable("Every flag, with the output to /dev/null", rows);
  }
}
