// What only a real process shows: pipes, signals and files.
import { once } from "node:events";
import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { statSync, symlinkSync, watch } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { LAMBDA, lyndon, output, refusal, scratch, shell, start } from "./run";

const contents = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((f) => [f, readFileSync(join(folder, f), "latin1")]));

describe("pipes", () => {
  test("the exit status is 0, 1 or 2", () => {
    const line = "for w in ab ba --x; do lyndon check $w >/dev/null 2>&1; echo $?; done";
    expect(shell(line).stdout).toBe("0\n1\n2\n");
  });

  test.each([
    ["lyndon list -n 500", `${"a".repeat(499)}b\n`],
    ["yes ba | lyndon factor", "b a\n"],
    ["yes ba | gzip | lyndon factor", "b a\n"],
  ])("%s | head -1 ends quietly", (line, stdout) => {
    const run = shell(`{ ${line}; echo $? >&2; } | head -1`);
    expect(run).toEqual({ status: 0, stdout, stderr: "0\n" });
  });

  test("a line is answered before the input ends", async () => {
    const child = start(["factor"]);
    child.stdin.write("banana\n");
    expect(String((await once(child.stdout, "data"))[0])).toBe("b an an a\n");
    child.stdin.end();
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("a slow reader gets every byte", async () => {
    const child = start(["debruijn", "-n", "22"]);
    let length = 0;
    for await (const chunk of child.stdout) {
      length += chunk.length;
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
    expect(length).toBe(2 ** 22 + 1);
  });
});

describe("-o", () => {
  test("may be the input, and keeps its mode", async () => {
    const folder = scratch({ words: "banana\n" });
    const path = join(folder, "words");
    chmodSync(path, 0o640);
    expect(await output(["rotate", "-f", path, "-o", path])).toBe("");
    expect(contents(folder)).toEqual({ words: "abanan\n" });
    expect(statSync(path).mode & 0o777).toBe(0o640);
  });

  test("a new file follows the umask", () => {
    const folder = scratch();
    expect(shell("umask 027; lyndon factor ba -o new", folder).status).toBe(0);
    expect(statSync(join(folder, "new")).mode & 0o777).toBe(0o640);
  });

  test.each([0, 2 ** 22 - 1, 2 ** 22, 2 ** 23 + 5])(
    "holds %i letters and a line end",
    async (n) => {
      const path = join(scratch(), "out");
      const line = ["debruijn", "-n", "24", "--limit", String(n)];
      await output([...line, "-o", path]);
      expect(readFileSync(path).equals((await lyndon(line)).bytes)).toBe(true);
    },
  );

  test("follows links, to a file that exists or not", async () => {
    const folder = scratch({ old: "old" });
    mkdirSync(join(folder, "links"));
    for (const name of ["old", "new"]) {
      const link = join(folder, "links", name);
      symlinkSync(`../${name}`, link);
      await output(["factor", "ba", "-o", link]);
      expect(lstatSync(link).isSymbolicLink()).toBe(true);
      expect(readFileSync(join(folder, name), "utf8")).toBe("b a\n");
    }
  });

  test("writes straight to pipes, devices and open descriptors", () => {
    const line = [
      "mkfifo pipe; cat pipe & lyndon factor ba -o pipe; wait; test -p pipe",
      "lyndon factor cb -o /dev/stdout",
      "echo kept > log; lyndon factor dc -o /dev/fd/3 3>> log; cat log",
    ].join(" && ");
    expect(shell(line)).toEqual({ status: 0, stdout: "b a\nc b\nkept\nd c\n", stderr: "" });
  });

  test("a path that cannot be written is refused", async () => {
    const folder = scratch();
    symlinkSync("loop", join(folder, "loop"));
    for (const path of [folder, `${folder}/new/`, `${folder}/no/file`, `${folder}/loop`]) {
      expect(await refusal(["factor", "ab", "-o", path])).toContain(`cannot write ${path}: `);
    }
    expect(readdirSync(folder)).toEqual(["loop"]);
  });

  test("bad input half-way leaves the old file and nothing else", async () => {
    const folder = scratch({ out: "old" });
    const stdin = gzipSync(">r\nACGT\n".repeat(30_000)).subarray(0, -9);
    for (const name of ["out", "new"])
      await refusal(["factor", "-o", join(folder, name)], { stdin });
    expect(contents(folder)).toEqual({ out: "old" });
  });

  test("so does a write that fails", () => {
    const folder = scratch({ out: "old" });
    const { status, stderr } = shell(`ulimit -f 8; lyndon rotate -f '${LAMBDA}' -o out`, folder);
    expect([status, stderr]).toEqual([2, "lyndon: cannot write out: file too large\n"]);
    expect(contents(folder)).toEqual({ out: "old" });
  });

  test.each(["SIGINT", "SIGTERM", "SIGKILL"] as const)("so does %s during work", async (signal) => {
    const folder = scratch({ out: "old" });
    const child = start(["factor", "-o", "out"], folder);
    // More than a pipe holds, so the command is in its loop by the time that this is taken.
    await new Promise((resolve) => child.stdin.write("banana\n".repeat(200_000), resolve));
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    expect(contents(folder)).toEqual({ out: "old" });
  });

  test("a signal while the file is put in place leaves it old or whole", async () => {
    const folder = scratch({ out: "old" });
    const child = start(["debruijn", "-n", "24", "-o", "out"], folder);
    const names = new Set<string | null>();
    // The first temporary name is that of the spool, and the second that of the new file.
    const watcher = watch(folder, (_, name) => names.add(name).size === 2 && child.kill("SIGINT"));
    await once(child, "exit");
    watcher.close();
    expect(readdirSync(folder)).toEqual(["out"]);
    expect([3, 2 ** 24 + 1]).toContain(statSync(join(folder, "out")).size);
  });
});

test.each([
  ["/dev/fd/1", ""],
  ["/dev/stderr", "2>&1"],
  ["/dev/fd/3", "3>&1"],
])("-o %s writes in order with the commands around it", (path, redirection) => {
  const line = `(echo a; lyndon factor banana -o ${path}; echo z) > r ${redirection}; cat r`;
  expect(shell(line).stdout).toBe("a\nb an an a\nz\n");
});

test.each([
  ["factor ab -o --json", "--output needs a path"],
  ["factor -f -o x", "--file needs a path"],
  ["lie -[a,b]", "Put -- before"],
])("lyndon %s says what is wrong", async (line, cause) => {
  expect(await refusal(line)).toContain(cause);
});

test("a folder that is not writable gets the blame", ({ skip }) => {
  const folder = scratch({ out: "old" });
  chmodSync(join(folder, "out"), 0o666);
  // Root may write anywhere, unless it gives up that power.
  const limited = process.getuid() === 0 ? "setpriv --bounding-set=-dac_override" : "";
  skip(shell(`${limited} true`).status !== 0, "root cannot give up that power here");
  const { stderr } = shell(`chmod 555 .; ${limited} lyndon factor ab -o out; chmod 755 .`, folder);
  expect(stderr).toMatch(/the folder .* is not writable/);
});
