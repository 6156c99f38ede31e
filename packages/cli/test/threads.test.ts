// Nothing that a run writes depends on the number of its threads.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { randomBytes, textOf } from "@lyndon/testing";
import { describe, expect, test } from "vitest";
import { LAMBDA, lyndon, refusal, scratch } from "./run";

const bases = (length, seed) =>
  textOf(randomBytes(length, [0, 1, 2, 3], seed).map((byte) => "ACGT".charCodeAt(byte)));
/** Some words come twice, and some have a microsatellite. */
const WORDS = Array.from({ length: 60 }, (_, k) =>
  k % 7 === 6 ? "CAG".repeat(5) + bases(k, 1) : bases(5 + (k % 40) * 4, k % 40),
);
const fasta = (words) => words.map((word, k) => `>r${k}\n${word}\n`);
const fastq = (words) => words.map((word, k) => `@r${k}\n${word}\n+\n${word}\n`);
const text = (words) => words.map((word) => `${word}\n`);
const inMiddle = (records, ...extra) => records.toSpliced(40, 0, ...extra);

/** Runs with two records to a block, and a clock that makes every block seem slow. */
async function withThreads(threads, line, records) {
  const folder = scratch();
  const ready = [];
  let [time, tasks] = [0, 0];
  async function* stdin() {
    for (let k = 0; k < records.length; k += 2) {
      await Promise.all(ready);
      yield Buffer.from(records.slice(k, k + 2).join(""));
    }
  }
  const onWorker = (worker) => {
    const post = worker.postMessage.bind(worker);
    worker.postMessage = (task) => post(task, void tasks++);
    ready.push(once(worker, "message"));
  };
  const args = `${line} -j ${threads}`.replaceAll("@", `${folder}/`).split(" ");
  const run = await lyndon(args, { stdin: stdin(), now: () => (time += 2000), onWorker });
  const files = readdirSync(folder).map((name) => readFileSync(join(folder, name), "latin1"));
  const stderr = run.stderr.replaceAll(folder, "");
  return { seen: { status: run.status, stdout: run.stdout, stderr, files }, ready, tasks };
}

/** What the run writes, which must be the same with 1, 2 and 5 threads. */
async function sameForAll(line, records) {
  const alone = await withThreads(1, line, records);
  expect(alone.ready).toHaveLength(0);
  for (const threads of [2, 5]) {
    const { seen, ready, tasks } = await withThreads(threads, line, records);
    expect(ready).toHaveLength(threads);
    expect(tasks).toBeGreaterThan(10);
    expect(seen).toEqual(alone.seen);
  }
  return alone.seen;
}

describe("with a bad record in the middle", () => {
  // The first bad record is its block's second, and later blocks are in flight by then.
  const BAD_LETTER = inMiddle(fasta(WORDS), ">good\nAAC\n", ">bad\nACET\n", ">worse\nXX\n");

  test.each([
    "tree --format newick",
    "tree --json --right --with-filename",
    "factor",
    "check",
    "tables",
    "psp --all-prefixes",
    "runs",
    "bbwt",
    "rotate",
    "rotate --unique",
    "rotate --both-strands --checksum --unique",
  ])("%s gives the results before it, and its error", async (line) => {
    const order = line.includes("strands") ? "" : " -a ACGT";
    const { status, stdout, stderr } = await sameForAll(line + order, BAD_LETTER);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^lyndon: standard input, line 83, record bad: .*"E".*\n$/);
    expect(stdout).toBe((await withThreads(1, line + order, BAD_LETTER.slice(0, 41))).seen.stdout);
  });

  test.each(["repeats", "repeats --summary", "factor -o @out"])(
    "%s gives the reader's error",
    async (line) => {
      const { stderr, files } = await sameForAll(
        line,
        inMiddle(fastq(WORDS), "@bad\nAC\n+\nIII\n"),
      );
      expect(stderr).toMatch(/^lyndon: .*bad.*PARSE_ERROR/);
      expect(files).toEqual([]);
    },
  );

  test("an error of a worker comes before a later one of the reader", async () => {
    const records = inMiddle(fastq(WORDS), "@bad\nE\n+\nI\n", "@a\nA\n+\nI\n", "@b\nAC\n+\nIII\n");
    expect((await sameForAll("factor -a ACGT", records)).stderr).toContain("UNKNOWN_LETTER");
  });
});

test.each([
  ["repeats --summary", fasta(WORDS), /^#motif.*\nAGC\t8\t/],
  ["rotate --duplicates @dropped", fasta(WORDS), /dropped \d\d duplicates of 60/],
  ["rotate --keep-format --both-strands", fastq(WORDS), /^@r59\n/m],
  [
    "bbwt --inverse --input integers",
    text(WORDS.map((word) => [...Buffer.from(word)].join(" "))),
    /^\d\d /,
  ],
  ["bbwt", text(inMiddle(WORDS, "é😀", "b>", "a😀")), /😀/],
  [
    "runs --min-length 15 -o @late.fa",
    fasta(inMiddle(Array(60).fill("AC"), WORDS[6])),
    /written as BED/,
  ],
  ["rotate --both-strands", text(inMiddle(WORDS, "acgt")), /mixed case/],
  [`rotate -f - ${LAMBDA}`, text(WORDS), /plain text and FASTA cannot be mixed/],
])("%s", async (line, records, expected) => {
  const { stdout, stderr } = await sameForAll(line, records);
  expect(stdout + stderr).toMatch(expected);
});

test("warnings of the reader and of workers come once, in the order of the input", async () => {
  const linear = (name) => `>${name} topology=linear\nCA\n`;
  const extra = [linear("first"), ">x\x07\nCA\n", linear("second"), ">y\x07\nCA\n", ">z\nC1A\n"];
  const { stderr } = await sameForAll("rotate", inMiddle(fasta(WORDS), ...extra));
  expect(stderr).toMatch(/^.*first is marked linear.*\n.*control characters.*\n.*z.*\n$/);
});

test("a worker's no is the exit status", async () => {
  const words = Array(60).fill("ab");
  expect((await sameForAll("check", text(words))).status).toBe(0);
  expect((await sameForAll("check", text(inMiddle(words, "ba")))).status).toBe(1);
});

test("results that are larger than a worker's shared memory arrive whole", async () => {
  const { stdout } = await sameForAll("tables --json", fasta(inMiddle(WORDS, bases(6e5, 1))));
  expect(stdout.length).toBeGreaterThan(2 ** 23);
});

test("a short run and a terminal start no worker", async () => {
  const stdin = fasta(WORDS).map((record) => Buffer.from(record));
  const workers = [];
  const onWorker = (worker) => workers.push(worker);
  let time = 0;
  await lyndon("factor -j 4", { stdin, onWorker, now: () => time++ });
  await lyndon("factor -j 4", { stdin, onWorker, now: () => (time += 2000), columns: 80 });
  await lyndon(["tree", "-j", "4", "-f", LAMBDA, "-o", join(scratch(), "x.nwk.gz")], { onWorker });
  expect(workers).toEqual([]);
});

test("if no worker can start, the main thread does the work", async () => {
  const stdin = fasta(WORDS).map((record) => Buffer.from(record));
  const { stdout } = await lyndon("factor", { stdin });
  for (const failsAtOnce of [true, false]) {
    let [time, attempts] = [0, 0];
    const onWorker = (worker) => {
      attempts++;
      void worker.terminate();
      if (failsAtOnce) throw new Error("EAGAIN");
      queueMicrotask(() => worker.emit("error", new Error("EMFILE")));
    };
    const run = await lyndon("factor -j 2", { stdin, onWorker, now: () => (time += 2000) });
    expect(run).toMatchObject({ status: 0, stdout, stderr: "" });
    expect(attempts).toBeGreaterThan(0);
  }
});

test("one long result is compressed to the same bytes", async () => {
  const line = "debruijn -n 23";
  const path = join(scratch(), "x.gz");
  const files = [];
  for (const threads of [1, 2, 5]) {
    let workers = 0;
    await lyndon(`${line} -j ${threads} -o ${path}`, { onWorker: () => workers++ });
    expect(workers).toBe(threads - 1);
    files.push(readFileSync(path));
  }
  expect(files.every((file) => file.equals(files[0]))).toBe(true);
  expect(gunzipSync(files[0]).equals((await lyndon(line)).bytes)).toBe(true);
});

test.each(["0", "1.5", "257", "many"])("-j %s is refused", async (count) => {
  expect(await refusal(`factor ab -j ${count}`)).toContain("a whole number from 1 to 256");
});
