import { chmodSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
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
    entryPoints: [join(root, "src/all-commands.ts")],
    outfile: join(bin, "lyndon.cjs"),
    banner: { js: "#!/usr/bin/env node" },
    bundle: true,
    format: "cjs",
    platform: "node",
    conditions: ["@lyndon/source"],
  });
  chmodSync(join(bin, "lyndon.cjs"), 0o755);
  symlinkSync("lyndon.cjs", join(bin, "lyndon"));
  project.provide("bin", bin);
  return () => rmSync(bin, { recursive: true });
}
