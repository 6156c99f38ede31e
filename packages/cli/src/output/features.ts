import type { PathTable } from "@lyndon/reader";
import { Failure } from "../failure";
import type { OutputFlags } from "../program/flags";
import { terminalSafe } from "./escape";
import { innerExtension } from "./extensions";
import { writeJson } from "./json";
import { writeHeading } from "./names";
import type { Output } from "./output";

export const FEATURE_FORMATS = ["text", "json", "csv"] as const;
type Format = (typeof FEATURE_FORMATS)[number];

export interface FeatureFlags extends OutputFlags {
  readonly format?: Format;
  readonly by?: string;
  readonly window?: number;
  readonly step?: number;
}

/** Which path a row is of. A part is missing if it is the same for all rows. */
interface Key {
  readonly file: string | undefined;
  readonly path: string | undefined;
  readonly start: number | undefined;
}

function formatOf({ format, json, output = "", by, window }: FeatureFlags): Format {
  if (json && format && format !== "json")
    throw new Failure(`--json cannot be used with --format ${format}`);
  if (json || format) return format ?? "json";
  if (innerExtension(output).toLowerCase() === ".csv") return "csv";
  return by === undefined && window === undefined ? "text" : "json";
}

/** A cell of CSV. An apostrophe keeps a spreadsheet from running it as a formula. */
function csvCell(text: string): string {
  const inert =
    /^(\s*[-+=@]|[\t\r])/.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^\s|\s$/.test(inert)
    ? `"${terminalSafe(inert).replaceAll('"', '""')}"`
    : terminalSafe(inert);
}

const present = <T>(parts: (T | undefined)[]): T[] => parts.filter((part) => part !== undefined);

/** Writes the rows of features of one table after another. */
export class FeatureWriter {
  readonly #format: Format;
  #header: string | undefined;

  constructor(
    private readonly out: Output,
    private readonly flags: FeatureFlags,
    private readonly hasSeveralFiles: boolean,
  ) {
    this.#format = formatOf(flags);
    if (this.#format !== "text") out.format = this.#format;
  }

  /** `values` has a row for each path of the table, or for each of their windows. */
  write(name: string, { paths, byName }: PathTable, labels: string[], values: Float64Array): void {
    const { window, step = 1 } = this.flags;
    const file = this.hasSeveralFiles ? name : undefined;
    if (this.#format === "csv")
      this.#writeHeader(
        name,
        present([file && "file", byName, window ? "start" : undefined, ...labels]),
      );
    let at = 0;
    for (const [path, { length }] of paths) {
      for (let start = 0; start + (window ?? length) <= length; start += step) {
        const key = { file, path: byName && path, start: window && start };
        this.#writeRow(name, key, labels, values.subarray(at, (at += labels.length)));
      }
    }
  }

  #writeHeader(name: string, cells: string[]): void {
    const header = `${cells.map(csvCell).join()}\n`;
    if (this.#header === undefined) this.out.write((this.#header = header));
    if (header !== this.#header)
      throw new Failure(
        `${name} does not have the same columns as the first file, so they cannot be written to one CSV file`,
      );
  }

  #writeRow(
    name: string,
    { file, path, start }: Key,
    labels: string[],
    values: Float64Array,
  ): void {
    const { out } = this;
    const key = present([file, path, start?.toString()]);
    if (this.#format === "json") {
      writeJson(out, { file: path && file, name: path ?? name, start, labels, values });
    } else if (this.#format === "csv") {
      for (const cell of key) out.write(`${csvCell(cell)},`);
      out.writeTable(values, ",");
      out.write("\n");
    } else {
      if (key.length > 0) writeHeading(out, key.join(" "));
      labels.forEach((label, k) => {
        out.writeEscaped(label);
        out.write(`\t${values[k]}\n`);
      });
    }
  }
}
