import { expect, expectKeys, heading, test, tree, visit } from "./fixtures";

const figure = (page, name) => page.getByRole("img", { name, exact: true });
const roots = (page, name) => figure(page, name).locator("g.fresh");

test("runs lie over the trees, with their roots marked in the right order", async ({ page }) => {
  await visit(page, "word=aababaababb&view=runs");
  const runs = tree(page, "Runs").getByRole("option");
  await expect(runs).toHaveText([
    "aa at 0",
    "aababaabab at 0",
    "ababa at 1",
    "abaaba at 3",
    "aa at 5",
    "abab at 6",
    "bb at 9",
  ]);
  await expect(heading(page)).toContainText("7 runs");
  await expect(page.locator(".figure")).toHaveCount(1);
  await expect(page.locator(".rule")).toContainText("A run is");
  await page.getByLabel("Show the right and left forests").check();
  // Each run is drawn over the right forest and the left forest of its order.
  await expect(page.locator(".run .bar")).toHaveCount(14);

  await page.locator('[data-run="1-6"] .bar').first().click();
  await expectKeys(roots(page, "Right forest"), ["1-3", "3-5"]);
  await expectKeys(roots(page, "Left forest"), ["1-3", "3-5"]);
  await expectKeys(roots(page, "Right forest, reversed order"), []);
  await expect(page).toHaveURL(/run=1-6/);

  await runs.nth(2).focus();
  await page.keyboard.press("ArrowRight");
  await expectKeys(roots(page, "Right forest, reversed order"), ["4-7"]);
  await expectKeys(roots(page, "Right forest"), []);
  await expect(page.locator(".sentence")).toContainText("root baa is Lyndon in the reversed order");
});

test("a root that the left forest lacks is reported", async ({ page }) => {
  // The left tree splits aabbabb as aabb · ab · b, and aabb as aab · b: neither abb is a node.
  await visit(page, "word=aabbabb&view=runs&run=1-7&all=1");
  await expectKeys(roots(page, "Right forest"), ["1-4", "4-7"]);
  await expectKeys(roots(page, "Left forest"), []);
  await expect(page.locator(".sentence")).toContainText(
    "2 of 2 in the right forest, and 0 in the left",
  );
  await expect(page.locator(".missing")).toHaveText(["not a node", "not a node"]);
});

test("a word without runs says so", async ({ page }) => {
  await visit(page, "word=abc&view=runs");
  await expect(heading(page)).toContainText("no runs");
});

test("the first figure marks the roots that are left nodes, and says where other runs are", async ({
  page,
}) => {
  await visit(page, "word=aabbabb&view=runs&run=1-7");
  await expect(page.locator(".bracket.right-only")).toHaveCount(2);
  await expect(page.locator(".bracket.in-left")).toHaveCount(0);
  await visit(page, "word=aababaababb&view=runs&run=1-6");
  await expect(page.locator(".bracket.in-left")).toHaveCount(2);
  await expect(page.locator(".bracket.right-only")).toHaveCount(0);
  await visit(page, "view=runs");
  await expect(page.locator(".run .bar")).toHaveCount(5);
  await expect(page.getByText("bars for 5 of the 7 runs")).toBeVisible();
});
