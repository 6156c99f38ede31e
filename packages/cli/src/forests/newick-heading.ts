// Newick has no way to group trees, so a comment line starts each of several forests.
import type { Output } from "../output/output";

/** Finds the comment lines, and captures their names. */
export const NEWICK_HEADING = /^[ \t]*\[forest ([^\]\r\n]*)\][ \t]*$/gm;

/** Brackets would end the comment, and some readers look for quotes and semicolons first. */
const SIGNS = /[[\]'";\\]/g;

export function writeNewickHeading(out: Output, name: string): void {
  out.write("[forest ");
  if (/^[\w.:|/-]*$/.test(name)) out.write(name);
  else out.writeEscaped(name.replace(SIGNS, (sign) => `\\x${sign.charCodeAt(0).toString(16)}`));
  out.write("]\n");
}

/** The name that `writeNewickHeading` was given. */
export function nameInHeading(text: string): string {
  return text.replace(
    /\\(?:x([\da-f]{2})|u([\da-f]{4})|[nrt])/g,
    (all, byte?: string, unit?: string) => {
      const code = byte ?? unit;
      return code ? String.fromCharCode(parseInt(code, 16)) : (JSON.parse(`"${all}"`) as string);
    },
  );
}
