import { bases, button, expect, expectKeys, expectRow, test, visit } from "./fixtures";

const sentence = (page) => page.locator(".sentence");
const slider = (page) => page.getByRole("slider", { name: "Step" });

test("each step shows its letters, period, nodes and reason", async ({ page }) => {
  await visit(page, "word=abaa&view=steps");
  await expect(sentence(page)).toContainText("A factor starts with a");
  const next = async (text) => {
    await button(page, "Next").click();
    await expect(sentence(page)).toContainText(text);
  };
  await next("b is greater than the a");
  await expectKeys(page.locator(".compared"), ["0-1", "1-2"]);
  await expect(page.locator(".comparison")).toHaveText("<");
  await next("its length, 2,");
  await expect(page.locator('.bracket[data-span="0-2"]')).toHaveText("unit");
  await expect(page.locator(".node")).toHaveCount(0);
  await next("joins them into the Lyndon word ab");
  await expectKeys(page.locator(".node.fresh"), ["0-2"]);
  await next("ab goes on repeating");
  await next("from position 0");
  await expectRow(page, "suffix", "1 2 1 ");
  await next("a is smaller than the b");
  await expectKeys(page.locator(".compared"), ["1-2", "3-4"]);
  await next("finishes the factor ab, and the scan starts afresh at position 2");
  await button(page, "Back").click();
  await expect(sentence(page)).toContainText("is smaller");
});

test("scrubbing to the end gives the forest, and back takes it apart", async ({ page }) => {
  await visit(page, "word=babbababbaabb&view=steps");
  await slider(page).press("End");
  await expect(sentence(page)).toContainText("finished: 4 trees");
  await expectRow(page, "suffix", "1 1 2 3 1 2 1 2 5 1 1 3 4");
  await expectKeys(page.locator(".node"), "1-3 1-4 4-6 4-9 6-8 6-9 9-12 10-12 9-13".split(" "));
  await slider(page).fill("7");
  await expectKeys(page.locator(".node"), ["1-3"]);
  await expect(page).toHaveURL(/step=7$/);
});

test("play advances, pause holds, and the end stops it", async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await visit(page, "word=ab&view=steps");
  const tick = async (step) => {
    await page.clock.runFor(1400);
    await expect(slider(page)).toHaveValue(String(step));
  };
  await button(page, "Play").click();
  await tick(2);
  await button(page, "Pause").click();
  await tick(2);
  await button(page, "Play").click();
  for (const step of [3, 4, 5, 5]) await tick(step);
  await button(page, "Play").click();
  await expect(slider(page)).toHaveValue("1");
});

test("a long word keeps the current letter in view at a readable size", async ({ page }) => {
  await visit(page, `word=${bases(200)}&view=steps`);
  await expect(page.locator(".leaf text").first()).toBeInViewport();
  await slider(page).fill("500");
  const current = page.locator(".leaf:not(.unread) text").last();
  await expect(current).toBeInViewport();
  await expect(page.locator(".leaf text").first()).not.toBeInViewport();
  expect((await current.boundingBox()).height).toBeGreaterThan(10);
});

test("the arrows still step after a click on the figure", async ({ page }) => {
  await visit(page, "word=abaa&view=steps");
  await page.locator(".sheet").click();
  await page.keyboard.press("ArrowRight");
  await expect(slider(page)).toHaveValue("2");
});
