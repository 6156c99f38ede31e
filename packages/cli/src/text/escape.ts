/** Controls, line and paragraph separators, direction overrides, and halves of surrogate pairs. */
const UNSAFE = String.raw`\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069`;
const NAMED: Partial<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\\": "\\\\",
};

function hex(letter: string, digits: number): string {
  return letter.charCodeAt(0).toString(16).padStart(digits, "0");
}

function escaped(letter: string): string {
  return NAMED[letter] ?? (letter <= "\xff" ? `\\x${hex(letter, 2)}` : `\\u${hex(letter, 4)}`);
}

/** Most text is plain ASCII, which one quick test lets through. The full pattern is built on need. */
function escaper(plain: RegExp, letters: string, escape = escaped): (text: string) => string {
  let pattern: RegExp | undefined;
  return (text) =>
    plain.test(text) ? text : text.replace((pattern ??= new RegExp(letters, "gu")), escape);
}

/** Text that stays on its line and in its column. */
export const printable = escaper(/^[ -~]*$/, `[${UNSAFE}]`);

/** The last guard before a terminal: only line ends and tabs stay as they are. */
export const terminalSafe = escaper(/^[ -~\n\t]*$/, String.raw`(?![\n\t])[${UNSAFE}]`);

/** Letters that stand between spaces, so that spaces and backslashes are escaped as well. */
export const visibleLetters = escaper(/^[!-[\]-~]*$/, String.raw`[${UNSAFE}\s\\]`);

/** The same for bytes held as Latin-1, of which only ASCII stands for itself. */
export const visibleBytes = escaper(/^[!-[\]-~]*$/, String.raw`[^!-\[\]-~]`);

const safeInJson = escaper(/^[ -~]*$/, `[${UNSAFE}]`, (letter) => `\\u${hex(letter, 4)}`);

export function jsonString(text: string): string {
  return safeInJson(JSON.stringify(text));
}
