import type { Option } from "commander";
import { flag, inGroup, type OrderFlags, type OutputFlags } from "../program/flags";

const INPUTS = [
  "text",
  "fasta",
  "fastq",
  "genbank",
  "embl",
  "sequence",
  "integers",
  "bytes",
] as const;

export interface FileFlags {
  readonly file?: string[];
  readonly encoding?: string;
}

export interface WordFlags extends OutputFlags, FileFlags, OrderFlags {
  readonly input?: (typeof INPUTS)[number];
  readonly keepCase?: boolean;
  readonly withFilename?: boolean;
}

export const WORD_ARGUMENT = [
  "[word]",
  "the word itself; if omitted, each record or line of --file or standard input is read as a word",
] as const;

export function fileFlags(...more: Option[]): Option[] {
  return inGroup("Input:", [
    flag(
      "-f, --file <path...>",
      "read these files, which may be compressed; use - for standard input",
    ),
    ...more,
    flag("--encoding <name>", "the encoding of text that is not UTF-8, such as windows-1252"),
  ]);
}

export function inputFlags(...more: Option[]): Option[] {
  const kind = flag("--input <kind>", "the input format (default: detected from the content)");
  return fileFlags(
    kind.choices(INPUTS),
    flag("--with-filename", "prefix each record's name with its file name, as FILE:NAME"),
    ...more,
  );
}

export function wordFlags(): Option[] {
  return [
    ...inputFlags(flag("--keep-case", "do not convert sequences to upper case")),
    ...inGroup("Order of the letters:", [
      flag("-a, --alphabet <letters>", "all the letters in ascending order, such as TGCA"),
      flag("--descending", "reverse the order of the letters"),
    ]),
  ];
}

export function rnaFlag(): Option {
  return flag(
    "--rna",
    "pair A with U even if the sequence has no U; implies --both-strands",
  ).implies({
    bothStrands: true,
  });
}
