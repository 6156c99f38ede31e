import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { AXE, bases, expect, faultsOf, openFile, test, visit } from "./fixtures";

const STATES = [
  "word=",
  "word=babbababbaabb&order=a&node=4-9",
  `word=${bases(60)}`,
  "word=babbababbaabb&view=steps&step=18",
  "word=babbababbaabb&view=compare&node=9-13",
  "word=aababaababb&view=runs",
  "word=aabb&view=download",
  "word=aabb&view=download&format=json",
  "view=permutation",
  "view=permutation&psp=1,1",
  "view=file",
  "word=Zoo&rows=suffix,lyndon,bbwt,least,factors&from1=1",
  `word=${bases(299)}`,
  "word=banana&view=permutation&from=word",
  "view=survey",
  "view=runs&subject=file&file=lambda.fa",
];

for (const width of [1280, 375]) {
  test(`every view fits and passes axe in both themes, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.addInitScript({ path: AXE });
    for (const state of STATES) {
      await visit(page, state);
      await page.reload();
      await expect(page.locator("h2").first()).toBeVisible();
      expect.soft(await faultsOf(page), state).toEqual([]);
    }
    await visit(page, "view=file");
    await page.getByText("Reading options").click();
    await openFile(page, "two.fa", `>${"long-name".repeat(9)}\n${bases(20_000)}\n>b\nAC\n`);
    await expect(page.locator(".overview svg")).toBeVisible();
    expect.soft(await faultsOf(page), "an open file").toEqual([]);
  });
}

test("ships the whole licence of each library in the page and its workers", async ({ page }) => {
  await page.goto("./");
  const notices = await (await page.request.get("THIRD-PARTY-NOTICES.txt")).text();
  for (const name of [
    "preact",
    "../../../node_modules/fflate",
    "../../../node_modules/@noble/hashes",
  ])
    expect(notices).toContain(readFileSync(`node_modules/${name}/LICENSE`, "utf8").trim());
});

test("the first load, from a sub-path, is at most 100 KB gzipped", async ({ page }) => {
  const responses = [];
  page.on("response", (response) => responses.push(response));
  await page.goto("./", { waitUntil: "networkidle" });
  await expect(page.locator(".leaf")).toHaveCount(13);
  expect(new URL(page.url()).pathname).toBe("/any/sub/path/");
  const types = responses.map((response) => response.request().resourceType());
  expect(types).toEqual(expect.arrayContaining(["document", "script", "stylesheet"]));
  let bytes = 0;
  for (const response of responses) bytes += gzipSync(await response.body()).length;
  test.info().annotations.push({ type: "gzipped bytes", description: String(bytes) });
  expect(bytes).toBeLessThanOrEqual(100_000);
});
