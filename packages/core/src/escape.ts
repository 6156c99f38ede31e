// Making users' text safe to print. One mechanism serves three notations, which differ because
// their readers do: people at a terminal, parsers of JSON, and people looking for a hidden letter.
import { lazyPattern } from "./lazy-pattern";

/** How one letter is written. */
type Notation = (letter: string) => string;

const SHORT: Partial<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

function hex(letter: string, digits: number): string {
  return (letter.codePointAt(0) as number).toString(16).padStart(digits, "0");
}

/** As in C: `\n`, `\\`, `\x1b`, `\u2028`. */
function inC(letter: string): string {
  if (letter === "\\") return "\\\\";
  return letter > "\xff" ? inJson(letter) : (SHORT[letter] ?? `\\x${hex(letter, 2)}`);
}

/** As in JSON: `\n`, `\u001b`. A letter beyond 16 bits is two escapes. */
export function inJson(text: string): string {
  return text.replace(/[^]/g, (unit) => SHORT[unit] ?? `\\u${hex(unit, 4)}`);
}

/**
 * A function that writes in `notation` each letter that matches the pattern `letters`. Most text is
 * `plain`, which one quick test lets through, so that the pattern is built only on need.
 */
export function escaper(
  letters: string,
  notation: Notation = inC,
  plain = /^[ -~]*$/,
): (text: string) => string {
  const pattern = lazyPattern(letters, "g");
  return (text) => (plain.test(text) ? text : text.replace(pattern(), notation));
}

/** Controls, line and paragraph separators, direction overrides, and halves of surrogate pairs. */
export const UNSAFE = "[\\p{Cc}\\p{Cs}\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069]";

/** For a terminal: text that stays on its line and in its column. */
export const printable = /* @__PURE__ */ escaper(UNSAFE);

/** Escapes the `UNSAFE` letters and some more. A bundler would keep a call that joined the two itself. */
function unsafeEscaper(
  more: string,
  notation: (letter: string) => string,
): (text: string) => string {
  return escaper(`${UNSAFE}|${more}`, notation);
}

/** For a file: also what would make XML ill-formed, or be lost on the way to UTF-8. */
export const escapeControls = /* @__PURE__ */ unsafeEscaper(
  "[\\p{Bidi_Control}\\ufeff\\ufffe\\uffff]",
  inJson,
);

/** For a message about a file: also the letters that take no room, each by its code point. */
export const revealed = /* @__PURE__ */ unsafeEscaper(
  "\\p{Cf}",
  (letter) => `\\u{${hex(letter, 1)}}`,
);

export function hasControls(text: string): boolean {
  return escapeControls(text) !== text;
}

/** A JSON string that is safe to print. */
export function quoted(text: string): string {
  return escapeControls(JSON.stringify(text));
}

const safeInJson = /* @__PURE__ */ escaper(UNSAFE, inJson);

/** JSON that is safe on a terminal, and escapes nothing else. */
export function safeJson(value: unknown): string {
  return safeInJson(JSON.stringify(value));
}

/** Text that stands for itself in a JSON string. */
const PLAIN_IN_JSON = /^[ !#-[\]-~]*$/;

/** What `safeJson` puts between the quotes, so that a long string can be written in pieces. */
export function jsonContent(text: string): string {
  return PLAIN_IN_JSON.test(text) ? text : safeJson(text).slice(1, -1);
}
