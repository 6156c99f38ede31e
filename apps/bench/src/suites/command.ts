import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { randomBytes } from "@lyndon/testing";
import { GENOME } from "../../../../config/genome";
import { CACHE } from "../inputs";
import { timeInTurns } from "../measure";
import { figure, printTable } from "../report";

const LYNDON = fileURLToPath(new URL("../../../../packages/cli/dist/lyndon.js", import.meta.url));
const OUTPUT = `${CACHE}output`;
const HEADER = ["Command", "seconds", "peak MB"];

function run(program: string, ...args: string[]): string {
  const { status, stderr, error } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return stderr;
}

/** One row: the command's time and peak memory, as GNU time reports them. */
function measured(label: string, ...args: string[]): string[] {
  mkdirSync(CACHE, { recursive: true });
  const report = run("time", "-f", "%e %M", process.execPath, LYNDON, ...args, "-o", OUTPUT);
  const [seconds, kibibytes] = report.trim().split(/\s/).slice(-2);
  rmSync(OUTPUT);
  return [label, seconds, figure((Number(kibibytes) * 1024) / 1e6)];
}

export function command(): void {
  const [bare, tree] = timeInTurns(
    [() => run(process.execPath, "-e", "0"), () => run(process.execPath, LYNDON, "tree", "abab")],
    31,
  );
  console.log(`\nlyndon tree abab takes ${figure((tree - bare) / 1e6)} ms more than node -e 0`);
  if (existsSync(GENOME) && existsSync("/usr/bin/time")) {
    const row = measured("tree, the genome", "tree", "--file", GENOME, "--format", "newick");
    printTable("The command, writing Newick to a file", [HEADER, row]);
  }
}

function writeFasta(path: string, records: number, lettersEach: number): void {
  writeFileSync(path, "");
  for (let record = 0, seed = 0; record < records; record++) {
    appendFileSync(path, `>record${record}\n`);
    for (let left = lettersEach; left > 0; left -= 1e6) {
      const letters = Buffer.from(randomBytes(1e6, Buffer.from("ACGT"), seed++ << 20));
      appendFileSync(path, letters.toString("latin1").replace(/.{80}/g, "$&\n"));
    }
  }
}

/** Random FASTA the size of a human chromosome: as one record, and as many. */
export function chromosome(): void {
  mkdirSync(CACHE, { recursive: true });
  const file = `${CACHE}chromosome.fa`;
  const rows = [HEADER];
  for (const records of [1, 50]) {
    writeFasta(file, records, 250e6 / records);
    const input = `${records} × ${250 / records} M letters`;
    rows.push(measured(`factor, ${input}`, "factor", "--file", file));
    rows.push(measured(`tree, ${input}`, "tree", "--file", file, "--format", "newick"));
  }
  rmSync(file);
  printTable("The command on 250 million letters", rows);
}
