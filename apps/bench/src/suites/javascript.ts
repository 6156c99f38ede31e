import { lyndonArray, lyndonBoundaries, lyndonSuffixTable } from "@lyndon/core";
import { firstDifference, randomBytes } from "@lyndon/testing";
import { leftLyndonForest, NodeArena } from "@lyndon/trees";
import type * as HandLoops from "../hand-loops";
import { inputs } from "../inputs";
import { expectEqual, timeInTurns } from "../measure";
import { figure, printTable } from "../report";
import type { Settings } from "../settings";

type Word = string | Uint8Array | Uint16Array | Int32Array | number[];
type Access = "index" | "string" | "compare";

const compare: HandLoops.Compare = (a, b) => a - b;
const latin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");
const wide = (bytes: Uint8Array): Uint16Array => Uint16Array.from(bytes, (byte) => byte + 0x4e00);

const KINDS: Record<string, [Access, (bytes: Uint8Array) => Word]> = {
  Uint16Array: ["index", wide],
  Int32Array: ["index", (bytes) => Int32Array.from(wide(bytes))],
  "wide string": ["string", (bytes) => Buffer.from(wide(bytes).buffer).toString("utf16le")],
  "number[]": ["index", (bytes) => Array.from(wide(bytes))],
  compare: ["compare", (bytes) => Array.from(wide(bytes))],
};

let copies = 0;

/** Our time over the hand-written loop's on these words, for the boundaries and the table. */
async function againstHand(words: Word[], access: Access, repeats = 1): Promise<string> {
  const url = `../hand-loops.ts?access=${access}&copy=${copies++}`;
  const hand = (await import(url)) as typeof HandLoops;
  const out = new Int32Array(words[0].length);
  const order = (access === "compare" ? { compare } : undefined) as object | undefined;
  const options = { ...order, out };
  const first = words[0] as never;
  const jobs = [
    (word: never) => lyndonBoundaries(word, order),
    (word: never) => hand.boundaries(word, compare),
    (word: never) => lyndonSuffixTable(word, options),
    (word: never) => hand.suffixTable(word, compare, out),
  ];
  for (const k of [0, 2]) {
    expectEqual("Results", firstDifference(jobs[k](first).slice(), jobs[k + 1](first)), -1);
  }
  const times = timeInTurns(
    jobs.map((job) => () => {
      for (let k = 0; k < repeats; k++) for (const word of words) job(word as never);
    }),
    repeats > 1 ? 3 : 7,
  );
  return `${figure(times[0] / times[1])}, ${figure(times[2] / times[3])}`;
}

function stringCost(bytes: Uint8Array): string[] {
  const ascii = bytes.map((byte) => byte & 127);
  const text = latin1(ascii);
  const options = { out: new Int32Array(bytes.length), arena: new NodeArena(bytes.length) };
  return [lyndonBoundaries, lyndonSuffixTable, leftLyndonForest, lyndonArray].map((job) => {
    const [asText, asBytes] = timeInTurns([() => job(text, options), () => job(ascii, options)], 5);
    return figure((asText - asBytes) / bytes.length);
  });
}

/** Speed where most callers are: strings, wide letters, comparators and short words. */
export async function javascript({ inputNames }: Settings): Promise<void> {
  const stringRows = [["Input", "boundaries", "suffix table", "left forest", "Lyndon array"]];
  const wideRows = [["Input", ...Object.keys(KINDS)]];
  for await (const { name, bytes } of inputs(inputNames)) {
    stringRows.push([name, ...stringCost(bytes)]);
    const part = bytes.subarray(-4_000_000);
    const words = Object.values(KINDS).map(([access, spell]) => ({ access, word: spell(part) }));
    // The library sees every kind before any is timed.
    for (const { access, word } of words) await againstHand([word.slice(0, 1e5)], access);
    const row = [name];
    for (const { access, word } of words) row.push(await againstHand([word], access));
    wideRows.push(row);
  }
  printTable("Nanoseconds per letter that an ASCII string costs over its bytes", stringRows);
  printTable("Our time over a hand-written loop's: boundaries, suffix table", wideRows);

  const shortRows = [["A million calls on", "strings", "bytes"]];
  for (const length of [20, 150]) {
    const reads = Array.from({ length: 10_000 }, (_, seed) =>
      randomBytes(length, Buffer.from("ACGT"), seed),
    );
    shortRows.push([
      `${length} letters`,
      await againstHand(reads.map(latin1), "string", 100),
      await againstHand(reads, "index", 100),
    ]);
  }
  printTable("Our time over a hand-written loop's: boundaries, suffix table", shortRows);
}
