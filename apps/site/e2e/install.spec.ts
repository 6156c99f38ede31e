// A new user's first steps: the README's install, and then examples as the Copy button gives them.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@lyndon/demo/fixtures";
import { REPOSITORY } from "../src/places";

const scratch = mkdtempSync(join(tmpdir(), "lyndon-install-"));
test.afterAll(() => rmSync(scratch, { recursive: true }));

/** Runs lines in a shell that knows nothing of this checkout but turbo's results. */
function shell(folder, lines) {
  const own = Object.entries(process.env).filter(
    ([key]) =>
      !/^(npm_(package|lifecycle|command|execpath|config_(user_agent|local_prefix))|NODE_PATH)/i.test(
        key,
      ),
  );
  const PATH = process.env.PATH.split(":")
    .filter((path) => !path.startsWith(REPOSITORY))
    .join(":");
  const env = {
    ...Object.fromEntries(own),
    PATH,
    TURBO_CACHE_DIR: join(REPOSITORY, ".turbo/cache"),
  };
  mkdirSync(join(scratch, folder), { recursive: true });
  return execFileSync("bash", ["-ec", lines], {
    cwd: join(scratch, folder),
    env,
    encoding: "utf8",
    stdio: "pipe",
  });
}

async function copied(page, path, text) {
  await page.goto(path, { waitUntil: "networkidle" });
  const block = page.locator('div[class*="language-"]', { hasText: text }).first();
  await block.hover();
  await block.locator("button.copy").click();
  await expect(block.locator("button.copied")).toHaveCount(1);
  return page.evaluate(() => navigator.clipboard.readText());
}

test("after the README's install, what the Copy button gives runs unchanged", async ({
  page,
  context,
}) => {
  test.setTimeout(1_200_000);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  shell(".", `git clone --quiet '${REPOSITORY}' clone`);
  const install = (await copied(page, "./", "install.js")).replace("/path/to/your", scratch);
  const commands = await copied(page, "docs/lie.html", "pen.csv");
  const plasmids = await copied(page, "docs/rotations.html", "--checksum");
  const program = await copied(page, "docs/repeats.html", "Prints the same as");

  const printed = shell("project", `{ ${install}\n} >&2\n${commands}\n${plasmids}`);
  expect(printed).toMatch(/^stroke,.*\nL,3,2,3\nV,2,0,2\npA\tcdseguid=.*\npB\t.*\npC\t.*\n$/);
  writeFileSync(join(scratch, "project/example.mjs"), program);
  const repeats = shell("project", "node example.mjs");
  expect(repeats).toContain("(ACCGGC)n");
  expect(repeats).toBe(shell("project", `npx ${/as: (.*)/.exec(program)[1]}`));

  shell("small", `${install.split("\n")[0]} trees`);
  expect(readdirSync(join(scratch, "small/node_modules/@lyndon"))).toEqual(["core", "trees"]);
});
