import { allocate } from "./allocate";
import { LyndonError } from "./errors";
import { codePoints, hasSurrogates, lettersOf } from "./word/code-points";
import { typedArrayKind } from "./word/kinds";
import type { Letters } from "./word/letters";
import { checkWord, readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, Word } from "./word/types";

/** The word uv. Lone surrogates at the seam stay two letters. */
function join(u: Word, v: Word): Word {
  if (typeof u === "string" && typeof v === "string" && !hasSurrogates(u.slice(-1))) return u + v;
  if (typedArrayKind(u) !== undefined && typedArrayKind(u) === typedArrayKind(v)) {
    const Kind = u instanceof Uint8Array ? Uint8Array : u.constructor;
    const both = allocate(Kind as Uint8ArrayConstructor, u.length + v.length);
    both.set(u as Uint8Array);
    both.set(v as Uint8Array, u.length);
    return both;
  }
  return arrayOf(u).concat(arrayOf(v));
}

/** An array stays as it is, so that its holes are still found. */
function arrayOf(word: Word): readonly unknown[] {
  return Array.isArray(word) ? word : Array.from<unknown>(lettersOf(word));
}

function readJoined(u: Word, v: Word, options: unknown): Letters {
  checkWord(u);
  checkWord(v);
  try {
    return readWord(join(u, v), options);
  } catch (error) {
    // Fails again, so that the message counts positions in the word that is at fault.
    readWord(u, options);
    readWord(v, options);
    throw error;
  }
}

/**
 * Compares two words in the infinite order. The result is negative if u ≺ v, positive if v ≺ u, and
 * 0 if they are equal. It compares the infinite repetitions uuu… and vvv…. If those are equal, the
 * longer word comes first.
 *
 * @remarks O(|u| + |v|) time. Throws `TOO_SHORT` for an empty word, which has no such repetition.
 * @example
 * ```js
 * import { compareInfinite } from "@lyndon/core";
 *
 * ["ab", "a", "abab", "aba"].sort(compareInfinite); // => ["a", "aba", "abab", "ab"]
 * ```
 */
export function compareInfinite<W extends Word>(
  u: W,
  v: W,
  options?: OrderOptions<LetterOf<W>>,
): number {
  const letters = readJoined(u, v, options);
  const uLength = typeof u === "string" && hasSurrogates(u) ? codePoints(u).length : u.length;
  const vLength = letters.length - uLength;
  if (uLength === 0 || vLength === 0) {
    throw new LyndonError("TOO_SHORT", "The infinite order is defined on non-empty words only");
  }
  // The repetitions compare as uv and vu do, and vu is a rotation of uv.
  for (let k = 0; k < letters.length; k++) {
    const order = letters.compare(k, k < vLength ? k + uLength : k - vLength);
    if (order !== 0) return Math.sign(order);
  }
  return Math.sign(vLength - uLength);
}
