import {
  bases,
  button,
  expect,
  expectKeys,
  expectRow,
  field,
  heading,
  node,
  PAPER_TREE,
  test,
  tree,
  visit,
} from "./fixtures";

const factors = (page) => page.locator("h2 .chip");

test("a typed word shows its forest, with a colour per factor", async ({ page }) => {
  await visit(page, "word=");
  await expect(heading(page)).toContainText("The empty word has no factors");
  await field(page, "Word").pressSequentially("babbababbaabb");
  await expect(factors(page)).toHaveText(["b", "abb", "ababb", "aabb"]);
  await expectRow(page, "suffix", "1 1 2 3 1 2 1 2 5 1 1 3 4");
  await expectKeys(page.locator(".node"), "1-3 1-4 4-6 4-9 6-8 6-9 9-12 10-12 9-13".split(" "));
  const fills = await page
    .locator(".leaf text")
    .evaluateAll((all) => all.map((each) => getComputedStyle(each).fill));
  expect(fills.map((fill) => fills.indexOf(fill))).toEqual([0, 1, 1, 1, 4, 4, 4, 4, 4, 9, 9, 9, 9]);
  await expect(page).toHaveURL(/#word=babbababbaabb$/);
});

test("the paper's tables line up under the letters", async ({ page }) => {
  await visit(page, `word=${PAPER_TREE}`);
  await expectRow(page, "suffix", "1 2 1 2 5 1 2 1 2 5 1 2 1 14");
  await expectRow(page, "period", "1 2 2 2 5 5 5 5 5 5 5 5 5 14");
  await expectRow(page, "cut rank", "0 3 1 2 12 4 7 5 6 11 8 10 9 ");
  const offsets = await page.evaluate(() => {
    const middle = (each) =>
      each.getBoundingClientRect().x + each.getBoundingClientRect().width / 2;
    const cells = document.querySelectorAll('[data-row="cut rank"] td');
    return [...document.querySelectorAll(".leaf rect")].map((leaf, k) =>
      Math.round(Math.abs(middle(leaf) - middle(cells[k]))),
    );
  });
  expect(offsets).toEqual(Array(14).fill(0));
});

test("presets fill in their words, and Back undoes them", async ({ page }) => {
  await page.goto("./");
  for (const [name, word] of [
    ["The paper’s tree", PAPER_TREE],
    ["Fibonacci", "abaababaabaababaababa"],
    ["Half Zimin", "abacabadabacabae"],
    ["DNA", "GGGCGGCGACCTCGCGGGTTTTCGCTAT"],
  ]) {
    await button(page, name).click();
    await expect(page.locator(".leaf text")).toHaveText([...word]);
  }
  await page.goBack();
  await expect(field(page, "Word")).toHaveValue("abacabadabacabae");
});

test("the order can be changed, reversed, or given in part", async ({ page }) => {
  await visit(page, "word=banana");
  await expect(factors(page)).toHaveText(["b", "an", "an", "a"]);
  await field(page, "Alphabet order").fill("bna");
  await expect(factors(page)).toHaveText(["banana"]);
  await field(page, "Alphabet order").fill("nnz");
  await expect(factors(page)).toHaveText(["b", "a", "na", "na"]);
  await expect(page.getByRole("status")).toContainText("leaves out ab");
  await field(page, "Alphabet order").fill("");
  await page.getByLabel("Descending order").check();
  await expect(factors(page)).toHaveText(["ba", "na", "na"]);
});

for (const [name, word, glyphs] of [
  ["one letter", "a", ["a"]],
  ["emoji", "🍎🍌🍎", ["🍎", "🍌", "🍎"]],
  ["markup", "<script>alert(1)</script>", [..."<script>alert(1)</script>"]],
  ["blanks", " a\t\n", ["␣", "a", "\\t", "\\n"]],
  ["control characters", "\u0001\u202ea\u0301", ["‹01›", "‹202E›", "a", "◌\u0301"]],
  ["link syntax", "a&b=%+#", [..."a&b=%+#"]],
]) {
  test(`a word of ${name} is shown as it is, in every view`, async ({ page }) => {
    await visit(page, "word=");
    // Text with a line end is read as a file, so only a link can hold one.
    if (word.includes("\n")) await visit(page, `word=${encodeURIComponent(word)}`);
    else await field(page, "Word").fill(word);
    await expect(page).toHaveURL(`./#word=${encodeURIComponent(word)}`);
    await page.reload();
    for (const view of ["Step by step", "Left and right", "Runs", "Forest"]) {
      await page.getByRole("link", { name: view }).click();
      await expect(page.locator(".figure").first().locator(".leaf text")).toHaveText(glyphs);
    }
    await page.getByRole("link", { name: "Download" }).click();
    await expect(page.locator(".preview img")).not.toHaveJSProperty("naturalWidth", 0);
  });
}

test("a long paste gets the overview, and other views say what they leave out", async ({
  page,
}) => {
  await visit(page, "word=");
  await field(page, "Word").fill(`${"A".repeat(30)}${bases(19_970)}`);
  await expect(heading(page)).toHaveText("20,000 letters in 1 Lyndon factor");
  await expect(page.locator(".overview svg")).toHaveAttribute("data-range", "0-20000");
  await page.getByRole("link", { name: "Step by step" }).click();
  await expect(page.getByRole("status")).toContainText("300 letters from position 0");
  await expect(page.locator(".leaf")).toHaveCount(300);
});

test("a deep tree fits the screen's height, and a linked node is scrolled to", async ({ page }) => {
  await visit(page, `word=a${"b".repeat(299)}&node=0-300`);
  await node(page, "299-300").scrollIntoViewIfNeeded();
  await expect(node(page, "0-300")).toBeInViewport();
  await visit(page, `word=a${"b".repeat(299)}&node=0-150`);
  await expect(node(page, "0-150")).toBeInViewport();
});

test("pointing at a node lights its word, split, prefix and rank together", async ({ page }) => {
  await visit(page, `word=${PAPER_TREE}`);
  await node(page, "5-10").hover();
  await expectKeys(page.locator(".leaf.lit"), ["5-6", "6-7", "7-8", "8-9", "9-10"]);
  await expect(page.locator("[data-fact]")).toHaveText(["ababb", "ab · abb", "ababbab", /^7 /]);
  const spans = await page.locator(".bracket").evaluateAll((all) => all.map((b) => b.dataset.span));
  expect(spans).toEqual(["5-7", "7-10", "0-7"]);
  await expect(page.locator("td.hot")).toHaveText("7");
  await expect(page.locator(".prefix.hot b")).toHaveText("ababbab");

  await page.getByRole("option", { name: "3 ab", exact: true }).hover();
  await expectKeys(page.locator(".node.active"), ["0-5"]);
  await heading(page).hover();
  await expect(page.locator(".node.active")).toHaveCount(0);
});

test("the list is in the infinite order, factor by factor", async ({ page }) => {
  await visit(page, "word=babbababbaabb");
  await expect(page.locator(".prefix b")).toHaveText("a ab a aba abab ab aa a aab".split(" "));
});

test("a tree is one tab stop, and the arrows walk it", async ({ page }) => {
  await visit(page, `word=${PAPER_TREE}`);
  await button(page, "DNA").focus();
  for (const [key, span] of [
    ["Tab", "0-14"],
    ["ArrowDown", "0-5"],
    ["Shift+ArrowDown", "2-5"],
    ["ArrowRight", "4-5"],
    ["ArrowUp", "2-5"],
    ["Home", "0-1"],
    ["ArrowRight", "0-2"],
  ]) {
    await page.keyboard.press(key);
    await expect(node(page, span)).toBeFocused();
    await expect(node(page, span)).toHaveClass(/active/);
  }
  await expect(page).toHaveURL(/node=0-2/);
  await page.keyboard.press("Tab");
  await expect(button(page, "Copy as text")).toBeFocused();
  await page.getByLabel("Factors of rotations").focus();
  await page.keyboard.press("Tab");
  await expect(tree(page, "Prefixes in the infinite order").locator(".hot")).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await expectKeys(page.locator(".node.active"), ["2-4"]);
  await page.keyboard.press("Escape");
  await expect(page.locator(".node.active")).toHaveCount(0);
});
