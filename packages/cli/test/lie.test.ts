import { expect, test } from "vitest";
import { lines, lyndon, objects, output, refusal } from "./run";

test("lie prints the normal form, and reads the brackets that other commands write", async () => {
  expect(await output("lie [[a,b],[a,[a,b]]]")).toBe("-[[a,[a,b]],[a,b]]\n");
  expect(await output("lie 1/2[b,a] --expand --latex")).toBe("-\\frac{1}{2}ab + \\frac{1}{2}ba\n");
  expect(await objects("lie [b,a] --json")).toEqual([
    { terms: [{ word: "ab", coefficient: "-1/1" }] },
  ]);
  const basis = await output("list -a 12 --max-length 5 --brackets");
  expect(await output("lie", basis)).toBe(basis);
  expect(await refusal("lie", { stdin: "a\n\n[a,b\n" })).toContain(
    'line 3: Expected "]" at position 4',
  );
});

test("bch leaves out zeros, except in JSON", async () => {
  expect((await lines("bch --degree 4")).slice(-2)).toEqual([
    "ABB\t1/12\t[[A,B],B]",
    "AABB\t1/24\t[A,[[A,B],B]]",
  ]);
  expect((await objects("bch --degree 4 --json")).at(-1)).toEqual({
    word: "ABBB",
    coefficient: "0/1",
  });
  expect(await refusal("bch --degree 40")).toContain("TOO_LARGE");
  let time = 0;
  expect(
    (await lyndon("bch --degree 9", { errorColumns: 80, now: () => (time += 200) })).stderr,
  ).toContain("% computed");
});
