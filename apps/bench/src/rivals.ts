// The native programs: baseline.c, newick.c, and peers that are given as commands.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CACHE } from "./inputs";

export interface Timing {
  /** Nanoseconds per letter, or in the suite `lie` per call. */
  readonly ns: number;
  /** A number that sums up the result. */
  readonly check?: number;
  /** A result that agrees only to rounding. */
  readonly values?: number[];
}

/** Runs a command, which prints its timing as JSON. */
export function runRival(program: string, ...args: string[]): Timing {
  return JSON.parse(execFileSync(program, args, { encoding: "utf8" })) as Timing;
}

/** Compiles one of the C programs beside the sources, and gives its path. */
export function compileYardstick(name: "baseline" | "newick"): string {
  mkdirSync(CACHE, { recursive: true });
  const source = fileURLToPath(new URL(`../${name}.c`, import.meta.url));
  const program = `${CACHE}${name}`;
  try {
    execFileSync(process.env.CC ?? "cc", ["-O3", "-march=native", source, "-o", program]);
  } catch (cause) {
    throw new Error(`Cannot compile ${name}.c: install a C compiler, or name one in CC.`, {
      cause,
    });
  }
  return program;
}
