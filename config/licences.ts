// The licence notices of the third-party code in a bundle, found from the files that went into it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** If its name had "LICENSE" in it, pnpm would leave our own licence out of the tarball. */
export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license, author } = JSON.parse(read("package.json")) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map(read);
  if (texts.length === 0) {
    if (license === undefined) throw new Error(`${name} states no licence`);
    const by = typeof author === "object" ? author.name : (author ?? "its authors");
    texts.push(`Published by ${by} under the ${license} licence. The package has no licence file.`);
  }
  return [`${name} ${version}`, ...texts].join("\n\n");
}

/** The notices of the packages that hold these files, or "" if all the files are our own. */
export function noticesFor(files: Iterable<string>): string {
  const folders = Array.from(
    files,
    (file) =>
      /^[^\0]*node_modules\/(@[^/]+\/)?[^/.][^/]*/.exec(file.replaceAll("\\", "/"))?.[0] ?? [],
  );
  const notices = [...new Set([...new Set(folders.flat())].map(noticeOf))].sort();
  return notices.map((notice) => `${notice}\n`).join(`\n${"-".repeat(80)}\n\n`);
}

type Bundle = Record<string, { readonly type: string; readonly moduleIds?: readonly string[] }>;

interface BundlePlugin {
  readonly name: string;
  generateBundle(
    this: { emitFile(file: { type: "asset"; fileName: string; source: string }): unknown },
    options: unknown,
    bundle: Bundle,
  ): void;
}

const bundled = new Set<string>();

/** A plugin for Vite. Workers are bundled before their page, whose file of notices covers them too. */
export function licences(role: "page" | "worker"): BundlePlugin {
  return {
    name: "licences",
    generateBundle(_, bundle) {
      for (const id of Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds))
        bundled.add(id);
      if (role === "page")
        this.emitFile({ type: "asset", fileName: NOTICES_FILE, source: noticesFor(bundled) });
    },
  };
}
