import { expect, node, test, tree, visit } from "./fixtures";

test("the first screen names the tree, and shows the definition, the rule and the figure", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto("./");
  const texts = [
    "The left Lyndon forest",
    "strictly before each of its other rotations",
    "longest proper prefix",
    "The cut is",
  ];
  for (const part of [...texts.map((text) => page.getByText(text)), page.locator(".sheet")])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test("a node's cut is chosen among its proper prefixes", async ({ page }) => {
  await visit(page, "word=aababb");
  const prefixes = page.getByRole("list", { name: "Proper prefixes" }).getByRole("listitem");
  await expect(prefixes).toHaveText([
    /^a✓ yes$/,
    /^aano: it equals/,
    /^aab✓ yes$/,
    /^aabano: aaab comes/,
    /^aabab✓ yes, the longest/,
  ]);
  await node(tree(page, "Left Lyndon forest"), "0-5").click();
  await expect(prefixes).toHaveCount(4);
  await expect(page.locator(".cut .hot code")).toHaveText("aab");
  await expect(page.getByText("The cut is")).toContainText("aab · ab");
});

test("the answers about long prefixes are not clipped", async ({ page }) => {
  await visit(page, `word=${"aab".repeat(9)}abb`);
  const list = page.getByRole("list", { name: "Proper prefixes" });
  await expect(list.getByRole("listitem")).toHaveCount(29);
  expect(await list.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
});
