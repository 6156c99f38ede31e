import { wrongType } from "@lyndon/core/internal";
import { errorOf, option, say } from "./advice";
import { excerpt } from "./fault";
import { encodingNamed } from "./layers/encoding";
import type { BlockOptions } from "./types";

const TYPES = {
  fileName: "string",
  input: "string",
  encoding: "string",
  keepCase: "boolean",
  keepSource: "boolean",
  allowSpaces: "boolean",
  sequencesOnly: "boolean",
  lookAhead: "boolean",
  reuse: "boolean",
  gunzip: "function",
  onWarning: "function",
  onNotice: "function",
  onSkip: "function",
};
const FORMATS = ["text", "fasta", "fastq", "genbank", "embl", "sequence", "integers", "bytes"];

/** Options that have been checked, with the encoding under its standard name. */
export interface Settings extends BlockOptions {
  readonly fileName: string;
}

export function checkOptions(options: unknown = {}): Settings {
  if (typeof options !== "object" || options === null) {
    throw wrongType("options", "an object", options);
  }
  const known: Record<string, unknown> = {};
  for (const [name, type] of Object.entries(TYPES)) {
    const value = (known[name] = (options as Record<string, unknown>)[name]);
    if (value !== undefined && typeof value !== type) throw wrongType(name, `a ${type}`, value);
  }
  const { fileName = "input", input, encoding, keepCase, keepSource } = known as BlockOptions;
  if (input !== undefined && !FORMATS.includes(input)) {
    const message = say`Unknown format "${excerpt(input)}". ${option("input")} takes ${FORMATS.join(", ")}.`;
    throw errorOf("INVALID_OPTION", message);
  }
  const standard = encoding === undefined ? undefined : encodingNamed(encoding);
  return { ...known, fileName, encoding: standard, keepCase: keepSource || keepCase };
}
