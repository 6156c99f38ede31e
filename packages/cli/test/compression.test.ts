import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { randomBytes } from "@lyndon/testing";
import { describe, expect, test } from "vitest";
import { lyndon, objects, output, refusal, scratch, shell } from "./run";

const FIRST = ">a\nGATTACA\n";
const SECOND = `>b\n${Buffer.from(randomBytes(1_500_000, [65, 67, 71, 84]))}\n`;

for (const program of ["xz", "zstd", "bzip2"]) {
  const compress = (input, ...flags) => spawnSync(program, flags, { input }).stdout;

  // .ci/run installs the programs.
  describe.skipIf(!compress(""))(program, () => {
    test("is read in any number of streams, and in reads of any size", async () => {
      const expected = await output("rotate --checksum", FIRST + SECOND + FIRST);
      const file = Buffer.concat([FIRST, "", SECOND, FIRST].map((text) => compress(text)));
      for (const size of [1000, 1 << 16]) {
        const reads = Array.from({ length: Math.ceil(file.length / size) }, (_, k) =>
          file.subarray(k * size, (k + 1) * size),
        );
        expect(await output("rotate --checksum", reads)).toBe(expected);
      }
      const twice = Array.from(Buffer.concat([compress("ba\n"), compress("ca\n")]), (byte) =>
        Uint8Array.of(byte),
      );
      expect(await output("rotate", twice)).toBe("ab\nac\n");
      expect(await output("convert --format brackets", compress("(a,b);"))).toBe("[a,b]\n");
    });

    test("stays as it is with --input bytes", async () => {
      const file = compress(FIRST);
      expect((await objects("factor --input bytes --json", file))[0].length).toBe(file.length);
    });

    test("is an error if it is cut anywhere but between streams", async () => {
      const one = compress(FIRST);
      const file = Buffer.concat([one, one]);
      for (let cut = program === "bzip2" ? 4 : 2; cut < file.length; cut++) {
        if (cut === one.length) continue;
        const stdin = file.subarray(0, cut);
        expect(await refusal("rotate", { stdin }), cut).toContain(`${program} data is truncated`);
      }
    });

    test("never gives other letters if a byte is damaged", async () => {
      const file = compress(FIRST);
      for (let at = 10; at < file.length; at++) {
        const stdin = file.map((byte, k) => (k === at ? byte ^ 2 : byte));
        const { status, stdout } = await lyndon("rotate", { stdin });
        if (status !== 2) expect(stdout, at).toBe(">a\nACAGATT\n");
      }
    });

    test("leaves the output file alone if it is truncated", () => {
      const folder = scratch({ in: compress(FIRST + SECOND).subarray(0, -3), out: "old" });
      expect(shell("lyndon rotate -f in -o out", folder).status).toBe(2);
      expect(readFileSync(join(folder, "out"), "utf8")).toBe("old");
    });

    test("may be padded with zeros", async () => {
      for (const count of [program === "xz" ? 4 : 1, 200_000]) {
        const zeros = Buffer.alloc(count);
        const file = Buffer.concat([compress("ba\n"), zeros, compress("ca\n"), zeros]);
        expect(await output("rotate", file)).toBe("ab\nac\n");
      }
    });

    test("needs little memory, however well it compresses", () => {
      const report = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));';
      const record = `>a\n${"N".repeat(1_000_000)}\n`;
      const folder = scratch({ in: compress(record.repeat(60)), "report.cjs": report });
      const line = "NODE_OPTIONS='-r ./report.cjs' lyndon rotate -f in | wc -c";
      const { stdout, stderr } = shell(line, folder);
      expect(Number(stdout)).toBeGreaterThan(60_000_000);
      expect(Number(stderr)).toBeLessThan(400_000);
    });

    const limited = (limit) =>
      shell(`${limit} lyndon rotate -f in`, scratch({ in: compress("ba\n") }));
    const success = { status: 0, stdout: "ab\n" };
    /** Only bzip2 is decoded without WebAssembly. */
    const readOrRefused = (cause) =>
      program === "bzip2" ? success : { status: 2, stderr: expect.stringMatching(cause) };

    test("is read without WebAssembly, or the error names that cause", () => {
      expect(limited("NODE_OPTIONS=--jitless")).toMatchObject(
        readOrRefused(/in: .*needs WebAssembly/),
      );
    });

    test.runIf(process.platform === "linux")("is not called damaged under ulimit -v", () => {
      expect(limited("ulimit -v 16000000;")).toEqual({ ...success, stderr: "" });
      expect(limited("ulimit -v 4000000;")).toMatchObject(readOrRefused(/in: .*not enough memory/));
    });

    // The blocks of bzip2 are always small.
    if (program === "bzip2") return;
    test("is not called damaged if its window does not fit", () => {
      const flag = program === "xz" ? "--lzma2=dict=64MiB,mf=hc3" : "--long=27";
      const line = 'node --wasm-max-mem-pages=512 "$(command -v lyndon)" rotate -f in';
      const { status, stderr } = shell(line, scratch({ in: compress("ba\n", flag) }));
      expect(stderr).toContain(`not enough memory to decompress the ${program} data`);
      expect(status).toBe(2);
    });
  });
}

describe.skipIf(!spawnSync("zstd", { input: "" }).stdout)("zstd", () => {
  test.each([
    ["zstd -q --train -B1000 --maxdict=4000 text -o d && zstd -D d", "uses a separate dictionary"],
    ["zstd -D text", "made with -D or --patch-from"],
    ["zstd -q --patch-from=text", "made with -D or --patch-from"],
  ])("from `%s` is not called damaged", (command, cause) => {
    const text = SECOND.slice(0, 100_000);
    const folder = scratch({ text, copy: text });
    const { status, stderr } = shell(`${command} -c copy > in && lyndon rotate -f in`, folder);
    expect(stderr).toContain(cause);
    expect(stderr).not.toContain("damaged");
    expect(status).toBe(2);
  });

  test("may start with a skippable frame", async () => {
    const frames = [
      Buffer.from("5e2a4d18020000006162", "hex"),
      spawnSync("zstd", { input: "ba\n" }).stdout,
    ];
    expect(await output("rotate", frames)).toBe("ab\n");
  });
});

test.each(["B", "BZ", "BZh", "BZh0", "BZh9\n", "BZh91AY\n", "BZh91AX", "(", "P*M"])(
  "%j is a word, though it starts as a signature does",
  async (text) => {
    expect(await output("rotate", text)).toBe(await output(["rotate", text.trim()]));
  },
);

test("a bzip2 file that ends inside its signature is not a word", async () => {
  expect(await refusal("rotate", { stdin: "BZh91AY" })).toContain("bzip2 data is truncated");
});

describe("-o NAME.gz, for a result that starts as gzip does", () => {
  const sound = gzipSync(SECOND);

  /** Writes `result` by inverting its transform. */
  async function written(result) {
    const path = join(scratch(), "out.gz");
    const { bytes } = await lyndon("bbwt --input bytes", { stdin: result });
    const line = ["bbwt", "--input", "bytes", "--inverse", "-o", path];
    const { status, stderr } = await lyndon(line, { stdin: bytes });
    expect(status).toBe(0);
    return { file: readFileSync(path), stderr };
  }

  test.each([
    ["the signature alone", Buffer.from("1f8b", "hex")],
    ["a truncated file", sound.subarray(0, -1)],
    ["a wrong checksum", sound.map((byte, k) => (k === sound.length - 6 ? byte ^ 1 : byte))],
    ["trailing data", Buffer.concat([sound, Buffer.from("more")])],
    ["data after zeros", Buffer.concat([sound, Buffer.from("\0more")])],
  ])("compresses %s", async (_, result) => {
    const { file, stderr } = await written(result);
    expect(gunzipSync(file).equals(result)).toBe(true);
    expect(stderr).toMatch(/^lyndon: warning: .*not a valid gzip file.*gzip -d/);
  });

  test.each([
    ["several members", Buffer.concat([sound, gzipSync(FIRST)])],
    ["padding", Buffer.concat([sound, Buffer.alloc(99)])],
  ])("keeps a gzip file with %s", async (_, result) => {
    const { file, stderr } = await written(result);
    expect(file.equals(result)).toBe(true);
    expect(stderr).toBe("");
  });
});
