import {
  bases,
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

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await field(page, "Word").press("Control+V");
}

test("pasted text goes through the reader", async ({ page }) => {
  await visit(page, "word=");
  await paste(page, "aabab\r\n");
  await expect(heading(page)).toHaveText("The left Lyndon tree of the Lyndon word aabab");
  await paste(page, "b\n");
  await expect(field(page, "Word")).toHaveValue("aababb");
  await paste(page, ">x demo\nacg\nTT\n");
  await expect(field(page, "Word")).toHaveValue("ACGTT");
  await field(page, "Word").fill("ab\n");
  await expect(field(page, "Word")).toHaveValue("ab");
  await paste(page, ">x\nAC\n>y\nCA\n");
  await expect(page.getByText("2 records in the file")).toBeVisible();
});

test("every view follows the open file", async ({ page }) => {
  await visit(page, "view=file");
  await openFile(page, "x.fa", ">one\nAACAC\n");
  await expect(picture(page)).toBeVisible();
  await go(page, "Runs");
  await expect(page.locator(".sentence")).toContainText("ACAC has period 2");
  await go(page, "Permutation");
  await expect(field(page, "Permutation")).toHaveValue("1 0 3 2");
  await go(page, "Download");
  await page.getByRole("radio", { name: "Newick" }).check();
  expect((await download(page, "Download Newick")).text).toBe("[forest one]\n((A,(A,C)),(A,C));\n");
  await page.reload();
  await expect(page.getByText("is not open")).toBeVisible();
  await button(page, "Type a word instead").click();
  await expect(field(page, "Word")).toHaveValue("babbababbaabb");
});

test("Permutation starts from the word, until it is edited", async ({ page }) => {
  await visit(page, "word=ababb");
  await go(page, "Permutation");
  await expect(field(page, "Permutation")).toHaveValue("0 2 3 1");
  await field(page, "Permutation").press("End");
  await page.keyboard.type(" 4");
  await expect(fact(page, "least")).toHaveText("ababbb");
});

test("all records can be searched, and sorted by length", async ({ page }) => {
  const contigs = Array.from(
    { length: 1407 },
    (_, k) => `>c${k + 1} ${k === 900 ? "Plasmid pX" : "contig"}\n${bases(k + 1)}\n`,
  );
  await visit(page, "view=file");
  await openFile(page, "assembly.fa", contigs.join(""));
  const records = page.getByRole("group", { name: "Records" }).getByRole("button");
  await page.getByRole("radio", { name: "Longest first" }).check();
  await expect(records.first()).toHaveText("1407. c1407 contig 1,407 letters");
  await page.getByRole("searchbox").fill("plasmid");
  await records.filter({ hasText: "Plasmid pX" }).click();
  await expect(records).toHaveCount(1);
  await expect(heading(page)).toContainText("c901: 901 letters");
});

test("a part is saved with its true nodes and positions", async ({ page }) => {
  await visit(page, "view=file&file=w.txt&range=1-8");
  await openFile(page, "w.txt", "ababbababbabac");
  await expect(picture(page)).toHaveAttribute("data-range", "1-8");
  expect((await download(page, "Save its subtrees as Newick")).text).toBe(
    "b@1;\n((a@2,b@3),b@4);\n(a@5,b@6);\na@7;\n",
  );
  const { name, text } = await download(page, "Save this part as SVG");
  expect(name).toBe("Line_1-left-1-8.svg");
  expect(text.match(/(?<=>)\d+(?=<\/text>)/g).join(" ")).toBe("1 2 3 4 5 6 7");
});

test("a link into the example reopens it, and Back undoes a zoom", async ({ page }) => {
  await visit(page, "view=file&file=lambda.fa&range=300-600");
  await expect(picture(page)).toHaveAttribute("data-range", "300-600");
  await button(page, "Zoom in").click();
  await expect(picture(page)).toHaveAttribute("data-range", "400-500");
  await page.goBack();
  await expect(picture(page)).toHaveAttribute("data-range", "300-600");
});

test("a sequence shows its repeats, canonical start and checksum, and gives BED", async ({
  page,
}) => {
  await visit(page, "view=file");
  await openFile(page, "p.fa", ">p\nGATTACAGGC\n>r\nTTctgctgctgctgA\n");
  await expect(fact(page, "checksum")).toHaveText("cdseguid=W7qsXOieYHtbLM5LBrQOoKcW_Zw");
  await expect(fact(page, "start")).toHaveText("6 along the other strand");
  expect((await download(page, "Download factors as BED")).text).toBe(
    "p\t0\t1\tfactor1\np\t1\t4\tfactor2\np\t4\t10\tfactor3\n",
  );
  await button(page, "2. r 15 letters").click();
  await expect(fact(page, "repeats")).toHaveText("1");
  await page.locator(".repeats").hover();
  await expect(page.locator(".caption")).toContainText(
    "repeat of AGC over 12 letters, positions 2 to 13",
  );
  expect((await download(page, "Download repeats as BED")).text).toBe("r\t2\t14\t(AGC)n\t4\t-\n");
});
