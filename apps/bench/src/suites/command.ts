import { inputs } from "../inputs";
import { timeInTurns } from "../measure";
import { hasTools, LYNDON, run, usageInTurns } from "../processes";
import { figure, printTable } from "../report";
import { chromosomeFile, gzipped, readsFile } from "../sequence-files";
import type { Settings } from "../settings";

const SEQKIT = "seqkit seq -r -p -t dna -j1".split(" ");
/** Node's own zlib, and nothing else. */
const INFLATE = [
  process.execPath,
  "-e",
  "fs.createReadStream(process.argv[1], { highWaterMark: 1 << 20 }).pipe(zlib.createGunzip({ chunkSize: 1 << 20 })).resume()",
];
const JOBS = ["tree --format newick", "factor --json", "rotate --both-strands", "repeats"];
const ROUNDS = 5;

export function startup(): void {
  const [bare, tree] = timeInTurns(
    [() => run([process.execPath, "-e", "0"]), () => run([...LYNDON, "tree", "abab"])],
    61,
  );
  console.log(`\nlyndon tree abab takes ${figure((tree - bare) / 1e6)} ms more than node -e 0`);
}

/** Whole commands on one thread, on a chromosome and on reads, beside seqkit's reverse complement of the same file. */
export async function command({ only }: Settings): Promise<void> {
  startup();
  if (!hasTools("time", "seqkit")) return;
  for await (const { bytes } of inputs(["genome"])) {
    const rows = [["Command", "Input", "seconds", "user seconds", "over the yardstick", "peak MB"]];
    const compare = (
      input: string,
      file: string,
      yardstick: [string, string[]],
      jobs: string[],
    ): void => {
      const chosen = jobs.filter((job) => only.test(`${job} ${input}`));
      if (chosen.length === 0) return;
      const ours = chosen.map((job) => [...LYNDON, ...job.split(" "), "-j", "1", "--file", file]);
      const usages = usageInTurns([[...yardstick[1], file], ...ours], ROUNDS);
      usages.forEach(({ seconds, user, megabytes }, k) => {
        const figures = [seconds, user, user / usages[0].user, megabytes].map(figure);
        rows.push([k === 0 ? yardstick[0] : chosen[k - 1], input, ...figures]);
      });
    };
    const files = { chromosome: chromosomeFile(bytes), reads: readsFile(bytes) };
    for (const [input, file] of Object.entries(files))
      compare(input, file, ["seqkit", SEQKIT], JOBS);
    compare(
      "gzipped chromosome",
      gzipped(files.chromosome),
      ["zlib alone", INFLATE],
      ["factor --json"],
    );
    printTable("Whole commands, with their output to /dev/null", rows);
  }
}
