import { button, expect, expectRow, field, test, visit } from "./fixtures";

test("a PSP gives its periods, least word and binary word", async ({ page }) => {
  await visit(page, "view=permutation&psp=");
  await field(page, "Permutation").fill("(0, 2, 1, 4, 6, 5, 3, 7)");
  await expectRow(page, "period", "1 2 2 4 4 4 4 8 9");
  await expect(page.locator("[data-fact]")).toHaveText(["abacabadb", /^None/]);
  await field(page, "Permutation").fill("[1,0,4,3,5,2,6]");
  await expect(page.locator('[data-fact="binary"]')).toHaveText("aabaabbb");
});

test("a word leads to its permutation and back to the least word", async ({ page }) => {
  await visit(page, "word=ababcc");
  await button(page, "Recover a word from this order").click();
  await expect(field(page, "Permutation")).toHaveValue("0 2 3 1 4");
  await button(page, "Explore the least word").click();
  await expect(field(page, "Word")).toHaveValue("ababbb");
});

test("what is not a PSP gets its reason", async ({ page }) => {
  await visit(page, "view=permutation");
  await button(page, "No word at all").click();
  await expect(page.getByRole("alert")).toContainText(
    /No Lyndon word has this permutation.*prefix of rank/,
  );
  for (const [text, reason] of [
    ["1 3 2", "seem to count from 1"],
    ["0 0", "appears twice"],
    ["0 <b>", "not a permutation"],
  ]) {
    await field(page, "Permutation").fill(text);
    await expect(page.getByRole("alert")).toContainText(reason);
  }
});

test("it says whose tree is shown, beside the user's sorted prefixes", async ({ page }) => {
  await visit(page, "word=Banana&view=permutation&from=word");
  await expect(page.locator("h2")).toContainText("least word with this permutation is abbbbb");
  await expect(page.locator(".prefix b")).toHaveText(["B", "Ba", "Ban", "Bana", "Banan"]);
});

test("counting from 1 changes the page, and not the link's permutation", async ({ page }) => {
  await visit(page, "view=permutation&psp=0,2,1&from1=1");
  await expect(field(page, "Permutation")).toHaveValue("1,3,2");
  await expectRow(page, "position", "1 2 3 4");
  await expectRow(page, "cut rank", "1 3 2 ");
  await field(page, "Permutation").fill("2,1");
  await expect(page.locator('[data-fact="least"]')).toHaveText("aab");
  await expect(page).toHaveURL(/psp=1%2C0/);
});
