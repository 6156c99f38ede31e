import { expect, test } from "vitest";
import { lyndon, refusal } from "./run";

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
  expect(await refusal("factor", { stdin: inputThat(action) })).toMatch(/split.*TOO_LARGE/);
});

test("a bug is reported as one, and is not the answer no", async () => {
  const { status, stderr } = await lyndon("check", { stdin: inputThat(() => JSON.parse("{")) });
  expect(status).toBe(2);
  expect(stderr).toContain("internal error: SyntaxError");
});
