import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { deadLinks } from "../src/dead-links";
import { siteLink } from "../src/links";
import { REPOSITORY } from "../src/places";

test("a link to the repository becomes one to a page or a source, unless it is dead", () => {
  const from = (href) => siteLink(href, join(REPOSITORY, "docs/paper.md")).href;
  expect(["../packages/core", "lie.md#limits", "../LICENSE", "#top"].map(from)).toEqual([
    "/packages/core/index.md",
    "/docs/lie.md#limits",
    "/source/LICENSE.html",
    "#top",
  ]);
  expect(["../apps/demo/index.html", "../examples/lambda.fa"].map(from)).toEqual([
    "/explore/",
    "/examples/lambda.fa",
  ]);
  expect(() => from("nothing.md")).toThrow("dead link");
});

test("finds links to missing files and places, and links that leave the base", () => {
  const folder = mkdtempSync(join(tmpdir(), "lyndon-site-"));
  const [live, dead] = [
    ["a/", "/sub/a/#here", "a/#word=ab", "https://example.org/x"],
    ["b.html", "a/#gone", "/a/"],
  ];
  mkdirSync(join(folder, "a"));
  writeFileSync(join(folder, "a/index.html"), '<h1 id="here"></h1>');
  writeFileSync(
    join(folder, "index.html"),
    [...live, ...dead].map((href) => `<a href="${href}"></a>`).join(""),
  );
  expect(deadLinks(folder, "/sub/")).toEqual(dead.map((href) => `index.html: ${href}`));
  rmSync(folder, { recursive: true });
});

test("finds a name that leads to the entry of its namesake", () => {
  const folder = mkdtempSync(join(tmpdir(), "lyndon-site-"));
  mkdirSync(join(folder, "docs/api"), { recursive: true });
  const links = ["#runs", "#runs-1"].map((href) => `<a href="${href}"><code>Runs</code></a>`);
  const page = `<h3 id="runs">runs()</h3><h3 id="runs-1">Runs</h3>${links.join("")}`;
  writeFileSync(join(folder, "docs/api/a.html"), page);
  expect(deadLinks(folder, "/")).toEqual(["docs/api/a.html: #runs"]);
  rmSync(folder, { recursive: true });
});
