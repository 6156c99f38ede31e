import { readdirSync, readFileSync } from "node:fs";
import { AXE, expect, faultsOf, field, go, savedBy, test } from "@lyndon/demo/fixtures";
import { FOLDER, SITE } from "../../../config/serve-site";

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

/** The text of each cell that is cut off, or that has lost its heading. */
function hiddenCells() {
  const { left, right } = document.querySelector(".vp-doc").getBoundingClientRect();
  const isHidden = (cell) => {
    const box = cell.getBoundingClientRect();
    const label = getComputedStyle(cell, "::before").content;
    const heading = cell.closest("table").rows[0].cells[cell.cellIndex];
    const isHeaded = heading.offsetWidth > 0 || label.slice(1, -1) === heading.textContent;
    const isWhole = box.width > 0 && cell.scrollWidth <= cell.clientWidth + 1;
    return (
      !isHeaded || !isWhole || box.left < left - 1 || box.right > Math.min(right, innerWidth) + 1
    );
  };
  const cells = [...document.querySelectorAll(".vp-doc td")].filter((cell) => cell.textContent);
  return [cells.length, cells.filter(isHidden).map((cell) => cell.textContent)];
}

test("no table cell is out of sight on any page, at 390 px and at 1280 px", async ({ page }) => {
  const paths = readdirSync(`${SITE}/${FOLDER}`, { recursive: true }).filter(
    (path) =>
      path.endsWith(".html") &&
      readFileSync(`${SITE}/${FOLDER}/${path}`, "utf8").includes("<table"),
  );
  expect(paths.length).toBeGreaterThan(25);
  for (const path of paths) {
    await page.goto(path);
    for (const width of [390, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      const [count, hidden] = await page.evaluate(hiddenCells);
      expect(count).toBeGreaterThan(0);
      expect.soft(hidden, `${path} at ${width} px`).toEqual([]);
    }
  }
});

test("a link into the tour finds its place, and so does Back", async ({ page }) => {
  const heading = page.locator("#the-permutation");
  const top = async () => Math.round((await heading.boundingBox())?.y);
  const expectTop = async (least, most) => {
    await expect(picture(page, "order").locator(".leaf")).toHaveCount(5);
    await expect.poll(async () => (await top()) >= least && (await top()) <= most).toBe(true);
  };
  await page.goto("docs/tour.html#the-permutation", { waitUntil: "networkidle" });
  await expectTop(60, 160);
  await page.evaluate(() => scrollBy(0, -200));
  await expectTop(260, 360);
  const before = await top();
  for (const link of [
    picture(page, "permutation").getByRole("link", { name: "Open in the explorer" }),
    page.getByRole("link", { name: "Concepts" }).first(),
  ]) {
    await link.evaluate((each) => each.click());
    await expect(heading).toHaveCount(0);
    await page.goBack();
    await expectTop(before - 2, before + 2);
  }
});

test("a slash in a picture is a letter", async ({ page }) => {
  await page.goto("docs/tour.html");
  await picture(page, "factors").getByRole("textbox").fill("");
  await page.keyboard.type("a/b");
  await expect(picture(page, "factors").getByRole("textbox")).toHaveValue("a/b");
});

test("the guides lead to their files and to the explorer, and Runs to the two questions", async ({
  page,
}) => {
  await page.goto("docs/rotations.html");
  const { name, text } = await savedBy(page, () =>
    page.getByRole("link", { name: "pB.gb" }).click(),
  );
  expect([name, text]).toEqual(["pB.gb", readFileSync("../../examples/plasmids/pB.gb", "utf8")]);
  await page.goto("docs/explorer.html");
  await page.getByRole("link", { name: "open the explorer" }).click();
  await go(page, "Runs");
  await go(page, "The paper’s two questions");
  await expect(page.locator("h1")).toContainText("two questions");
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
