import { INPUT_FORMAT_NAMES, type Input } from "@lyndon/front";
import type { Option } from "commander";
import { flag, inGroup, type OrderFlags, type OutputFlags } from "../program/flags";

export interface FileFlags {
  readonly file?: string[];
  readonly encoding?: string;
}

export interface WordFlags extends OutputFlags, FileFlags, OrderFlags {
  readonly input?: Input;
  readonly keepCase?: boolean;
  readonly withFilename?: boolean;
}

export const WORD_ARGUMENT = [
  "[word]",
  "the word itself; without it, each record or line of --file or standard input",
] as const;

export function fileFlags(...more: Option[]): Option[] {
  return inGroup("Input:", [
    flag("-f, --file <path...>", "read these files, which may be compressed; - is standard input"),
    ...more,
    flag("--encoding <name>", "the encoding of text that is not UTF-8, such as windows-1252"),
  ]);
}

export function inputFlags(...more: Option[]): Option[] {
  const kind = flag("--input <kind>", "what the input is, instead of detecting it");
  return fileFlags(
    kind.choices(INPUT_FORMAT_NAMES),
    flag("--with-filename", "name each record FILE:NAME"),
    ...more,
  );
}

export function wordFlags(): Option[] {
  return [
    ...inputFlags(flag("--keep-case", "do not upper-case sequences")),
    ...inGroup("Order of the letters:", [
      flag("-a, --alphabet <letters>", "all letters, ascending, such as TGCA"),
      flag("--descending", "reverse the order"),
    ]),
  ];
}
