import { LyndonError } from "../errors";

/** The string of these code points. Throws `TOO_LARGE` past the engine's limit on strings. */
export function textFromCodes(codes: Uint8Array | Int32Array): string {
  const chunks: string[] = [];
  for (let k = 0; k < codes.length; k += 8192) {
    const chunk = codes.subarray(k, k + 8192);
    const convert = codes instanceof Uint8Array ? String.fromCharCode : String.fromCodePoint;
    // A spread would go through the iterator, several times slower.
    chunks.push(Reflect.apply(convert, null, chunk) as string);
  }
  try {
    return chunks.join("");
  } catch {
    throw new LyndonError("TOO_LARGE", `${codes.length} letters do not fit in a string; use bytes`);
  }
}
