import { nameInHeading, NEWICK_HEADING } from "../text/newick-heading";

/** The text of one forest, not yet parsed. */
export interface SavedForest {
  readonly format: "json" | "newick";
  readonly text: string;
  readonly name: string | undefined;
}

/** Inside a JSON value, a line end never stands between `}` and `{`. */
const BETWEEN_OBJECTS = /(?<=\})[ \t]*[\r\n]\s*(?=\{)/;
/** Inside a JSON string quotes are escaped, so this can only be a key and its value. */
const JSON_NAME = /"name"\s*:\s*("(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")/;

/** Splits a file into its forests, as `lyndon tree` writes several. */
export function savedForests(file: string): SavedForest[] {
  const first = /\S/.exec(file)?.[0];
  if (first === undefined) return [];
  if (first === "{") {
    return file.split(BETWEEN_OBJECTS).map((text) => {
      const quoted = JSON_NAME.exec(text)?.[1];
      return { format: "json", text, name: quoted && (JSON.parse(quoted) as string) };
    });
  }
  // With one capture, the parts are what precedes the first heading, then names and texts in turn.
  const [before, ...parts] = file.split(NEWICK_HEADING);
  if (before.trim() !== "") return [{ format: "newick", text: file, name: undefined }];
  return Array.from({ length: parts.length / 2 }, (_, k) => ({
    format: "newick",
    text: parts[2 * k + 1],
    name: nameInHeading(parts[2 * k]),
  }));
}
