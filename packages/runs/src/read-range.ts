// Reads a few letters of a long word. The whole word is checked only when it is first seen.
import type { OrderOptions, Word } from "@lyndon/core";
import { checkWord, hasSurrogates, readWord, TableBuilder, unitsAt } from "@lyndon/core/internal";
import type { Letters } from "@lyndon/core/internal";

/** What a word has been checked against. No letters are kept, since an array may change. */
interface Check {
  readonly length: number;
  readonly hasCompare: boolean;
  readonly alphabet: string | readonly unknown[] | undefined;
}

interface Known {
  check?: Check;
  text?: string;
  /** Where each letter of `text` starts, and then its end, if it has surrogates. */
  offsets?: Int32Array;
}

const arrays = new WeakMap<object, Known>();
/** A string cannot be the key of a `WeakMap`, so only the last one is known. */
let lastString: WeakRef<Known> | undefined;

function offsetsOf(text: string): Int32Array {
  const offsets = new TableBuilder();
  for (let offset = 0; offset < text.length; offset += unitsAt(text, offset)) offsets.push(offset);
  offsets.push(text.length);
  return offsets.finish();
}

function knownOf(word: Word): Known {
  let known = typeof word === "string" ? lastString?.deref() : arrays.get(word);
  if (!known) {
    known = {};
    if (typeof word === "string") lastString = new WeakRef(known);
    else arrays.set(word, known);
  }
  if (typeof word !== "string") return known;
  if (known.text !== word) {
    known.check = undefined;
    known.offsets = hasSurrogates(word) ? offsetsOf(word) : undefined;
  }
  // Even an equal string is replaced, because only the very same one compares in constant time.
  known.text = word;
  return known;
}

function isSameAlphabet(kept: Check["alphabet"], given: OrderOptions["alphabet"]): boolean {
  if (typeof kept !== "object" || typeof given !== "object") return kept === given;
  return (
    kept.length === (Object(given) as ArrayLike<unknown>).length &&
    kept.every((letter, k) => letter === given[k])
  );
}

function checkOnce(word: Word, options: unknown, known: Known): void {
  const { alphabet, compare } = Object(options) as OrderOptions;
  const hasCompare = compare !== undefined;
  const { check } = known;
  const isSameWord = check?.length === word.length;
  if (isSameWord && check.hasCompare === hasCompare && isSameAlphabet(check.alphabet, alphabet))
    return;
  readWord(word, options);
  const kept = typeof alphabet === "object" ? Array.from(alphabet) : alphabet;
  known.check = { length: word.length, hasCompare, alphabet: kept };
}

function rangeOf(word: Word, start: number, end: number, { offsets }: Known): Word {
  if (ArrayBuffer.isView(word)) return word.subarray(start, end);
  if (!offsets) return word.slice(start, end);
  const count = offsets.length - 1;
  return word.slice(offsets[Math.min(start, count)], offsets[Math.min(end, count)]);
}

/** What `readWord` gives for the letters from `start` to `end`, or to the word's end if that is sooner. */
export function readRange(word: Word, start: number, end: number, options: unknown): Letters {
  checkWord(word);
  const known = knownOf(word);
  checkOnce(word, options, known);
  try {
    return readWord(rangeOf(word, start, end, known), options);
  } catch (error) {
    // If an array has changed since its check, the error must give the position in the whole word.
    readWord(word, options);
    throw error;
  }
}
