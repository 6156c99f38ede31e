// What the visitor has begun outlives the view in which it began.
import { utimes, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import {
  bases,
  button,
  download,
  expect,
  field,
  go,
  heading,
  openFile,
  picture,
  savedBy,
  test,
  visit,
} from "./fixtures";

test("a typed permutation is kept until the word changes", async ({ page }) => {
  await visit(page, "word=ababb");
  await go(page, "Permutation");
  await field(page, "Permutation").fill("0 2 1 4 6 5 3 7");
  for (const view of ["Forest", "Survey", "Permutation"]) await go(page, view);
  await expect(field(page, "Permutation")).toHaveValue("0 2 1 4 6 5 3 7");
  await button(page, "Use the permutation of your word").click();
  await expect(field(page, "Permutation")).toHaveValue("0 2 3 1");
  await field(page, "Permutation").fill("0");
  await go(page, "Forest");
  await field(page, "Word").fill("aab");
  await go(page, "Permutation");
  await expect(field(page, "Permutation")).toHaveValue("1 0");
});

test("Back returns to the link that was opened", async ({ page }) => {
  await visit(page, "word=aabb&view=compare");
  await field(page, "Word").fill("");
  await field(page, "Word").pressSequentially("banana");
  await expect(page).toHaveURL(/word=banana/);
  await page.evaluate(() => history.back());
  await expect(field(page, "Word")).toHaveValue("aabb");
  await page.evaluate(() => history.forward());
  await expect(field(page, "Word")).toHaveValue("banana");
});

test("a download goes on in another view", async ({ page }) => {
  await visit(page, "view=file&format=newick");
  await openFile(page, "big.fa.gz", gzipSync(`>chr1\n${bases(500_000)}\n`));
  await expect(picture(page)).toBeVisible();
  const { name, text } = await savedBy(page, async () => {
    // Both clicks come before the worker can have started.
    const shown = await button(page, "Download Newick").evaluate(async (start) => {
      start.click();
      document.querySelector('nav a[href*="survey"]').click();
      await new Promise((resolve) => setTimeout(resolve));
      return [".overview", ".downloads"].map((part) => !!document.querySelector(part));
    });
    expect(shown).toEqual([false, true]);
  });
  expect(name).toBe("chr1-left.nwk");
  expect(text.replace(/[^ACGT]/g, "") === bases(500_000)).toBe(true);
  await expect(page.locator(".downloads")).toHaveCount(0);
});

test("the records before a bad one can be picked, and each is saved under its name", async ({
  page,
}) => {
  await visit(page, "view=file&format=newick");
  await openFile(page, "r.fq", "@a/1\nAC\n+\nII\n@..b\nCA\n+\nII\n@bad\nAC\n+\nIII\n");
  await expect(page.getByText("Only 2 records could be read")).toContainText("bad");
  expect(await download(page, "Download Newick")).toEqual({
    name: "a_1-left.nwk",
    text: "[forest a/1]\n(A,C);\n",
  });
  await button(page, "2. ..b 2 letters").click();
  await expect(heading(page)).toContainText("..b: 2 letters");
  await go(page, "Download");
  expect(await download(page, "Download Newick")).toEqual({
    name: "b-left.nwk",
    text: "[forest ..b]\nC;\nA;\n",
  });
});

test("a file that has changed since it was opened gets a message", async ({ page }) => {
  const path = test.info().outputPath("x.fa");
  await writeFile(path, ">a\nAC\n>b\nCA\n");
  await visit(page, "view=file");
  await page.getByLabel("Choose a file").setInputFiles(path);
  await expect(heading(page)).toContainText("a: 2 letters");
  await writeFile(path, ">a\nAC\n>b\nGG\n");
  await utimes(path, 1, 1);
  await button(page, "2. b 2 letters").click();
  await expect(page.getByRole("alert")).toContainText("x.fa has been changed or moved");
});
