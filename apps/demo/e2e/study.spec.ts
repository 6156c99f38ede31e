import {
  bases,
  button,
  download,
  expect,
  expectRow,
  field,
  heading,
  node,
  test,
  visit,
} from "./fixtures";

test("figures are saved light, also from a dark page", async ({ page }) => {
  const saved = [];
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await visit(page, "word=aabb");
    saved.push((await download(page, "Save SVG: Left Lyndon forest")).text);
  }
  expect(saved[1]).toBe(saved[0]);
  await visit(page, "word=aabb&view=download");
  expect((await download(page, "Download SVG")).text).not.toMatch(/prefers|#0d1117/);
  await page.getByRole("radio", { name: "Dark" }).check();
  expect((await download(page, "Download SVG")).text).toContain('fill="#0d1117"');
});

test("299 letters are seen whole, and two trees scroll together", async ({ page }) => {
  await visit(page, `word=${bases(299)}&view=compare`);
  const left = page.locator(".scroller").first();
  for (const key of ["0-1", "298-299"]) await expect(node(left, key)).toBeInViewport();
  await button(page, "Show each letter").first().click();
  await expect(node(left, "298-299")).not.toBeInViewport();
  await left.evaluate((element) => (element.scrollLeft = 2000));
  await expect
    .poll(() =>
      page
        .locator(".scroller")
        .nth(1)
        .evaluate((element) => element.scrollLeft),
    )
    .toBe(2000);
});

test("presets fit a phone, and stepping fits a laptop", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await visit(page, "view=steps&step=30");
  await expect(button(page, "DNA")).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 1280, height: 800 });
  for (const part of [".player", ".pseudo-code", '[data-row="suffix"]'])
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
});

test("the verdict gives its reason, and says where case decides", async ({ page }) => {
  await visit(page, "word=abaab");
  await expect(page.locator(".reason")).toContainText("its rotation aabab comes first");
  await field(page, "Word").fill("Zoo");
  await expect(page.getByRole("status")).toContainText("In lower case, zoo has 3 factors");
  await field(page, "Word").fill("Abc");
  await expect(heading(page)).toContainText("of the Lyndon word Abc");
  await expect(page.getByRole("status")).toHaveCount(0);
});

test("stepping lights the pseudo-code, by keys and at a chosen speed", async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await visit(page, "word=abaa&view=steps");
  const lit = page.locator('[aria-current="step"]');
  for (const line of [
    "first letter",
    "compare",
    "greater",
    "join",
    "compare",
    "equal",
    "compare",
    "smaller",
    "begin a factor",
  ]) {
    await expect(lit).toContainText(line);
    await page.keyboard.press("ArrowRight");
  }
  await page.getByLabel("Speed").selectOption("4");
  await button(page, "Back").click();
  await page.keyboard.press("p");
  await expect(button(page, "Pause")).toBeVisible();
  await page.clock.runFor(350);
  await expect(page.getByRole("slider")).toHaveValue("10");
});

test("rows can be chosen, counted from 1 and copied", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(page, "word=banana");
  for (const name of [
    "Lyndon array",
    "BBWT",
    "Least rotation",
    "Factors of rotations",
    "Count from 1",
  ])
    await page.getByLabel(name, { exact: true }).check();
  const rows = {
    position: "1 2 3 4 5 6",
    "cut rank": " 1  1  ",
    lyndon: "1 2 1 2 1 1",
    bbwt: "a n n b a a",
    least: "a b a n a n",
    factors: "4 3 4 2 3 1",
  };
  for (const [name, values] of Object.entries(rows)) await expectRow(page, name, values);

  await visit(page, "word=%25a&rows=suffix");
  const copied = async (name) => {
    await button(page, name).click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(await copied("Copy as text")).toBe("position\t0\t1\nletter\t%\ta\nsuffix\t1\t2\n");
  expect(await copied("Copy as LaTeX")).toContain("letter & \\texttt{\\symbol{37}} & a \\\\\n");
});

test("a survey runs in a worker, sorts, and opens a word", async ({ page }) => {
  await visit(page, "view=survey&size=4");
  const rows = page.locator(".survey tbody tr");
  await expect(rows).toHaveText(["aaab413313", "aabb413322", "abbb413313"]);
  expect(page.workers()).toHaveLength(1);
  await button(page, "Runs").click();
  await expect(rows.first()).toContainText("aabb");
  await page.getByLabel("Length").fill("40");
  await expect(page.getByRole("alert")).toContainText("27,487,764,474 such words");
  await page.getByLabel("Family").selectOption("fibonacci");
  await expect(rows).toHaveCount(40);
  await page.getByRole("link", { name: "abaab", exact: true }).click();
  await expect(field(page, "Word")).toHaveValue("abaab");
});

test("a survey of no size, or of too great a one, gets a message in place of the table", async ({
  page,
}) => {
  await visit(page, "view=survey&size=4");
  for (const [size, message] of [
    ["0", "a whole number, 1 or more"],
    ["1000", "The most that this family takes is 300"],
  ]) {
    await expect(page.locator(".survey tbody tr")).toHaveCount(3);
    await page.getByLabel("Length").fill(size);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.locator(".survey")).toHaveCount(0);
    await page.getByLabel("Length").fill("4");
  }
});
