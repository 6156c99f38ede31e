// The line that names a forest, in the formats that have no place of their own for a name.
import { printable } from "@lyndon/core/internal";

/** A heading is `before`, the escaped name, and `after`, which ends the line. Each is under 16 bytes. */
export interface Heading {
  readonly before: string;
  readonly after: string;
  readonly escape: (name: string) => string;
}

/** A name, or several laid end to end, that every format writes as it is. */
export const PLAIN_NAME = /^[!#-&(-:<-Z^-~]*$/;

/** Follows a name in brackets whose backslashes are escapes. Without it, they are only backslashes. */
const ESCAPED_MARK = "\t(escaped)";

function inHex(letter: string): string {
  const code = letter.charCodeAt(0);
  return code > 0xff ? `\\u${code.toString(16).padStart(4, "0")}` : `\\x${code.toString(16)}`;
}

function unescaped(text: string): string {
  return text.replace(
    /\\(?:x([\da-f]{2})|u([\da-f]{4})|[nrt])/g,
    (all, byte?: string, unit?: string) => {
      const code = byte ?? unit;
      return code ? String.fromCharCode(parseInt(code, 16)) : (JSON.parse(`"${all}"`) as string);
    },
  );
}

export const TEXT_HEADING: Heading = { before: "# ", after: "\n", escape: printable };

export const TIKZ_HEADING: Heading = { before: "% ", after: "\n", escape: printable };

export const DOT_HEADING: Heading = {
  before: "// ",
  after: "\n",
  // A backslash at the end of a line would continue it.
  escape: (name) => printable(name.replace(/\\$/, inHex)),
};

/** Newick has no way to group trees, so a comment starts each forest. */
export const NEWICK_HEADING: Heading = {
  before: "[forest ",
  after: "]\n",
  // Brackets would end the comment, and some readers look for quotes and semicolons first.
  escape: (name) => printable(name.replace(/[[\]'";\\]/g, inHex)),
};

export const BRACKETS_HEADING: Heading = {
  before: "# ",
  after: "\n",
  escape: (name) =>
    printable(name).trimEnd() === name
      ? name
      : printable(name.replaceAll("\\", inHex)).replace(/\s$/, inHex) + ESCAPED_MARK,
};

/** The name in a line of Newick, if that is a heading. */
export function nameInNewick(line: string): string | undefined {
  const name = /^[ \t]*\[forest ([^\]]*)\][ \t]*$/.exec(line)?.[1];
  return name && unescaped(name);
}

/** The name in a line of brackets, if that is a heading. */
export function nameInBrackets(line: string): string | undefined {
  if (!line.startsWith("# ")) return undefined;
  const name = line.slice(2).trimEnd();
  return name.endsWith(ESCAPED_MARK) ? unescaped(name.slice(0, -ESCAPED_MARK.length)) : name;
}
