import { InvalidArgumentError, Option } from "commander";

const TREE_FORMATS = ["text", "newick", "dot", "json", "svg", "tikz", "brackets"] as const;
export type TreeFormat = (typeof TREE_FORMATS)[number];

export interface OutputFlags {
  readonly output?: string;
  readonly json?: boolean;
}

export interface FileFlags {
  readonly file?: string[];
  readonly encoding?: string;
}

/** The order flags, which are also the library's options of the same names. */
export interface Order {
  readonly alphabet?: string;
  readonly descending?: boolean;
}

export interface WordFlags extends OutputFlags, FileFlags, Order {
  readonly input?: "text" | "fasta" | "fastq" | "bytes";
  readonly keepCase?: boolean;
}

export interface DrawingFlags extends OutputFlags {
  readonly format?: TreeFormat;
  readonly labels?: "letters" | "positions";
  readonly ranks?: boolean;
  readonly width?: number;
}

export interface AlphabetFlags extends OutputFlags, Order {
  readonly size?: number;
}

export interface FamilyFlags extends AlphabetFlags {
  readonly length?: number;
  readonly maxLength?: number;
  readonly content?: string;
  readonly necklaces?: boolean;
  readonly bracelets?: boolean;
}

export function bigNumber(text: string): bigint {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Expected a whole number, 0 or more.");
  return BigInt(text);
}

export function wholeNumber(text: string): number {
  const value = Number(bigNumber(text));
  if (!Number.isSafeInteger(value)) throw new InvalidArgumentError("That is too large.");
  return value;
}

export function decimalNumber(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError("Expected a number like 2.5.");
  return Number(text);
}

function distinctLetters(text: string): string {
  const letters = Array.from(text);
  if (letters.length === 0) throw new InvalidArgumentError("Expected at least one letter.");
  if (new Set(letters).size < letters.length) {
    throw new InvalidArgumentError("A letter is repeated. Write each once, with no separators.");
  }
  return text;
}

export function flag(name: string, help: string, parse?: (text: string) => unknown): Option {
  const option = new Option(name, help);
  return parse ? option.argParser(parse) : option;
}

function grouped(heading: string, options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(heading));
}

export function fileFlags(...more: Option[]): Option[] {
  return grouped("Input:", [
    flag(
      "-f, --file <path>",
      "read this file, gzip or not; repeatable; - is standard input",
    ).argParser((path, earlier: string[] | undefined) => [...(earlier ?? []), path]),
    ...more,
    flag("--encoding <name>", "the encoding of text that is not UTF-8, such as windows-1252"),
  ]);
}

export function wordFlags(): Option[] {
  return [
    ...fileFlags(
      flag("--input <kind>", "what the input is, instead of detecting it").choices([
        "text",
        "fasta",
        "fastq",
        "bytes",
      ]),
      flag("--keep-case", "do not upper-case FASTA and FASTQ"),
    ),
    ...grouped("Order of the letters:", [
      flag("-a, --alphabet <letters>", "all letters, ascending, such as TGCA", distinctLetters),
      flag("--descending", "reverse the order"),
    ]),
  ];
}

export function outputFlags(): Option[] {
  return grouped("Output:", [
    flag("--json", "print one JSON object per line"),
    flag("-o, --output <path>", "write this file; it changes only if the command succeeds"),
  ]);
}

export function drawingFlags(): Option[] {
  return [
    flag(
      "--format <format>",
      "how to write it; by default text, or by the extension of -o",
    ).choices(TREE_FORMATS),
    flag("--labels <kind>", "what the leaves show").choices(["letters", "positions"]),
    flag("--ranks", "number the internal nodes in postorder: the prefix ranks of a left tree"),
    flag("--width <columns>", "of the text drawing; by default the terminal's, or 80", wholeNumber),
  ];
}

export function alphabetFlags(): Option[] {
  return grouped("Letters:", [
    flag("-a, --alphabet <letters>", "the letters, ascending (default: ab)", distinctLetters),
    flag("-k, --size <k>", "use the numbers 0 to k-1 as letters", wholeNumber).conflicts([
      "alphabet",
      "descending",
    ]),
    flag("--descending", "reverse the alphabet"),
  ]);
}

export function familyFlags(): Option[] {
  const lyndonOnly = ["maxLength", "content"];
  return [
    flag("-n, --length <n>", "words of exactly n letters", wholeNumber).conflicts(lyndonOnly),
    flag("--max-length <n>", "words of 1 to n letters", wholeNumber).conflicts("content"),
    flag("--content <counts>", "words with so many of each letter: a:2,b:3 or 2,3"),
    flag("--necklaces", "words up to rotation, not Lyndon words").conflicts(lyndonOnly),
    flag("--bracelets", "words up to rotation and reversal").conflicts([
      ...lyndonOnly,
      "necklaces",
    ]),
  ];
}
