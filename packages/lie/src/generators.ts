import { LyndonError } from "@lyndon/core";
import { describe, readOptions, wrongType } from "@lyndon/core/internal";

/** Whether one code unit can name a generator. */
export function isGenerator(unit: string): boolean {
  return /^[\p{L}0-9]$/u.test(unit);
}

/** Translates between letters and code units that compare in their order. */
export class Generators {
  readonly alphabet: string | undefined;

  constructor(options: unknown = {}) {
    // A number is the index that `map` passes.
    const { alphabet } = readOptions(typeof options === "number" ? {} : options);
    if (alphabet !== undefined && typeof alphabet !== "string")
      throw wrongType("alphabet", "a string", alphabet);
    this.alphabet = alphabet;
    Array.from(alphabet ?? "").forEach((letter, k) => {
      if (letter.length === 1 && isGenerator(letter) && alphabet?.indexOf(letter) === k) return;
      throw new LyndonError(
        "INVALID_OPTION",
        `The alphabet must consist of distinct letters or digits; got ${describe(letter)} at position ${k}`,
        k,
      );
    });
  }

  encode(letter: string, position: number): string {
    const code = this.alphabet?.indexOf(letter) ?? letter.charCodeAt(0);
    if (code >= 0 && isGenerator(letter)) return String.fromCharCode(code);
    const [kind, fault] = isGenerator(letter)
      ? (["UNKNOWN_LETTER", "not in the alphabet"] as const)
      : (["INVALID_LETTER", "not a letter or digit"] as const);
    throw new LyndonError(
      kind,
      `${describe(letter)} at position ${position} is ${fault}`,
      position,
    );
  }

  readonly nameOf = (code: number): string => this.alphabet?.[code] ?? String.fromCharCode(code);

  decode(word: string): string {
    return this.alphabet === undefined
      ? word
      : word
          .split("")
          .map((unit) => this.nameOf(unit.charCodeAt(0)))
          .join("");
  }
}
