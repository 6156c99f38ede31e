import { gzipSync } from "node:zlib";
import {
  bases,
  button,
  download,
  enter,
  expect,
  field,
  go,
  heading,
  openFile,
  picture,
  test,
  visit,
} from "./fixtures";

// Each part starts with a longer block of A than any before or in it, so each is one factor.
const genome = ["A".repeat(30), "A".repeat(40)].map((head) => `${head}C${bases(1_499_949)}T`);
const sequence = genome.join("");
const fasta = `>chr test\n${sequence.replace(/.{70}/g, "$&\n")}\n`;
const expectRange = (page, range) => expect(picture(page)).toHaveAttribute("data-range", range);

test.beforeEach(({ page }) => visit(page, "view=file"));

test("millions of letters open from an overview down to single letters", async ({ page }) => {
  const members = [fasta.slice(0, 1_000_001), fasta.slice(1_000_001)];
  await openFile(page, "big.fa.gz", Buffer.concat(members.map((m) => gzipSync(m, { level: 1 }))));
  await expect(heading(page)).toHaveText("chr: 2,999,972 letters in 2 Lyndon factors");
  await expectRange(page, "0-2999972");
  // The page holds a picture; the word and its forest stay in the worker.
  expect(page.workers()).toHaveLength(1);
  expect((await page.content()).length).toBeLessThan(200_000);

  await page.getByRole("button", { name: "1,499,991 letters at 1,499,981" }).click();
  await expectRange(page, "1499981-2999972");
  await page.keyboard.press("+");
  await expectRange(page, "1999978-2499975");
  await page.keyboard.press("ArrowLeft");
  await expectRange(page, "1874979-2374976");
  await button(page, "Single letters").click();
  await expect(picture(page).locator(".leaf").first()).toBeVisible();
  const range = await picture(page).getAttribute("data-range");
  const letters = sequence.slice(...range.split("-").map(Number));
  await expect(picture(page).locator(".leaf")).toHaveText([...letters]);

  await expect(page).toHaveURL(new RegExp(`file=big.fa.gz&range=${range}&`));
  await page.reload();
  await openFile(page, "big.fa.gz", fasta);
  await expectRange(page, range);
});

test("the pointer zooms to a node, and drags", async ({ page }) => {
  await openFile(page, "word.txt", "ababbababbabac");
  await expectRange(page, "0-14");
  const box = await picture(page).boundingBox();
  // The joints come root first, and the root's right child, ababbabac, next.
  const joint = await picture(page).locator(".joint").nth(1).boundingBox();
  await page.mouse.move(joint.x + 2, joint.y + 2);
  await expect(page.locator(".caption")).toContainText("Lyndon word of 9 letters");
  await page.mouse.click(joint.x + 2, joint.y + 2);
  await expectRange(page, "5-14");
  await page.mouse.move(box.x + 10, box.y + 200);
  await page.mouse.down();
  await page.mouse.move(box.x + 10 + box.width / 3, box.y + 200);
  await page.mouse.up();
  await expectRange(page, "2-11");
  await page.mouse.wheel(0, 400);
  await expectRange(page, "0-14");
});

for (const [shape, word, factors] of [
  ["a million deep", `${"a".repeat(999_999)}b`, "1 Lyndon factor"],
  ["a million trees", "a".repeat(1_000_000), "1,000,000 Lyndon factors"],
]) {
  test(`a forest ${shape} still makes a small picture`, async ({ page }) => {
    await openFile(page, "word.txt", word);
    await expect(heading(page)).toHaveText(`Line 1: 1,000,000 letters in ${factors}`);
    await expectRange(page, "0-1000000");
    expect((await page.content()).length).toBeLessThan(300_000);
    await enter(page.getByLabel("Go to position"), "999999");
    await expect(picture(page).locator(".leaf").last()).toHaveText(word.at(-1));
  });
}

test("reading shows progress, and Cancel ends the worker midway", async ({ page }) => {
  // Clicking from within the page, at the first sign of progress, leaves nothing to timing.
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      const fraction = document.querySelector("progress")?.value;
      if (!(fraction > 0)) return;
      observer.disconnect();
      document.body.dataset.cancelledAt = String(fraction);
      document.querySelector(".working button").click();
    });
    observer.observe(document.body, { subtree: true, attributes: true, childList: true });
  });
  await openFile(page, "big.fa", fasta);
  await expect(page.getByRole("status")).toHaveText("Cancelled.");
  await expect(page.locator("body")).toHaveAttribute("data-cancelled-at", /^0\.\d/);
  await expect.poll(() => page.workers().length).toBe(0);
  await button(page, "Start again").click();
  await expect(heading(page)).toContainText("2,999,972 letters");
});

test("a record can be picked, reordered and downloaded", async ({ page }) => {
  await openFile(page, "three.fa", ">one\r\nACac\r\n><b>two</b>\r\nAACC\r\n>none\r\n");
  await expect(heading(page)).toHaveText("one: 4 letters in 2 Lyndon factors");
  await button(page, "3. none 0 letters").click();
  await expect(heading(page)).toHaveText("none: 0 letters in 0 Lyndon factors");
  await button(page, "2. <b>two</b> 4 letters").click();
  await expect(heading(page)).toHaveText("<b>two</b>: 4 letters in 1 Lyndon factor");
  await page.getByRole("radio", { name: "Newick" }).check();
  expect((await download(page, "Download Newick")).text).toBe(
    "[forest <b>two</b>]\n((A,(A,C)),C);\n",
  );
  await page.getByText("Reading options").click();
  await field(page, "Alphabet order").fill("C");
  await expect(heading(page)).toContainText("4 Lyndon factors");
});

test("any of many records can be reached", async ({ page }) => {
  const lines = Array.from({ length: 700 }, (_, k) => `a${"🍎".repeat(k + 1)}`);
  await openFile(page, "lines.txt", lines.join("\n"));
  await enter(page.getByLabel("Any record, by number"), "650");
  await expect(heading(page)).toHaveText("Line 650: 651 letters in 1 Lyndon factor");
});

test("the reader's errors are shown, with the way out", async ({ page }) => {
  const whole = gzipSync(`>one\n${bases(5000)}\n`);
  for (const [name, content, message] of [
    ["cut.fa.gz", whole.subarray(0, 700), /cut\.fa\.gz.*gzip/],
    ["trailer.fa.gz", whole.subarray(0, -3), /trailer\.fa\.gz.*gzip/],
    ["x.bz2", "BZh91AY&SY\0\0", /bzip2/],
    ["empty.txt", "", /empty\.txt holds no words/],
    ["old.txt", Buffer.from("café au lait", "latin1"), /old\.txt.*encoding.*Reading options/],
  ]) {
    await openFile(page, name, content);
    await expect(page.getByRole("alert")).toContainText(message);
  }
  await page.locator("summary").click();
  await page.getByLabel("Encoding").selectOption("windows-1252");
  await expect(picture(page).locator(".leaf")).toHaveText([..."café␣au␣lait"]);
  await page.getByRole("combobox", { name: "Input" }).selectOption("bytes");
  await page.getByLabel("Encoding").selectOption("");
  await expect(heading(page)).toContainText("old.txt: 12 letters");
});

test("a file that is dropped anywhere opens, and so does the example", async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["banana"], "dropped.txt"));
    return transfer;
  });
  await go(page, "Step by step");
  await page.locator("footer").dispatchEvent("drop", { dataTransfer });
  await expect(heading(page)).toHaveText("Line 1: 6 letters in 4 Lyndon factors");
  await button(page, "Try phage lambda").click();
  await expect(heading(page)).toContainText("48,502 letters");
});

test("a file that looks like something else gets a warning, and a setting settles it", async ({
  page,
}) => {
  const warning = page.getByRole("status").filter({ hasText: "This looks like" });
  await page.getByText("Reading options", { exact: true }).click();
  await openFile(page, "bases.txt", "TTGACAGCAGCAG\nCAGCAGCAGTT\n");
  await expect(warning).toContainText("Choose “One sequence, with no header” under Input");
  await page.getByRole("combobox", { name: "Input" }).selectOption("sequence");
  await expect(heading(page)).toContainText("sequence: 24 letters");
  await expect(warning).toHaveCount(0);

  await openFile(page, "numbers.txt", "3 1 2 10\n");
  await page.getByRole("combobox", { name: "Input" }).selectOption("integers");
  await expect(heading(page)).toHaveText("Line 1: 4 letters in 2 Lyndon factors");
  await expect(picture(page).locator(".leaf")).toHaveText(["3", "1", "2", "10"]);
});

test("GenBank opens, also from gzip that is padded with zeros", async ({ page }) => {
  const genbank = "LOCUS       pX 10 bp DNA\nORIGIN\n        1 acaggcgatt\n//\n";
  await openFile(page, "p.gb.gz", Buffer.concat([gzipSync(genbank), Buffer.alloc(512)]));
  await expect(heading(page)).toHaveText("pX: 10 letters in 1 Lyndon factor");
});
