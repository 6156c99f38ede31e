import { LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";
import { excerpt } from "./fault";
import { encodingNamed } from "./layers/encoding";
import type { InputFormat, ReadOptions } from "./types";

const TYPES = {
  fileName: "string",
  input: "string",
  encoding: "string",
  keepCase: "boolean",
  keepSource: "boolean",
  gunzip: "function",
  onWarning: "function",
  onSkip: "function",
};
const FORMATS = ["text", "fasta", "fastq", "genbank", "embl", "sequence", "integers", "bytes"];

/** Options that have been checked, with the encoding under its standard name. */
export interface Settings extends Omit<ReadOptions, "input"> {
  readonly fileName: string;
  readonly input?: InputFormat | "integers";
  /**
   * Whether to wait a moment for more lines before deciding what a file is. A source that blocks
   * while it waits, as a terminal does, must turn this off.
   */
  readonly looksAhead?: boolean;
  /** Takes a blank at either end of a line of text for a letter, without a word. */
  readonly trustsBlanks?: boolean;
  /** Refuses a line of text that has columns, in which a position would not be that of a base. */
  readonly wantsSequences?: boolean;
  /**
   * Asked after each list of records: whether all of them so far are done with. With it, a sequence
   * is gathered in place, and its memory serves for the next.
   */
  readonly isDoneWith?: () => boolean;
}

export function checkOptions(options: unknown = {}): Settings {
  if (typeof options !== "object" || options === null) {
    throw wrongType("options", "an object", options);
  }
  for (const [name, type] of Object.entries(TYPES)) {
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && typeof value !== type) throw wrongType(name, `a ${type}`, value);
  }
  const {
    fileName = "input",
    input,
    encoding,
    keepCase,
    keepSource,
    gunzip,
    onWarning,
    onSkip,
  } = options as ReadOptions;
  if (input !== undefined && !FORMATS.includes(input)) {
    const message = `Unknown format "${excerpt(input)}". --input takes ${FORMATS.join(", ")}.`;
    throw new LyndonError("INVALID_OPTION", message);
  }
  const standard = encoding === undefined ? undefined : encodingNamed(encoding);
  return {
    fileName,
    input,
    encoding: standard,
    keepCase: keepSource || keepCase,
    keepSource,
    gunzip,
    onWarning,
    onSkip,
  };
}
