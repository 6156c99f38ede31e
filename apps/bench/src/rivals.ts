// The native programs: baseline.c, and peers that are given as commands.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CACHE } from "./inputs";

/** Runs `command FILE`, which prints one JSON object of numbers. */
export function runRival(command: string, file: string): Record<string, number | undefined> {
  return JSON.parse(execFileSync(command, [file], { encoding: "utf8" })) as Record<string, number>;
}

export function compileBaseline(): string {
  mkdirSync(CACHE, { recursive: true });
  const source = fileURLToPath(new URL("../baseline.c", import.meta.url));
  const program = `${CACHE}baseline`;
  try {
    execFileSync(process.env.CC ?? "cc", ["-O3", "-march=native", source, "-o", program]);
  } catch (cause) {
    throw new Error("Cannot compile baseline.c: install a C compiler, or name one in CC.", {
      cause,
    });
  }
  return program;
}
