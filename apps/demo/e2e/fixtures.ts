import { mkdir, readdir, readFile, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";

export { expect };

/** Every test fails on a console error, and on any request but a read of the app's own files. */
export const test = base.extend({
  context: async ({ context, baseURL }, use) => {
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("dialog", (dialog) => {
      faults.push(`A dialog opened: ${dialog.message()}`);
      return dialog.dismiss();
    });
    await context.route("**", (route) => {
      const request = route.request();
      if (request.url().startsWith(baseURL) && request.method() === "GET") return route.continue();
      faults.push(`${request.method()} ${request.url()}`);
      return route.abort();
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

export const PAPER_TREE = "ababbababbabac";

export const visit = (page, hash) => page.goto(`./#${hash}`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const tree = (page, name) => page.getByRole("listbox", { name, exact: true });
export const node = (scope, key) => scope.locator(`g[data-key="${key}"]`);
export const go = (page, name) => page.getByRole("link", { name, exact: true }).click();
export const picture = (page) => page.locator(".overview svg");
export const fact = (page, name) => page.locator(`[data-fact="${name}"]`);
export const heading = (page) => page.locator("h2:visible").last();

export const expectRow = (page, name, values) =>
  expect(page.locator(`[data-row="${name}"] td`)).toHaveText(values.split(" "));

/** Expects the spans of the nodes that a locator finds, from left to right. */
export const expectKeys = (nodes, keys) =>
  expect.poll(() => nodes.evaluateAll((all) => all.map((each) => each.dataset.key))).toEqual(keys);

/** The name and the text of the file that the page saves after `action`. */
export async function savedBy(page, action) {
  const folder = test.info().project.use.launchOptions.downloadsPath;
  if (!folder) {
    const [saved] = await Promise.all([page.waitForEvent("download"), action()]);
    return { name: saved.suggestedFilename(), text: await readFile(await saved.path(), "utf8") };
  }
  // Playwright does not report Firefox's downloads. A file is empty until it is complete.
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  await action();
  let saved;
  await expect(async () => {
    const [name, ...partial] = await readdir(folder);
    saved = { name, text: await readFile(join(folder, name), "utf8") };
    expect(partial.length === 0 && saved.text !== "").toBe(true);
  }).toPass({ timeout: 60_000 });
  return saved;
}

export const download = (page, name) => savedBy(page, () => button(page, name).click());

/** Types over what a field holds, and presses Enter. */
export async function enter(input, text) {
  await input.clear();
  await input.pressSequentially(text);
  await input.press("Enter");
}

export const openFile = (page, name, content) =>
  page.getByLabel("Choose a file").setInputFiles({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(content),
  });

/** The same bases for the same length, always. */
export function bases(length) {
  const bytes = Buffer.alloc(length);
  for (let k = 0, state = 1; k < length; k++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    bytes[k] = "ACGT".charCodeAt(state >>> 30);
  }
  return bytes.toString("latin1");
}

export const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

const AXE_RUNS = {
  light: "{}",
  // The dark theme changes nothing but colours.
  dark: "{ runOnly: ['color-contrast', 'link-in-text-block'] }",
};

/** Serious findings of axe, which the page must have loaded, in both themes, and any overflow. */
export async function faultsOf(page) {
  const faults = [];
  const inks = new Set();
  for (const [colorScheme, options] of Object.entries(AXE_RUNS)) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html.dark")).toHaveCount(Number(colorScheme === "dark"));
    // The colours need not fade in.
    await page.evaluate(() => {
      for (const animation of document.getAnimations())
        if (animation instanceof CSSTransition) animation.finish();
    });
    inks.add(await page.evaluate(() => getComputedStyle(document.body).color));
    const { violations } = await page.evaluate(
      `axe.run({ resultTypes: ['violations'], ...${options} })`,
    );
    for (const { id, impact, nodes } of violations) {
      if (impact === "serious" || impact === "critical")
        faults.push(...nodes.map(({ html }) => `${colorScheme}, ${id}: ${html}`));
    }
  }
  expect([...inks].map((ink) => Number(/\d+/.exec(ink)[0]) > 128)).toEqual([false, true]);
  if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
    faults.push("The page is wider than the screen");
  return faults;
}
