import { button, download, expect, expectKeys, field, test, visit } from "./fixtures";

const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();

test("every format downloads", async ({ page }) => {
  await visit(page, "word=aabb&view=download");
  for (const [format, extension, content] of [
    ["SVG", "svg", /^<svg [^]*<\/svg>\n$/],
    ["TikZ", "tex", /\\begin\{tikzpicture\}[^]*\\end\{tikzpicture\}/],
    ["Newick", "nwk", /^\(\(a,\(a,b\)\),b\);\n$/],
    ["DOT", "dot", /^digraph[^]*\}\n$/],
    ["JSON", "json", /^\{.*"version":1.*\}\n$/],
    ["Text", "txt", /a[^]*a[^]*b[^]*b/],
    ["Brackets", "txt", /^\[\[a,\[a,b\]\],b\]\n$/],
  ]) {
    await choose(page, format);
    const file = await download(page, `Download ${format}`);
    expect(file).toEqual({
      name: `lyndon-left.${extension}`,
      text: expect.stringMatching(content),
    });
  }
});

test("downloads follow the tree, labels, ranks and order", async ({ page }) => {
  await visit(page, "word=bbaa&reverse=1&view=download&format=newick");
  const newick = async () => (await download(page, "Download Newick")).text;
  await page.getByLabel("Show ranks").check();
  expect(await newick()).toBe("((b,(b,a)0)1,a)2;\n");
  await choose(page, "Right");
  await choose(page, "Positions");
  expect(await newick()).toBe("(0,((1,2),3));\n");
  await choose(page, "Cartesian");
  await choose(page, "Letters");
  expect(await newick()).toBe("((,0)1,)2;\n");
});

test("a figure is saved as it is shown, as an SVG that needs no style sheet", async ({ page }) => {
  await visit(page, `word=${encodeURIComponent("&<\u0001")}&node=0-2`);
  const { name, text } = await download(page, "Save SVG: Left Lyndon forest");
  expect(name).toBe("left-lyndon-forest.svg");
  expect(text).not.toMatch(/class=|var\(|color\(/);
  const texts = await page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    return [...parsed.querySelectorAll("text, parsererror")].map((each) => each.textContent);
  }, text);
  expect(texts.join(" ")).toBe(
    "u v prefix & 0 < ‹01› position 0 1 2 suffix 1 2 1 period 1 2 3 cut rank 0",
  );
});

test("a copied link reproduces the view", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(page, "word=");
  await field(page, "Word").fill("b🍎 ab");
  await field(page, "Alphabet order").fill("b ");
  await page.getByRole("link", { name: "Left and right" }).click();
  await page.locator(".node").first().click();
  await button(page, "Copy link").click();
  await expect(button(page, "Copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);
  const shown = await page.locator("main").ariaSnapshot();

  const other = await context.newPage();
  await other.goto(link);
  await expect.poll(() => other.locator("main").ariaSnapshot()).toBe(shown);
});

// People keep links. Add to these, and change none.
test("stored links show what they always showed", async ({ page }) => {
  for (const [hash, selector, text] of [
    ["word=abab", "h2 .chip", ["ab", "ab"]],
    ["word=ACGT&order=TGCA", "h2 .chip", ["A", "C", "G", "T"]],
    ["word=ACGT&order=TGCA&reverse=1", "h2 .chip", ["ACGT"]],
    ["word=%F0%9F%8D%8Ea%20b", "h2 .chip", ["🍎", "a", "␣b"]],
    ["word=a%uD800", ".leaf", ["a", "‹D800›"]],
    ["word=ababb&node=2-5", '[data-fact="split"]', ["ab · b"]],
    ["word=abaa&view=steps&step=7", ".sentence", [/a is smaller than the b/]],
    ["word=aabb&view=compare&node=1-4", ".caption", [/not a node/, /ab · b/]],
    ["word=banana&view=runs&run=1-6", ".sentence", [/^anana has period 2/]],
    ["view=permutation&psp=0,2,3,1,4", "[data-fact]", ["ababbb", "ababbb"]],
    [
      "word=aabb&view=download&format=brackets&tree=right&labels=positions",
      "pre",
      ["[0,[[1,2],3]]"],
    ],
    ["view=file&file=x.fa&record=2&range=5-50", ".notice", [/place in x\.fa/]],
  ]) {
    await visit(page, hash);
    await expect(page.locator(selector), hash).toHaveText(text);
  }
});

test("bad values in a link spoil nothing else", async ({ page }) => {
  await visit(page, "word=aab&view=nope&node=7-99&reverse=maybe&new=1&%&=");
  await expectKeys(page.locator(".node"), ["0-3", "1-3"]);
  await visit(page, "word=aab&view=steps&step=999");
  await expect(page.locator(".sentence")).toContainText("finished");
  await visit(page, "word=aab&view=runs&run=1-3");
  await expect(page.locator(".sentence")).toContainText("aa has period 1");
});
