import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

interface Manifest {
  readonly private?: boolean;
  readonly exports?: Record<string, unknown>;
  readonly version: string;
}

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

export function folderOf(name: string): string {
  return join(ROOT, "packages", name);
}

/** The folder names of the packages that get published. */
export const PUBLIC_PACKAGES = readdirSync(join(ROOT, "packages")).filter(
  (name) => !manifestIn(folderOf(name)).private,
);

/** Those of them that are imported, not run. */
export const LIBRARIES = PUBLIC_PACKAGES.filter(
  (name) => manifestIn(folderOf(name)).exports?.["."],
);

/** The public entries of the libraries, each with the name of its report and its source's folder. */
export const ENTRIES = LIBRARIES.flatMap((library) => [
  { library, name: library, file: "index", folder: "src" },
  ...["node", "web"]
    .filter((file) => manifestIn(folderOf(library)).exports?.[`./${file}`])
    .map((file) => ({ library, name: `${library}-${file}`, file, folder: `src/${file}` })),
]);

export type Entry = (typeof ENTRIES)[number];

/** A new folder outside the checkout. */
export function scratchFolder(): string {
  return mkdtempSync(join(tmpdir(), "lyndon-check-"));
}

/** Runs a program and returns its standard output. Throws, with all it printed, if it fails. */
export function run(cwd: string, program: string, ...args: string[]): string {
  // What the package manager running these checks has set would change how a nested one behaves.
  const inherited =
    /^npm_(package_|lifecycle_|command|execpath|config_(user_agent|local_prefix))|^NODE_PATH/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !inherited.test(key)),
  );
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  throw new Error(`${[program, ...args].join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
}
