import { LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";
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
    const message = `Unknown format "${excerpt(input)}". --input takes ${FORMATS.join(", ")}.`;
    throw new LyndonError("INVALID_OPTION", message);
  }
  const standard = encoding === undefined ? undefined : encodingNamed(encoding);
  return { ...known, fileName, encoding: standard, keepCase: keepSource || keepCase };
}
