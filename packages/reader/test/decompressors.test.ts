import { spawnSync } from "node:child_process";
import { randomBytes } from "@lyndon/testing";
import { describe, expect, test, vi } from "vitest";
import { bzip2, xz, zstd } from "../src/node/decompressors";

const ALL_BYTES = Array.from({ length: 256 }, (_, k) => k);
const NOISE = Buffer.from(randomBytes(1_000_000, ALL_BYTES));

const compress = (program, input, ...flags) =>
  spawnSync(program, flags, { input, maxBuffer: Infinity }).stdout;

/** The file in reads of one size, each into the same buffer. */
async function* inReadsOf(size, file) {
  const room = Buffer.alloc(size);
  for (let start = 0; start < file.length; start += size) {
    yield room.subarray(0, file.copy(room, 0, start, start + size));
  }
}

async function whole(pieces) {
  const copies = [];
  for await (const piece of pieces) copies.push(Buffer.from(piece));
  return Buffer.concat(copies);
}

// This comes first, because the decoder starts only once.
test.skipIf(!compress("zstd", ""))("zstd does not call fetch, and leaves it in place", async () => {
  const fetch = vi.spyOn(globalThis, "fetch");
  expect(String(await whole(zstd(inReadsOf(9, compress("zstd", "ab")))))).toBe("ab");
  expect(fetch).not.toHaveBeenCalled();
  expect(globalThis.fetch).toBe(fetch);
  fetch.mockRestore();
});

for (const [program, decompress] of Object.entries({ xz, zstd, bzip2 })) {
  describe.skipIf(!compress(program, ""))(program, () => {
    const file = compress(program, NOISE, "-1");

    test("reads data that does not compress from a source that reuses its buffer", async () => {
      for (const size of [777, 1 << 21]) {
        expect((await whole(decompress(inReadsOf(size, file)))).equals(NOISE)).toBe(true);
      }
    });

    test("yields small pieces, however well the data compresses", async () => {
      const text = Buffer.alloc(10 << 20, "N");
      const sizes = [];
      for await (const piece of decompress(inReadsOf(1 << 16, compress(program, text, "-1")))) {
        sizes.push(piece.length);
      }
      expect(sizes.reduce((sum, size) => sum + size)).toBe(text.length);
      expect(Math.max(...sizes)).toBeLessThanOrEqual(1 << 17);
    });

    test("reads two files in turns", async () => {
      const first = decompress(inReadsOf(1 << 16, file));
      const start = Buffer.from((await first.next()).value);
      expect(String(await whole(decompress(inReadsOf(5, compress(program, "ab")))))).toBe("ab");
      expect(Buffer.concat([start, await whole(first)]).equals(NOISE)).toBe(true);
    });

    test("passes on an error of the source", async () => {
      for (const length of [0, 20, file.length]) {
        const error = new RangeError("The source has failed");
        async function* failing() {
          yield file.subarray(0, length);
          throw error;
        }
        await expect(whole(decompress(failing()))).rejects.toBe(error);
      }
    });

    test("closes the source if the caller leaves", async () => {
      const source = inReadsOf(1 << 16, file);
      const pieces = decompress(source);
      await pieces.next();
      await pieces.return(undefined);
      expect((await source.next()).done).toBe(true);
    });

    test("throws PARSE_ERROR for a cut, a changed byte or trailing data", async () => {
      const changed = Buffer.from(file);
      changed[file.length >> 1] ^= 1;
      const followed = Buffer.concat([file, Buffer.from("\0\0\0\0some more text")]);
      for (const bad of [file.subarray(0, -1), changed, followed]) {
        await expect(whole(decompress(inReadsOf(1 << 16, bad)))).rejects.toMatchObject({
          name: "LyndonError",
          code: "PARSE_ERROR",
        });
      }
    });
  });
}

describe.each([
  ["xz", "--x86 --lzma2", xz, /a filter other than plain LZMA2/],
  ["xz", "--delta --lzma2", xz, /a filter other than plain LZMA2/],
  ["xz", "--check=sha256", xz, /a SHA-256 check/],
  ["xz", "--lzma2=dict=96MiB,mf=hc3", xz, /a dictionary of over 64 MiB/],
  ["zstd", "--long=28", zstd, /a window of over 128 MiB.*--long=31/],
  ["zstd", "--long=31", zstd, /a window of over 128 MiB.*--long=31/],
])("%s %s", (program, flags, decompress, cause) => {
  test.skipIf(!compress(program, ""))("is named as unsupported, in any stream", async () => {
    const file = compress(program, "ab\n", ...flags.split(" "));
    for (const streams of [[file], [compress(program, "ba\n"), file]]) {
      await expect(whole(decompress(inReadsOf(3, Buffer.concat(streams))))).rejects.toMatchObject({
        code: "UNSUPPORTED_FORMAT",
        message: expect.stringMatching(cause),
      });
    }
  });
});

test.skipIf(!compress("bzip2", ""))(
  "a randomised bzip2 block is named as unsupported",
  async () => {
    const file = compress("bzip2", "ab\n");
    file[14] |= 0x80;
    await expect(whole(bzip2(inReadsOf(99, file)))).rejects.toThrow(/randomised blocks/);
  },
);
