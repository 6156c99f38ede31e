import { readFileSync } from "node:fs";
import { expect, openFile, test, visit } from "./fixtures";

const LAMBDA = readFileSync("../../examples/lambda.fa", "utf8").replace(/^>.*|\n/g, "");
const isLyndon = (word) =>
  [...word].every((_, k) => k === 0 || word < word.slice(k) + word.slice(0, k));

/** The positions under each node, by following the solid branches of the picture and nothing else. */
function drawnNodes(svg) {
  const [start, end] = svg.dataset.range.split("-").map(Number);
  const children = new Map();
  const paths = [...svg.querySelectorAll(".branches")].map((path) => path.getAttribute("d"));
  for (const [, from, x, y] of paths.join("").matchAll(/M(\d+ \d+)H(-?\d+)V(\d+)/g))
    children.set(from, [...(children.get(from) ?? []), `${x} ${y}`]);
  const leavesOf = (point) => {
    const [x, y] = point.split(" ").map(Number);
    if (y === 300) return [start + Math.floor((x * (end - start)) / svg.width.baseVal.value)];
    const below = children.get(point) ?? [];
    return below.length === 2 ? below.flatMap(leavesOf) : [null];
  };
  return [...svg.querySelectorAll(".joint")].map((joint) => ({
    isHollow: joint.classList.contains("clipped"),
    leaves: leavesOf(`${joint.getAttribute("cx")} ${joint.getAttribute("cy")}`),
  }));
}

test("at any zoom, every node that is drawn as complete is a Lyndon word", async ({ page }) => {
  for (const start of [0, 9164, 22_360, 24_071, 48_350]) {
    for (const size of [6, 12, 40, 90]) {
      const range = `${start}-${start + size}`;
      await visit(page, `view=file&file=lambda.fa&range=${range}&subject=file`);
      const nodes = await page.locator(`svg[data-range="${range}"]`).evaluate(drawnNodes);
      expect(nodes.length).toBeGreaterThan(0);
      for (const { isHollow, leaves } of nodes) {
        expect(isHollow, range).toBe(leaves.includes(null));
        if (isHollow) continue;
        const word = leaves
          .sort((a, b) => a - b)
          .map((at) => LAMBDA[at])
          .join("");
        expect([word, isLyndon(word)], range).toEqual([
          LAMBDA.substr(leaves[0], word.length),
          true,
        ]);
      }
    }
  }
});

test("the overview counts from 1 on request, and Runs takes the letters in view", async ({
  page,
}) => {
  await visit(page, "file=lambda.fa&subject=file&range=24070-24100&from1=1");
  await expect(page.locator(".caption")).toContainText("positions 24,071 to 24,100");
  await page.getByRole("link", { name: "Runs" }).click();
  for (let visits = 0; visits < 2; visits++) {
    await expect(page.locator(".leaf")).toHaveText([...LAMBDA.slice(24_070, 24_100)]);
    await expect(page.getByRole("option", { name: "TATTATTATTAT at 24077" })).toBeVisible();
    await page.reload();
  }
  // A link with no part keeps its first meaning.
  await visit(page, "view=steps&file=lambda.fa&subject=file&range=24070-24100");
  await expect(page.locator(".leaf")).toHaveCount(300);
});

test("a file with the example's name is asked for again after a reload", async ({ page }) => {
  await visit(page, "view=file");
  await openFile(page, "lambda.fa", ">mine\nACGT\n");
  await expect(page.getByText("mine: 4 letters")).toBeVisible();
  await expect(page).toHaveURL(/own=1/);
  await page.reload({ waitUntil: "networkidle" });
  await expect(page.getByText("Open that file to see it")).toBeVisible();
  await expect(page.locator(".overview")).toHaveCount(0);
});

test("a hollow node is large enough to show its hole", async ({ page }) => {
  await visit(page, "view=file&file=lambda.fa&range=9100-9238");
  const hollow = page.locator(".joint.clipped");
  await expect(hollow.first()).toBeVisible();
  for (const joint of await hollow.all())
    expect((await joint.boundingBox()).width).toBeGreaterThan(5);
});
