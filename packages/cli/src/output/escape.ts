import { escaper, UNSAFE } from "../plain-text";

const NO_BLANK_OR_BACKSLASH = /^[!-[\]-~]*$/;

/** The last guard before a terminal: only line ends and tabs stay as they are. */
export const terminalSafe = escaper(String.raw`(?![\n\t])${UNSAFE}`, undefined, /^[ -~\n\t]*$/);

/** Letters that stand between spaces, so that spaces and backslashes are escaped as well. */
export const visibleLetters = escaper(
  String.raw`${UNSAFE}|[\s\\]`,
  undefined,
  NO_BLANK_OR_BACKSLASH,
);

/** A name in a column. A backslash stays, so that other programs find the record by that name. */
export const withoutBlanks = escaper(String.raw`${UNSAFE}|\s`, undefined, /^[!-~]*$/);

/** `visibleLetters` for bytes held as Latin-1, of which only ASCII stands for itself. */
export const visibleBytes = escaper(String.raw`[^!-\[\]-~]`, undefined, NO_BLANK_OR_BACKSLASH);
