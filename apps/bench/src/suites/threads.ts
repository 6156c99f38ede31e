import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LYNDON, usageInTurns } from "../processes";
import { figure, printTable } from "../report";
import type { Settings } from "../settings";
import { commandFiles, otherBuilds } from "./flags";

const JOBS = ["runs", "bbwt", "tree --format json --right"];
const ROUNDS = 5;

/** Writes the two halves of a FASTQ file, each of whose records has four lines. */
function halvesOf(reads: string, folder: string): string[] {
  const lines = readFileSync(reads, "latin1").split("\n");
  const middle = 4 * Math.floor(lines.length / 8);
  return [[...lines.slice(0, middle), ""], lines.slice(middle)].map((half, k) => {
    const path = join(folder, `half-${k}.fq`);
    writeFileSync(path, half.join("\n"));
    return path;
  });
}

function compareWithProcesses(reads: string, folder: string, only: RegExp): void {
  const halves = halvesOf(reads, folder);
  const both = 'a=$1 b=$2; shift 2; "$@" "$a" & "$@" "$b" && wait $!';
  const rows = [
    ["Command", "-j 1", "-j 2", "two processes", "-j 2, share of their speed", "peak MB"],
  ];
  for (const job of JOBS.filter((name) => only.test(name))) {
    const line = (threads: string): string[] => [...LYNDON, ...job.split(" "), "-j", threads, "-f"];
    const [one, two, apart] = usageInTurns(
      [
        [...line("1"), reads],
        [...line("2"), reads],
        ["sh", "-c", both, "sh", ...halves, ...line("1")],
      ],
      ROUNDS,
    );
    const figures = [
      one.seconds,
      two.seconds,
      apart.seconds,
      apart.seconds / two.seconds,
      two.megabytes,
    ];
    rows.push([job, ...figures.map(figure)]);
  }
  printTable("The reads, in seconds, with the output to /dev/null", rows);
}

function compress(files: Record<string, string>, folder: string, settings: Settings): void {
  const builds = [
    [...LYNDON, "tree", "-j", "1"],
    [...LYNDON, "tree", "-j", "2"],
    ...otherBuilds(settings).map((build) => [...build, "tree"]),
  ];
  const outputs = builds.map((_, k) => join(folder, `${k}.nwk.gz`));
  const rows = [["Input", "-j 1", "-j 2", "MB", "beside: seconds, over ours, and MB"]];
  for (const input of ["genome", "reads"].filter((name) => settings.only.test(`gzip ${name}`))) {
    const lines = builds.map((build, k) => [
      ...build,
      "--format",
      "newick",
      "-f",
      files[input],
      "-o",
      outputs[k],
    ]);
    const seconds = usageInTurns(lines, ROUNDS).map((usage) => usage.seconds);
    const sizes = outputs.map((path) => figure(statSync(path).size / 1e6));
    const beside = seconds.map(
      (time, k) => `${figure(time)}, ${figure(time / seconds[1])}×, ${sizes[k]}`,
    );
    rows.push([
      input,
      figure(seconds[0]),
      figure(seconds[1]),
      sizes[1],
      beside.slice(2).join("; "),
    ]);
  }
  printTable("tree --format newick -o x.nwk.gz, in seconds", rows);
}

/** Two threads beside two processes on half of the reads each, and compressed output beside other builds. */
export async function threads(settings: Settings): Promise<void> {
  const files = await commandFiles();
  if (!files) return;
  const folder = mkdtempSync(join(tmpdir(), "lyndon-bench-"));
  try {
    compareWithProcesses(files.reads, folder, settings.only);
    compress(files, folder, settings);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
