import { readPaths, type PathTable, type ReadPathsOptions } from "@lyndon/reader";
import type { Option } from "commander";
import { explained, withFlags } from "../failure";
import { flag, wholeNumber } from "../program/flags";
import type { Session } from "../session";
import type { FileFlags } from "./flags";
import type { Source } from "./sources";
import { wholeText } from "./whole-text";

export interface TableFlags extends Pick<ReadPathsOptions, "delimiter" | "decimal" | "skip"> {
  /** Names or numbers, separated by commas. */
  readonly columns?: string;
  readonly by?: string;
}

export function tableFlags(): Option[] {
  return [
    flag(
      "--columns <list>",
      "the columns to use as channels, by name or by number (counting from 1), as in x,y or 2,3",
    ),
    flag("--skip <rows>", "skip this many rows at the top of the table", wholeNumber),
    flag("--delimiter <name>", "the column separator (default: detected from the content)").choices(
      ["comma", "semicolon", "tab", "space"],
    ),
    flag("--decimal <mark>", "the decimal mark (default: detected from the content)").choices([
      "point",
      "comma",
    ]),
  ];
}

/** A short cell becomes a string and a share of three arrays. A row becomes an object and two arrays. */
const HEAP_PER_BYTE = 20;
const HEAP_PER_LINE = 260;

export async function pathsIn(
  session: Session,
  source: Source,
  flags: TableFlags & FileFlags,
): Promise<PathTable> {
  const text = await wholeText(source, HEAP_PER_BYTE, flags.encoding, HEAP_PER_LINE);
  try {
    return readPaths(text, {
      ...flags,
      columns: flags.columns?.split(","),
      onNotice: (notice) => {
        session.warn(`${source.name}: ${withFlags(notice)}`);
      },
    });
  } catch (error) {
    throw explained(error, source.name);
  }
}
