import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { readWords } from "@lyndon/reader";
import { families } from "@lyndon/testing";
import { GENOME } from "../../../config/genome";

export const CACHE = fileURLToPath(new URL("../.cache/", import.meta.url));
const ENGLISH = process.env.LYNDON_ENGLISH ?? "/usr/share/dictd/gcide.dict.dz";
const LENGTH = 16_000_000;

export interface Input {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The file's content, unpacked if it is gzip, or `undefined` with a note if it is missing. */
function readOptional(path: string, debianPackage: string): Uint8Array | undefined {
  if (!existsSync(path)) {
    console.error(`Skipping ${path}: install the Debian package ${debianPackage}.`);
    return undefined;
  }
  const content = readFileSync(path);
  return content[0] === 0x1f && content[1] === 0x8b ? gunzipSync(content) : content;
}

async function firstSequence(fasta: Uint8Array | undefined): Promise<Uint8Array | undefined> {
  if (fasta) for await (const { word } of readWords(fasta)) return word as Uint8Array;
  return undefined;
}

export function english(length: number): Uint8Array | undefined {
  return readOptional(ENGLISH, "dict-gcide")?.subarray(0, length);
}

const LOADERS: Record<string, () => Promise<Uint8Array | undefined> | Uint8Array | undefined> = {
  genome: () => firstSequence(readOptional(GENOME, "bowtie-examples")),
  english: () => english(LENGTH),
  // The start of an executable is symbol tables, and its code comes later.
  code: () => {
    const program = readFileSync(process.execPath);
    return program.subarray(program.length >> 2, (program.length >> 2) + 5_000_000);
  },
  binary: () => families.random(LENGTH),
  fibonacci: () => families.fibonacci(LENGTH),
  "thue-morse": () => families["thue-morse"](LENGTH),
  comb: () => families.comb(LENGTH),
};

export const INPUT_NAMES = Object.keys(LOADERS);

/** The named inputs that this machine has, one at a time. */
export async function* inputs(names: readonly string[]): AsyncGenerator<Input> {
  for (const name of names) {
    const bytes = await LOADERS[name]();
    if (bytes) yield { name, bytes: new Uint8Array(bytes) };
  }
}

/** Saves the input for another program to read, and returns the path. */
export function saved({ name, bytes }: Input): string {
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(CACHE + name, bytes);
  return CACHE + name;
}
