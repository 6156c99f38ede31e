import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder that holds the command as `lyndon`, and the tests' scratch folders. */
    bin: string;
  }
}

/** Builds the command from the sources of all packages, so that the tests need no build. */
export default async function setup(project: TestProject) {
  const bin = mkdtempSync(join(tmpdir(), "lyndon-cli-"));
  const { root } = project.config;
  symlinkSync(join(root, "node_modules"), join(bin, "node_modules"));
  await build({
    entryPoints: [join(root, "src/lyndon.ts")],
    outdir: bin,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    conditions: ["@lyndon/source"],
    external: ["commander"],
  });
  symlinkSync("lyndon.mjs", join(bin, "lyndon"));
  project.provide("bin", bin);
  return () => rmSync(bin, { recursive: true });
}
