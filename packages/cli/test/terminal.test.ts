import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { LAMBDA, lyndon, objects, output, refusal, scratch } from "./run";

const TERMINAL = { columns: 80 };

afterEach(() => vi.unstubAllEnvs());

test.each("tree factor tables psp check recover convert rotate runs bbwt".split(" "))(
  "%s does not wait for a terminal",
  async (command) => {
    expect(await refusal(command)).toContain("no input");
  },
);

test.each(["tree", "factor", "tables", "psp --all-prefixes", "runs"])(
  "%s of a genome is a summary and a hint",
  async (command) => {
    const { status, stdout } = await lyndon([...command.split(" "), "-f", LAMBDA], TERMINAL);
    expect(status).toBe(0);
    expect(stdout).toMatch(/48,502 letters[^]*less -S/);
    expect(stdout.length).toBeLessThan(1500);
  },
);

test("a tree is drawn to the width of the terminal", async () => {
  const word = `${"a".repeat(49)}b`;
  for (const columns of [40, 120]) {
    const { stdout } = await lyndon(["tree", word], { columns });
    expect(stdout).toBe(await output(`tree ${word} --width ${columns}`));
    const widest = Math.max(...stdout.split("\n").map((line) => line.length));
    expect([widest <= columns, widest > columns / 2]).toEqual([true, true]);
  }
});

test("tables continue in blocks", async () => {
  const word = "ab".repeat(40);
  const rows = (await lyndon(["tables", word], TERMINAL)).stdout.split("\n");
  expect(rows.filter((row) => row.length > 80)).toEqual([]);
  const letters = rows.filter((row) => row.startsWith("letter")).join("");
  expect(letters.replace(/letter| /g, "")).toBe(word);
});

describe("progress", () => {
  const stdin = [Buffer.from("ba\n"), Buffer.from("ab\n")];
  const slowClock = () => {
    let time = 0;
    return () => (time += 1000);
  };

  test("shows on a terminal during long work, within its width, and is erased", async () => {
    vi.stubEnv("TERM", "xterm");
    const { stdout, stderr } = await lyndon("factor", {
      stdin,
      errorColumns: 12,
      now: slowClock(),
    });
    expect(stdout).toBe("b a\nab\n");
    expect(new Set(stderr.split("\r\x1b[K"))).toEqual(new Set(["", "read 0.0 MB"]));
    expect(stderr.endsWith("\r\x1b[K")).toBe(true);
  });

  test("stops once a pipe keeps it waiting, as a pager does, but not for a slow disk", async () => {
    vi.stubEnv("TERM", "xterm");
    const draws = async (room?: number) => {
      const setting = { stdin, errorColumns: 80, now: slowClock(), room };
      return (await lyndon("factor", setting)).stderr.match(/read/g)?.length;
    };
    expect([await draws(), await draws(1e9)]).toEqual([1, 4]);
  });

  test("does not show for quick work, or off a terminal", async () => {
    vi.stubEnv("TERM", "xterm");
    expect((await lyndon("factor", { stdin, errorColumns: 80 })).stderr).toBe("");
    expect((await lyndon("factor", { stdin, now: slowClock() })).stderr).toBe("");
  });
});

describe("control characters", () => {
  const NASTY = "\x01\x1b[2J\x07\x7f\x9b\u202e";
  const UNSAFE = /(?![\n\t])[\p{Cc}\u202e]/u;
  const FORMATS = ["text", "newick", "dot", "json", "svg", "tikz", "brackets"];
  const COMMANDS = [
    ...FORMATS.map((format) => `tree --format ${format}`),
    ...["factor", "tables", "psp --all-prefixes", "check", "rotate", "runs", "bbwt"].flatMap(
      (command) => [command, `${command} --json`],
    ),
  ];

  test.each(COMMANDS)("do not get through %s", async (command) => {
    const args = command.split(" ");
    const runs = [
      await lyndon([...args, `${NASTY}\r\r`], TERMINAL),
      await lyndon(args, { stdin: `>${NASTY} ${NASTY}\nAA\n>${NASTY}\nCC` }),
      await lyndon([...args, "--input", "bytes"], { ...TERMINAL, stdin: NASTY + NASTY }),
    ];
    for (const { stdout, stderr } of runs) {
      expect(stdout + stderr).not.toBe("");
      expect(stdout + stderr).not.toMatch(UNSAFE);
      expect(stderr).not.toContain("internal error");
    }
  });

  test.each(["factor", "check", "tree --format newick", "tree --format brackets", "runs"])(
    "a line end as a letter stays on the line of %s",
    async (command) => {
      const { stdout } = await lyndon([...command.split(" "), "\n\na"]);
      expect(stdout).toMatch(/^.+\n$/);
    },
  );

  test("JSON keeps them exactly", async () => {
    const [{ name }] = await objects("factor --json", `>${NASTY}\nA`);
    expect(name).toBe(NASTY);
  });

  test("file names and flags stay on one line of a message", async () => {
    const name = `${NASTY}\nx`;
    const folder = scratch({ [name]: "ba" });
    for (const args of [["-f", name], ["-f", join(folder, name)], [`--${name}`]]) {
      const [message] = (await refusal(["psp", ...args])).split("\n");
      expect(message).toContain("\\u202e\\nx");
      expect(message).not.toMatch(UNSAFE);
    }
  });
});
