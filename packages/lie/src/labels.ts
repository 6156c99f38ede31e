import { isWord, readOptions, readWholeNumber, wrongType } from "@lyndon/core/internal";
import { lyndonWords } from "@lyndon/generate";
import type { LogSignatureOptions } from "./log-signature";
import { readShape } from "./shape";
import { standardBracket } from "./standard-bracket";

/** Options of `logSignatureLabels`. */
export interface LabelOptions extends Pick<LogSignatureOptions, "depth" | "basis"> {
  /**
   * The names of the channels, or their number. Given a number, the channels are named 1, 2 and so
   * on.
   */
  readonly channels: number | readonly string[];
}

/**
 * A name for each coordinate of `logSignature`: a bracket, or in the `"words"` basis a word in
 * parentheses.
 *
 * @remarks The limits are those of `logSignature`.
 * @example
 * ```js
 * import { logSignatureLabels } from "@lyndon/lie";
 *
 * logSignatureLabels({ channels: 2, depth: 3 }); // => ["1", "2", "[1,2]", "[1,[1,2]]", "[[1,2],2]"]
 * logSignatureLabels({ channels: ["x", "y"], depth: 2, basis: "words" }); // => ["x", "y", "(x,y)"]
 * ```
 */
export function logSignatureLabels(options: LabelOptions): string[] {
  const given = readOptions(options);
  const names = isWord(given.channels) ? given.channels : undefined;
  if (
    names !== undefined &&
    !(Array.isArray(names) && names.every((name) => typeof name === "string"))
  ) {
    throw wrongType("channels", "a number or an array of strings", names);
  }
  const { channels, depth, basis } = readShape(
    readWholeNumber("channels", names?.length ?? given.channels, 1),
    given,
  );
  const nameOf = (channel: number): string => names?.[channel] ?? String(channel + 1);
  return Array.from(
    lyndonWords({ alphabet: channels, maxLength: depth, order: "length" }),
    (word) =>
      basis === "words" && word.length > 1
        ? `(${word.map(nameOf).join()})`
        : standardBracket(String.fromCharCode(...word), nameOf),
  );
}
