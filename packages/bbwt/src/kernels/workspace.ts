import { lazyKernel, type Kernel } from "@lyndon/core/machinery";
import { arrayLike, type RankedWord } from "../ranked-word";
import { LETTER_LIMIT, TEXT } from "./layout";

/** Memory up to this size serves the next call too, unless the garbage collector has taken it. */
const MOST_REUSED = 1 << 27;

export type Code = Pick<Kernel["code"], "memory">;

/** A kernel whose memory holds a text at `TEXT`, then a table, and then room for its own use. */
export interface Workspace<Exports> {
  readonly code: Exports;
  /** The address of the table, which has an entry for each letter and two more. */
  readonly table: number;
  readonly free: number;
}

/** A function that loads a text into the kernel, or gives `undefined` where that cannot be done. */
export function lazyWorkspace<Exports extends Code>(
  binary: number[],
): (text: Uint8Array | Int32Array, room: number) => Workspace<Exports> | undefined {
  const kernel = lazyKernel<Exports>(binary);
  // The first touch of new memory can add a third to the time of a transform, which matters to a
  // program that transforms a file block by block.
  let previous: WeakRef<Exports> | undefined;
  return (text, room) => {
    if (text.length === 0 || text.length >= LETTER_LIMIT) return undefined;
    const table = TEXT + 64 * (Math.floor(text.byteLength / 64) + 5);
    const free = table + 64 * ((text.length >> 4) + 2);
    let code = previous?.deref();
    if (!code || code.memory.buffer.byteLength < free + room) code = kernel(free + room)?.code;
    if (!code) return undefined;
    if (free <= MOST_REUSED && code !== previous?.deref()) previous = new WeakRef(code);
    const Kind = text instanceof Int32Array ? Int32Array : Uint8Array;
    new Kind(code.memory.buffer, TEXT, text.length).set(text);
    return { code, table, free };
  };
}

/** A view of the kernel's memory. It is good until the kernel is next called. */
export function entriesAt({ memory }: Code, address: number, count: number): Int32Array {
  return new Int32Array(memory.buffer, address, count);
}

/** Whether both the letters and their ranks are bytes, so that each rank stands for one letter. */
export function isBytes(
  word: RankedWord,
): word is RankedWord & { ranks: Uint8Array; values: Uint8Array } {
  return word.ranks instanceof Uint8Array && word.values instanceof Uint8Array;
}

/** The letters whose ranks the kernel has left at `TEXT`. */
export function lettersAtText(
  { memory }: Code,
  { ranks, values }: { ranks: Uint8Array; values: Uint8Array },
): Uint8Array {
  const letters = arrayLike(values) as Uint8Array;
  letters.set(new Uint8Array(memory.buffer, TEXT, letters.length));
  if (values === ranks) return letters;
  const letterOfRank = new Uint8Array(256);
  for (let k = 0; k < ranks.length; k++) letterOfRank[ranks[k]] = values[k];
  for (let k = 0; k < ranks.length; k++) letters[k] = letterOfRank[letters[k]];
  return letters;
}
