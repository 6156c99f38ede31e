import { expect, expectKeys, heading, node, PAPER_TREE, test, tree, visit } from "./fixtures";

test("left and right trees stand side by side, with shared nodes marked", async ({ page }) => {
  await visit(page, "word=aabb&view=compare");
  const [left, right] = [tree(page, "Left forest"), tree(page, "Right forest")];
  await expect(heading(page)).toContainText("share 2 of their 3");
  await expectKeys(left.locator(".node"), ["0-3", "1-3", "0-4"]);
  await expectKeys(right.locator(".node"), ["0-4", "1-3", "1-4"]);
  await expectKeys(left.locator(".node.solid"), ["1-3", "0-4"]);
  await expectKeys(right.locator(".node.solid"), ["0-4", "1-3"]);
  const [a, b] = [await node(left, "0-1").boundingBox(), await node(right, "0-1").boundingBox()];
  expect(b.y).toBe(a.y);

  await node(left, "0-4").hover();
  await expect(page.locator(".caption")).toHaveText([/into aab · b$/, /into a · abb$/]);
  await node(right, "1-4").hover();
  await expect(page.locator(".caption").first()).toHaveText("abb is not a node here.");
});

for (const [word, ranks] of [
  [PAPER_TREE, "0 3 1 2 12 4 7 5 6 11 8 10 9"],
  ["babbababbaabb", "0 1 0 3 1 2 1 0 2"],
]) {
  test(`the Cartesian tree of the ranks of ${word} has the left forest's shape`, async ({
    page,
  }) => {
    await visit(page, `word=${word}&view=compare`);
    const cartesian = tree(page, "Cartesian tree of the ranks").locator(".node");
    await expect(cartesian).toHaveText(ranks.split(" "));
    const left = tree(page, "Left forest").locator(".node");
    await expectKeys(cartesian, await left.evaluateAll((all) => all.map((n) => n.dataset.key)));
  });
}

test("the two trees differ for every example", async ({ page }) => {
  await visit(page, "view=compare");
  const examples = await page.getByRole("group", { name: "Examples" }).getByRole("button").all();
  expect(examples.length).toBeGreaterThan(3);
  for (const example of examples) {
    await example.click();
    await expect(example).toHaveAttribute("aria-pressed", "true");
    await expect(tree(page, "Left forest").locator(".node:not(.solid)")).not.toHaveCount(0);
  }
});
