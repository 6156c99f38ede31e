import { parseIntegers } from "@lyndon/reader";
import { explained, Failure } from "../failure";
import type { OrderFlags } from "../program/flags";

/** The order flags as the library's options of the same names. */
export interface Order {
  readonly alphabet?: string | number[];
  readonly descending?: boolean;
}

/** The integers of an argument, or of the value of a flag. `what` names it in a message. */
export function integersOf(text: string, what: string): Float64Array {
  try {
    return parseIntegers(text);
  } catch (error) {
    throw explained(error, what);
  }
}

/** The letters of --alphabet, which are numbers if the words are. */
export function lettersOfAlphabet(text: string, input: string | undefined): string | number[] {
  const isNumbers = input === "integers";
  const letters = Array.from<string | number>(isNumbers ? integersOf(text, "--alphabet") : text);
  if (letters.length === 0) throw new Failure("--alphabet needs at least one letter");
  if (new Set(letters).size < letters.length) {
    const advice = isNumbers
      ? ""
      : " Write each letter once, with no separators. If the letters are numbers, add --input integers.";
    throw new Failure(`a letter is repeated in --alphabet "${text}".${advice}`);
  }
  return isNumbers ? (letters as number[]) : text;
}

/** No options at all if there are no such flags, which is quickest. */
export function orderOf({
  alphabet,
  descending,
  input,
}: OrderFlags & { input?: string }): Order | undefined {
  if (alphabet === undefined) return descending ? { descending } : undefined;
  return { alphabet: lettersOfAlphabet(alphabet, input), descending };
}
