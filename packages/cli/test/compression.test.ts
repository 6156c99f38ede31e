import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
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
      for (let cut = 10; cut < file.length; cut++) {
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
  });
}
