import type { Options } from "tsup";

/** The build of a library package: ESM, CJS and types for each entry. */
export function library(entry: string[] = ["src/index.ts"]): Options {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    dts: true,
    clean: true,
    // Entries share chunks, so that a class is the same object through each of them.
    splitting: entry.length > 1,
  };
}
