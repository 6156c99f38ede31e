// A setting either shows on the screen where it has an effect, or has no effect there.
import {
  button,
  download,
  expect,
  fact,
  field,
  go,
  heading,
  openFile,
  picture,
  test,
  visit,
} from "./fixtures";

const settings = (page) => page.locator(".settings");
const countFromOne = (page) => page.getByRole("checkbox", { name: "Count from 1" });

test.describe("a setting of one word or file", () => {
  test("is forgotten by the next file", async ({ page }) => {
    await visit(page, "view=file");
    await page.getByText("Reading options").click();
    for (const name of ["x.fa", "lambda.fa"]) {
      await openFile(page, name, ">x\nACGT\n");
      await page.getByRole("combobox", { name: "Input" }).selectOption("bytes");
      await page.getByLabel("Keep case").check();
      await expect(settings(page)).toContainText("read as “Raw bytes”");
      await button(page, "Try phage lambda").click();
      await expect(heading(page)).toContainText("48,502 letters in 16 Lyndon factors");
      await expect(settings(page)).toHaveCount(0);
    }
  });

  test("is kept for the file that a link names", async ({ page }) => {
    await visit(page, "view=file&file=x.fa&input=bytes");
    await openFile(page, "x.fa", ">x\nACGT\n");
    await expect(heading(page)).toContainText("8 letters");
  });

  test("is stated beside each result that it changes", async ({ page }) => {
    await visit(page, "word=ba");
    await page.getByLabel("Descending order").check();
    await go(page, "Permutation");
    await expect(settings(page)).toContainText("descending order");
    await go(page, "Open a file");
    await button(page, "Try phage lambda").click();
    await expect(heading(page)).toContainText("10 Lyndon factors");
    await expect(settings(page)).toContainText("descending order");
    await go(page, "Forest");
    await button(page, "Use the defaults").click();
    await expect(heading(page)).toContainText("16 Lyndon factors");
  });

  test("a zoom into a short record chooses the letters of Runs, but not in older links", async ({
    page,
  }) => {
    await visit(page, "view=file&file=w.txt&range=5-11");
    await openFile(page, "w.txt", "ababbababbabac");
    await go(page, "Runs");
    await expect(page.locator(".leaf")).toHaveText([..."ababba"]);
    await expect(page.getByRole("option", { name: "abab at 5" })).toBeVisible();
    await go(page, "Forest");
    await expect(page.locator(".leaf")).toHaveCount(14);
    await visit(page, "view=runs&subject=file&file=w.txt&range=5-11&part=5-11");
    await expect(page.locator(".leaf")).toHaveCount(14);
  });
});

test.describe("counting from 1", () => {
  test("is said not to reach saved data", async ({ page }) => {
    const notes = page.getByText("The page counts from 1, but");
    await visit(page, "word=ab&view=download&format=newick&labels=positions");
    await expect(notes).toHaveCount(0);
    await countFromOne(page).check();
    await expect(notes).toContainText("these files count from 0");
    expect((await download(page, "Download Newick")).text).toBe("(0,1);\n");
    await visit(page, "view=file&file=lambda.fa&format=json&from1=1");
    await expect(notes).toHaveText([/Newick/, /BED/, /JSON/]);
  });

  test("reaches the messages", async ({ page }) => {
    await visit(page, "view=permutation&from1=1");
    for (const [text, message] of [
      ["1 3 3", "from 1 to 3 once, but 3 appears twice"],
      ["1 5 2", "5 is not one of them"],
      ["2 1 6 4 3 5 7", /prefix of rank 3 does not end at position 6/],
      ["312", '"312" is one number'],
    ]) {
      await field(page, "Permutation").fill(text);
      await expect(page.getByRole("alert")).toContainText(message);
    }
    await go(page, "Open a file");
    await openFile(page, "p.fa", ">p\nACET\n");
    await expect(page.getByText("has no complement")).toContainText("position 3");
  });

  test("can be switched to fit the numbers that were typed", async ({ page }) => {
    await visit(page, "view=permutation");
    await field(page, "Permutation").fill("1 3 2 5 7 6 4 8");
    await countFromOne(page).check();
    await expect(field(page, "Permutation")).toHaveValue("1 3 2 5 7 6 4 8");
    await expect(fact(page, "least")).toHaveText("abacabadb");
    await field(page, "Permutation").fill("1 0");
    await button(page, "Count from 0").click();
    await expect(fact(page, "least")).toHaveText("aab");
  });
});

test("a record that the file lacks gets a message", async ({ page }) => {
  await visit(page, "view=file&file=x.fa&record=5000");
  await openFile(page, "x.fa", ">a\nAC\n".repeat(2000));
  await expect(page.getByText("There is no record 5,000")).toContainText("2,000");
});

test("a circular record has its repeats across the origin", async ({ page }) => {
  await visit(page, "view=file");
  await openFile(page, "c.fa", ">c topology=circular\nCAGCAGTTTCAGCAG\n>l\nCAGCAGTTTCAGCAG\n");
  await expect(fact(page, "repeats")).toHaveText("1");
  expect((await picture(page).locator(".repeats").getAttribute("d")).match(/M/g)).toHaveLength(2);
  const { name, text } = await download(page, "Download repeats as BED");
  expect(name).toBe("c-repeats.bed");
  expect(text.match(/^c\t\d+\t\d+/gm).sort()).toEqual(["c\t0\t6", "c\t9\t15"]);
  await button(page, "2. l 15 letters").click();
  await expect(fact(page, "repeats")).toHaveText("0");
});
