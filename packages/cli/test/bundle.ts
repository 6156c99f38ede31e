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
  await build({
    entryPoints: [join(root, "src/lyndon.ts")],
    outfile: join(bin, "lyndon.cjs"),
    bundle: true,
    format: "cjs",
    platform: "node",
    conditions: ["@lyndon/source"],
  });
  symlinkSync("lyndon.cjs", join(bin, "lyndon"));
  project.provide("bin", bin);
  return () => rmSync(bin, { recursive: true });
}
