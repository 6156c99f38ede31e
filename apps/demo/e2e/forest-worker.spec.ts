import { fileURLToPath } from "node:url";
import { build, defaultClientConditions } from "vite";
import { FOLDER, SITE } from "../../../config/serve-site";
import { bases, expect, test } from "./fixtures";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// The test has a small page of its own, which is served from a folder beside the explorer.
test.beforeAll(async () => {
  await build({
    root: pathOf("forest-worker"),
    configFile: false,
    base: "./",
    logLevel: "warn",
    resolve: { conditions: ["@lyndon/source", ...defaultClientConditions] },
    build: { outDir: pathOf(`../${SITE}/${FOLDER}forest-worker`), emptyOutDir: true },
  });
});

for (const kind of ["plain", "compact", "grown"]) {
  test(`a ${kind} forest passes from a Worker to the page`, async ({ page }) => {
    await page.goto("./forest-worker/");
    const fromWorker = (word) =>
      page.evaluate((job) => globalThis.fromWorker(...job), [kind, word]);

    const tree = "((a,(a,😀)),😀);";
    expect(await fromWorker("aa😀😀")).toEqual({ received: tree, original: tree, bytesLeft: 0 });

    const genome = bases(200_000);
    const { received, original } = await fromWorker(genome);
    expect(received.replace(/[^ACGT]/g, "") === genome).toBe(true);
    expect(received === original).toBe(true);
  });
}
