import { wrongType } from "@lyndon/core/internal";
import { noticeOf, type Notice } from "./advice";
import { suspicionOf } from "./detection/suspicions";

const SAMPLE_LENGTH = 400;

/**
 * The warning, if there is one, for a typed or pasted word that looks like something else. Examples are a
 * list of numbers, a row of a table and a saved tree.
 *
 * @remarks O(1) time, because only the first 400 characters are examined.
 * @example
 * ```js
 * import { noticeAbout } from "@lyndon/reader";
 *
 * noticeAbout("banana"); // => undefined
 * noticeAbout("3 1 2").message.startsWith("This looks like numbers"); // => true
 * ```
 */
export function noticeAbout(word: string): Notice | undefined {
  if (typeof word !== "string") throw wrongType("word", "a string", word);
  const suspicion = suspicionOf(word.slice(0, SAMPLE_LENGTH).split("\n").filter(Boolean));
  return suspicion === undefined ? undefined : noticeOf(suspicion);
}
