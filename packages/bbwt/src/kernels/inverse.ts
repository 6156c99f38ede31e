import type { RankedWord } from "../ranked-word";
import { INVERSE } from "./compiled";
import { isBytes, lazyWorkspace, lettersAtText, type Code } from "./workspace";

/** assembly/inverse.ts describes this. */
interface InverseCode extends Code {
  invert(n: number, table: number, pieces: number): void;
}

const load = /* @__PURE__ */ lazyWorkspace<InverseCode>(INVERSE);

/** Equals `plainSpelling`, or is `undefined` unless the word is bytes. */
export function fastSpelling(word: RankedWord): Uint8Array | undefined {
  if (!isBytes(word)) return undefined;
  const n = word.ranks.length;
  const space = load(word.ranks, 16 * ((n >> 9) + 2));
  if (!space) return undefined;
  space.code.invert(n, space.table, space.free);
  return lettersAtText(space.code, word);
}
