import { AXE, expect, faultsOf, field, test } from "@lyndon/demo/fixtures";

const picture = (page, kind) => page.locator(`lyndon-picture[kind="${kind}"]`);

test("each picture of the tour follows its word, and opens in the explorer", async ({ page }) => {
  await page.goto("docs/tour.html");
  for (const [kind, word, shown] of [
    ["rotations", "abab", "ties for first place"],
    ["factors", "banana", "b > an = an > a"],
    ["tree", "<b>", "The cut is"],
    ["order", "aab", "0aaaa"],
    ["permutation", "acacd", "ababb"],
  ]) {
    await picture(page, kind).getByRole("textbox").fill(word);
    await expect(picture(page, kind).locator(".card").first()).toContainText(shown);
  }
  await expect(picture(page, "tree").locator(".leaf")).toHaveText([..."<b>"]);
  await picture(page, "permutation").getByRole("link", { name: "Open in the explorer" }).click();
  await expect(field(page, "Permutation")).toHaveValue("0 2 3 1");
  await page.getByRole("link", { name: "Read the manual" }).click();
  await page
    .getByRole("navigation", { name: "Main Navigation" })
    .getByRole("link", { name: "Explorer" })
    .click();
  await expect(field(page, "Word")).toHaveValue("babbababbaabb");
});

test("search finds a function, whose entry links to its source", async ({ page }) => {
  await page.goto("./", { waitUntil: "networkidle" });
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("christoffelWord");
  await page
    .getByRole("link", { name: /Functions > christoffelWord/ })
    .first()
    .click();
  await page.locator("#christoffelword ~ p").getByRole("link", { name: "Source" }).first().click();
  await expect(page.locator("pre")).toContainText("export function christoffelWord");
});

test("search finds Duval's algorithm", async ({ page }) => {
  await page.goto("./", { waitUntil: "networkidle" });
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("Duval");
  await expect(page.getByRole("link", { name: /Functions > lyndonFactors/ })).toBeVisible();
});

test("the dark switch reaches the explorer", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "light" });
  await page.goto("./", { waitUntil: "networkidle" });
  await page.getByRole("switch").first().click();
  await page
    .getByRole("navigation", { name: "Main Navigation" })
    .getByRole("link", { name: "Explorer" })
    .click();
  await expect(field(page, "Word")).toBeVisible();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(20, 21, 23)");
});

test("the table of speeds shows all its columns", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto("docs/performance.html");
  const overflow = (table) => table.scrollWidth - table.clientWidth;
  expect(await page.locator("main table").first().evaluate(overflow)).toBe(0);
});

for (const width of [1280, 375]) {
  test(`pages fit and pass axe in both themes, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.addInitScript({ path: AXE });
    for (const path of ["./", "docs/tour.html", "docs/lie.html", "docs/api/dna.html"]) {
      await page.goto(path, { waitUntil: "networkidle" });
      expect.soft(await faultsOf(page), path).toEqual([]);
    }
  });
}
