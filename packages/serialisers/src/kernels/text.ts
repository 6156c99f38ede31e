import { copyLetters, lazyKernel, type Kernel } from "@lyndon/core/machinery";
import { TEXT } from "./compiled";
import {
  ENTRIES,
  FORM_SIZE,
  FORMS,
  FORMS_SIZE,
  LETTERS,
  MEMORY_SIZE,
  NUMBERS,
  OUTPUT,
  STATE,
} from "./layout";

/** assembly/text.ts describes these. */
interface TextCode {
  readonly memory: WebAssembly.Memory;
  readonly makeDigits: () => void;
  readonly integers: (count: number, room: number, separator: number) => number;
  readonly loadWords: (count: number, kind: number, nameStart: number) => void;
  readonly letterLeaves: Leaves;
  readonly positionLeaves: Leaves;
  readonly rankedLeaves: Leaves;
}

type Leaves = (
  count: number,
  room: number,
  forms: number,
  leaf: number,
  position: number,
  depth: number,
  rank: number,
) => number;

const loadKernel = /* @__PURE__ */ lazyKernel<TextCode>(TEXT);

/** Fewer entries than this are not worth a call. */
const LEAST_ENTRIES = 12;

/** The text kernel. It holds nothing between calls but tables, so writers may take turns. */
export class TextKernel {
  readonly code: TextCode;
  readonly bytes: Uint8Array;
  readonly ints: Int32Array;
  private formsEnd = FORMS;

  constructor({ code, bytes, ints }: Kernel<TextCode>) {
    this.code = code;
    this.bytes = bytes;
    this.ints = ints;
    code.makeDigits();
  }

  /** How many entries the last call did, and the depth, rank and number of words that it reached. */
  state(field: 0 | 1 | 2 | 3): number {
    return this.ints[(STATE >> 2) + field];
  }

  /** The bytes that a call wrote. */
  output(length: number): Uint8Array {
    return this.bytes.subarray(OUTPUT, OUTPUT + length);
  }

  /** Loads as many of the entries from `from` to `to` as fit, and gives their number. */
  loadEntries(table: Int32Array, from: number, to: number): number {
    const count = Math.min(to - from, ENTRIES);
    this.ints.set(count < table.length ? table.subarray(from, from + count) : table, NUMBERS >> 2);
    return count;
  }

  /** Loads as many of the letters. */
  loadLetters(letters: Uint8Array | string, from: number, to: number): void {
    copyLetters(letters, from, Math.min(to - from, ENTRIES), this.bytes, LETTERS);
  }

  /** Keeps the spelling of every byte for good, and gives its address. `put` gives the length. */
  addForms(put: (byte: number, target: Uint8Array) => number): number {
    const address = this.formsEnd;
    this.formsEnd += FORMS_SIZE;
    for (let byte = 0, at = address; byte < 256; byte++, at += FORM_SIZE)
      this.bytes[at + FORM_SIZE - 1] = put(byte, this.bytes.subarray(at, at + FORM_SIZE - 1));
    return address;
  }
}

let kernel: TextKernel | undefined;

/** The kernel, if it can run and so many entries are worth it. */
export function textKernelFor(count: number): TextKernel | undefined {
  if (count < LEAST_ENTRIES) return undefined;
  const loaded = kernel ? null : loadKernel(MEMORY_SIZE);
  return loaded ? (kernel = new TextKernel(loaded)) : kernel;
}
