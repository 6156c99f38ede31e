// How a real process ends while its workers are busy.
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { scratch, shell, start } from "./run";

const WORD = "GATTACAGATTACATTTT";

/**
 * A folder with the file `out`, and a script for Node to load first. It makes the clock run fast, so
 * that workers start at once. For each block, a worker adds a byte to `log` and runs `onBlock`.
 */
function setting(onBlock = "", inWorker = "") {
  const tools = scratch();
  const log = join(tools, "log");
  const script = `const { parentPort } = require("node:worker_threads");
    const uptime = process.uptime;
    process.uptime = () => 1000 * uptime();
    parentPort?.on("message", () => { require("node:fs").appendFileSync(${JSON.stringify(log)}, "."); ${onBlock} });
    if (parentPort) { ${inWorker} }`;
  const flag = `--require=${join(scratch({ "first.cjs": script }), "first.cjs")}`;
  const blocks = () => (existsSync(log) ? readFileSync(log).length : 0);
  const folder = scratch({ out: "old" });
  const files = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  const run = (line) => shell(`export NODE_OPTIONS="${flag}"; ${line}`, folder);
  return { flag, folder, log, blocks, files, run };
}

/** Writes words until a worker has had some, and leaves the pipe open. Gives their number. */
async function feed(child, blocks) {
  let count = 0;
  child.stdin.on("error", () => undefined);
  for (; blocks() === 0 && child.exitCode === null; count += 1000)
    await new Promise((resolve) => child.stdin.write(`${WORD}\n`.repeat(1000), resolve));
  return count;
}

test("a closed pipe ends the run quietly", () => {
  const { run, blocks, log } = setting();
  const line = `{ yes ${WORD} | lyndon runs -j 2; echo $? >&2; } | { until [ -n "$(cat ${log} 2>/dev/null)" ]; do head -c 99999 >/dev/null; done; }`;
  expect(run(line)).toEqual({ status: 0, stdout: "", stderr: "0\n" });
  expect(blocks()).toBeGreaterThan(0);
});

test("results are not held back while the input is silent", async () => {
  const { flag, folder, blocks } = setting();
  const child = start(["factor", "-j", "2"], folder, [flag]);
  let lines = 0;
  child.stdout.on("data", (data) => (lines += data.filter((byte) => byte === 0x0a).length));
  const count = await feed(child, blocks);
  await vi.waitFor(() => expect(lines).toBe(count), { timeout: 120_000 });
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("a slow reader holds the workers back", async () => {
  const { flag, folder, blocks } = setting();
  const child = start(["tables", "-j", "2"], folder, [flag]);
  child.stdout.resume();
  await feed(child, blocks);
  child.stdout.pause();
  const before = blocks();
  child.stdin.write(`${WORD}\n`.repeat(2e6));
  await new Promise((resolve) => setTimeout(resolve, 1500));
  // The pipe holds hundreds of blocks. A worker takes three, and a few more may have been written.
  expect(blocks() - before).toBeLessThan(15);
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("SIGINT ends the run, and leaves the old file", async () => {
  const { flag, folder, blocks, files } = setting("for (;;);");
  const child = start(["runs", "-j", "2", "-o", "out"], folder, [flag]);
  child.stdin.on("error", () => undefined).write(`${WORD}\n`.repeat(2e6));
  await vi.waitUntil(blocks, { timeout: 120_000 });
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(files()).toEqual(["old"]);
});

test.each(["out", "out.gz"])("a full disk gives the usual message for %s", (name) => {
  // The limit on the size of files falls as soon as a worker has a block.
  const { run, files } = setting(
    `require("node:child_process").execSync("prlimit --fsize=4096 --pid " + process.pid);`,
  );
  const { status, stderr } = run(`yes ${WORD} | lyndon tables -j 2 -o ${name}`);
  expect([status, stderr]).toEqual([2, `lyndon: cannot write ${name}: file too large\n`]);
  expect(files()).toEqual(["old"]);
});

test.each([
  ["exits", "process.exit(0);", /^lyndon: a worker thread has stopped.*-j 1\.\n$/],
  ["has a bug", "throw new TypeError('Oops');", /^lyndon: internal error: TypeError.*Oops/],
  [
    "runs out of memory",
    "for (const all = []; ; ) all.push(Array(1e4).fill(0.5));",
    /^lyndon: The input is too large .*Allow more memory.*TOO_LARGE]\n$/,
  ],
])("a worker that %s ends the run, though the input stays open", async (_, fault, message) => {
  const { flag, folder, blocks, files } = setting(fault);
  const flags = [flag, "--max-old-space-size=64"];
  const child = start(["runs", "-j", "2", "-o", "out"], folder, flags);
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  const [ending] = await Promise.all([once(child, "close"), feed(child, blocks)]);
  expect(ending).toEqual([2, null]);
  expect(stderr).toMatch(message);
  expect(files()).toEqual(["old"]);
});

test("if a worker dies while it compresses, the main thread takes over", () => {
  const { run, folder } = setting(
    "",
    `Object.defineProperty(require("node:zlib"), "gzipSync", { value: () => {
      require("node:fs").writeFileSync("died", "");
      process.exit(1);
    } });`,
  );
  expect(run("lyndon debruijn -n 26 -j 2 -o x.gz; lyndon debruijn -n 26 > x").stderr).toBe("");
  const [died, packed, plain] = ["died", "x.gz", "x"].map((name) =>
    readFileSync(join(folder, name)),
  );
  expect(died).toHaveLength(0);
  expect(gunzipSync(packed).equals(plain)).toBe(true);
});

test("under a tight ulimit -v, the command carries on with one thread", () => {
  const { run, blocks } = setting();
  const line = `yes ${WORD} | head -300000 | (ulimit -v 1500000; lyndon factor -j 8; echo $?) | uniq -c`;
  const { stdout, stderr } = run(line);
  expect([stdout.trim().split(/\s*\n\s*/), stderr]).toEqual([
    ["300000 G ATT ACAGATTACATTTT", "1 0"],
    "",
  ]);
  expect(blocks()).toBe(0);
});
