// Files of the size that people run commands on, made from one bacterial genome and from English.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { gzipSync } from "node:zlib";
import { seeded } from "@lyndon/testing";
import { CACHE } from "./inputs";

const GAP = { start: 120e6, end: 138e6 };
const READ_BASES = 150;
const BLOCK = 6e6;

/** The path of a cached file, which `write` makes if it is missing. */
function cached(
  name: string,
  write: (append: (data: string | Uint8Array) => void) => void,
): string {
  const path = CACHE + name;
  if (existsSync(path)) return path;
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${path}.part`, "");
  write((data) => {
    appendFileSync(`${path}.part`, data);
  });
  renameSync(`${path}.part`, path);
  return path;
}

/** One FASTA record in lines of 60: the genome over and over, 2% of it changed, with a gap of N. */
export function chromosomeFile(genome: Uint8Array, bases = 250e6): string {
  return cached(`chromosome-${bases}.fa`, (append) => {
    const random = seeded(1);
    append(">chromosome\n");
    for (let start = 0; start < bases; start += BLOCK) {
      const block = Buffer.alloc(Math.min(BLOCK, bases - start));
      for (let k = 0; k < block.length; k++) {
        const at = start + k;
        const base = random(50) === 0 ? "ACGT".charCodeAt(random(4)) : genome[at % genome.length];
        block[k] = at >= GAP.start && at < GAP.end ? 0x4e : base;
      }
      append(block.toString("latin1").replace(/.{1,60}/g, "$&\n"));
    }
  });
}

/** FASTQ records from random places in the genome. */
export function readsFile(genome: Uint8Array, count = 1e6): string {
  return cached(`reads-${count}.fq`, (append) => {
    const random = seeded(2);
    const text = Buffer.from(genome).toString("latin1");
    const scores = Array.from({ length: 4096 }, () => String.fromCharCode(53 + random(21))).join(
      "",
    );
    const part = (source: string): string => {
      const start = random(source.length - READ_BASES);
      return source.slice(start, start + READ_BASES);
    };
    for (let first = 0; first < count; first += 1e4) {
      const records = Array.from(
        { length: 1e4 },
        (_, k) => `@read${first + k} lane 1\n${part(text)}\n+\n${part(scores)}\n`,
      );
      append(records.join(""));
    }
  });
}

/** The first 2.2 million words of the text, one to a line. */
export function wordsFile(english: Uint8Array): string {
  return cached("words.txt", (append) => {
    const words =
      Buffer.from(english)
        .toString("latin1")
        .match(/[A-Za-z]+/g) ?? [];
    append(`${words.slice(0, 2.2e6).join("\n")}\n`);
  });
}

/** The text's own lines, as UTF-8. */
export function proseFile(english: Uint8Array): string {
  return cached("prose.txt", (append) => {
    append(Buffer.from(english).toString("latin1"));
  });
}

export function gzipped(path: string): string {
  return cached(`${path.slice(CACHE.length)}.gz`, (append) => {
    append(gzipSync(readFileSync(path), { level: 4 }));
  });
}
