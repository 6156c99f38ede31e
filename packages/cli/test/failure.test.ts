import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { lyndon, refusal, scratch, shell } from "./run";

/** An input whose reading does `action`, which stands for any step of a run. */
function inputThat(action: () => unknown): Iterable<Uint8Array> {
  return { [Symbol.iterator]: () => ({ next: action as never }) };
}

test.each([
  ["a string past the limit", () => "ab".repeat(2 ** 30)],
  ["a buffer that cannot be had", () => new ArrayBuffer(2 ** 52)],
  ["an array past the limit", () => new Array(2 ** 32)],
  ["a number past the limit", () => 1n << (2n ** 40n)],
])("%s is TOO_LARGE", async (_, action) => {
  expect(await refusal("factor", { stdin: inputThat(action) })).toMatch(
    /[Ss]plit the input.*TOO_LARGE/,
  );
});

test.each(["recover -f plain", "convert packed"])("%s does not overrun a small heap", (line) => {
  const plain = Buffer.alloc(20_000_000, "0 ");
  const folder = scratch({ plain, packed: gzipSync(plain) });
  const { status, stderr } = shell(`NODE_OPTIONS=--max-old-space-size=32 lyndon ${line}`, folder);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^lyndon: .*max-old-space-size.*TOO_LARGE\]\n$/);
});

test("a bug is reported as one, and is not the answer no", async () => {
  const { status, stderr } = await lyndon("check", { stdin: inputThat(() => JSON.parse("{")) });
  expect(status).toBe(2);
  expect(stderr).toContain("internal error: SyntaxError");
});
