import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { apiReference, pagesIn, REFERENCE_FOLDER } from "../src/api-reference";
import { apiReport, reportPath } from "../src/api-report";
import { FIGURE_FOLDER, figures } from "../src/figures";
import { ENTRIES } from "../src/workspace";

const HINT = "Out of date: run `pnpm generate` and review the change";

test.each(ENTRIES)("the public API of $name is the one in its report", (entry) => {
  expect(apiReport(entry), HINT).toBe(readFileSync(reportPath(entry), "utf8"));
});

test("the API reference matches the sources, and each function has an example", async () => {
  const pages = await apiReference();
  expect(pages, HINT).toEqual(pagesIn(REFERENCE_FOLDER));
  const functions = Object.values(pages)
    .flatMap((page) => page.split(/^(?=#{2,3} )/m))
    .filter((section) => /^### \w+\(\)/.test(section));
  expect(functions.length).toBeGreaterThan(40);
  expect(functions.filter((section) => !section.includes("```js"))).toEqual([]);
});

test("the figures are what the command draws", () => {
  expect(figures(), HINT).toEqual(pagesIn(FIGURE_FOLDER));
});
