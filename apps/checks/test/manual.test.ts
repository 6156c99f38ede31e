import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { commandsIn, examplesIn, withAssertions } from "../src/examples";
import { folderOf, ROOT, run, scratchFolder } from "../src/workspace";

const scratch = scratchFolder();
mkdirSync(join(scratch, "bin"));
mkdirSync(join(scratch, "node_modules"));
symlinkSync(join(folderOf("cli"), "dist/lyndon.js"), join(scratch, "bin/lyndon"));
symlinkSync(join(ROOT, "packages"), join(scratch, "node_modules/@lyndon"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A folder for one page's examples, which may leave files for the page's later ones. */
function folderFor(page) {
  const folder = join(scratch, page.replaceAll("/", "-"));
  cpSync(join(ROOT, "examples"), join(folder, "examples"), {
    recursive: true,
    filter: (path) => !path.endsWith("node_modules"),
  });
  return folder;
}

function runModule(folder, code) {
  writeFileSync(join(folder, "example.mjs"), withAssertions(code));
  return run(folder, process.execPath, "example.mjs");
}

test("an example that claims a wrong value fails", () => {
  expect(() => runModule(scratch, "1 + 1; // => 3")).toThrow(/AssertionError/);
  expect(() => runModule(scratch, "const two = 1 + 1;\n// => 3")).toThrow(/AssertionError/);
});

test("the README shows what its first command prints", () => {
  const readme = readFileSync(join(ROOT, "README.md"), "utf8");
  const [, args, shown] = /-s lyndon (.*?)\n.*?```text\n(.*?)```/s.exec(readme);
  expect(run(ROOT, join(scratch, "bin/lyndon"), ...args.split(" "))).toBe(shown);
});

describe.each(run(ROOT, "git", "ls-files", "*.md").trim().split("\n"))("%s", (page) => {
  const markdown = readFileSync(join(ROOT, page), "utf8");
  const folder = folderFor(page);

  test("links to files that exist", () => {
    const prose = markdown.replace(/^```.*?^```$/gms, "").replace(/`[^`\n]*`/g, "");
    const targets = Array.from(
      prose.matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g),
      (link) => link[1],
    );
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });

  if (/^docs\/[^/]+$/.test(page) && examplesIn(markdown).length > 0)
    test("leads to the install", () => expect(markdown).toContain("](../README.md#install)"));

  for (const { language, line, code } of examplesIn(markdown)) {
    test(`the example at line ${line} does what it says`, () => {
      if (language === "js") {
        expect(() => runModule(folder, code)).not.toThrow();
        return;
      }
      const env = { ...process.env, PATH: join(scratch, "bin") + delimiter + process.env.PATH };
      for (const { command, output } of commandsIn(code)) {
        // A page shows a command that fails as `command || echo "exit $?"`.
        const args = ["-o", "pipefail", "-c", command];
        const result = spawnSync("bash", args, { cwd: folder, env, encoding: "utf8" });
        expect(result.status, `${command}\n${result.stderr}`).toBe(0);
        expect(result.stdout.trimEnd(), command).toBe(output.trimEnd());
      }
    });
  }
});
