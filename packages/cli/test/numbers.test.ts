import { expect, test } from "vitest";
import { counted, grouped } from "../src/output/numbers";

test("numbers are grouped as in English, and nouns agree with them", () => {
  for (const value of [0, 999, 1000, 48_502, 123_456, 10n ** 30n])
    expect(grouped(value)).toBe(value.toLocaleString("en-US"));
  expect([0, 1, 1000].map((n) => counted(n, "run"))).toEqual(["0 runs", "1 run", "1,000 runs"]);
});
