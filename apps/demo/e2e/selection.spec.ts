import { readFileSync } from "node:fs";
import { leftLyndonForest } from "@lyndon/trees";
import { button, expect, expectKeys, node, PAPER_TREE, picture, test, visit } from "./fixtures";

const sentence = (page) => page.getByText("You selected");
const expectSelected = (page, ...keys) => expectKeys(page.locator('g[aria-selected="true"]'), keys);

async function drag(page, first, last) {
  await first.scrollIntoViewIfNeeded();
  for (const [k, letter] of [first, last].entries()) {
    const { x, y, width, height } = await letter.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
    await (k === 0 ? page.mouse.down() : page.mouse.up());
  }
}

test("a drag over letters selects the node that covers them", async ({ page }) => {
  await visit(page, `word=${PAPER_TREE}`);
  await drag(page, node(page, "6-7"), node(page, "8-9"));
  await expectSelected(page, "5-10");
  await expect(sentence(page)).toContainText(
    "positions 6 to 8. The lowest node that covers them has 5 letters",
  );
  await expect(page).toHaveURL(/node=5-10/);
  await drag(page, node(page, "4-5"), node(page, "2-3"));
  await expectSelected(page, "2-5");
  await expect(sentence(page)).toContainText("exactly a node");
  await visit(page, "word=banana");
  await drag(page, node(page, "2-3"), node(page, "3-4"));
  await expect(sentence(page)).toContainText("several factors");
  await expectSelected(page);
});

test("Shift and the arrows do the same", async ({ page }) => {
  await visit(page, `word=${PAPER_TREE}`);
  await node(page, "7-8").focus();
  for (const [key, span] of [
    ["Shift+ArrowRight", "7-9"],
    ["Shift+ArrowRight", "7-10"],
    ["Shift+ArrowRight", "5-14"],
    ["Shift+ArrowLeft", "7-10"],
    ["ArrowUp", "5-10"],
    ["Shift+ArrowLeft", "0-14"],
  ]) {
    await page.keyboard.press(key);
    await expectSelected(page, span);
  }
  await expect(sentence(page)).toContainText("positions 4 to 9.");
  await page.keyboard.press("Escape");
  await expect(sentence(page)).toHaveCount(0);
});

test("a click on the selected node, or on empty space, clears the selection", async ({ page }) => {
  await visit(page, `word=${PAPER_TREE}`);
  for (const place of [node(page, "5-10"), page.locator(".sheet svg")]) {
    await node(page, "5-10").click();
    await expectSelected(page, "5-10");
    await place.click({ position: { x: 12, y: 12 } });
    await expectSelected(page);
  }
});

test("in a genome, a drag and the keys find the covering node", async ({ page }) => {
  const forest = leftLyndonForest(
    readFileSync("../../examples/lambda.fa", "utf8").replace(/^>.*|\n/g, ""),
  );
  /** By walking up from the first letter. */
  const cover = (start, end) => {
    let above = start;
    while (forest.end(above) < end) above = forest.parent(above);
    return [forest.start(above), forest.end(above)];
  };
  const expectCover = (start, end) => {
    const [from, to] = cover(start, end).map((at, k) => (at - k).toLocaleString("en"));
    return expect(sentence(page)).toContainText(`positions ${from} to ${to}.`);
  };
  await visit(page, "view=file&file=lambda.fa&range=9100-9140");
  await drag(page, picture(page).locator(".leaf").nth(11), picture(page).locator(".leaf").nth(14));
  await expect(page).toHaveURL(/range=9100-9140.*pick=9111-9115/);
  await expectCover(9111, 9115);
  for (let presses = 0; presses < 9; presses++) await page.keyboard.press("Shift+ArrowRight");
  await expect(page).toHaveURL(/pick=9111-9124/);
  await page.reload();
  await expectCover(9111, 9124);
  await button(page, "Zoom to the node").click();
  await expect(picture(page)).toHaveAttribute("data-range", cover(9111, 9124).join("-"));
  await page.locator(".overview").press("Escape");
  await expect(sentence(page)).toHaveCount(0);
});
