import { InvalidArgumentError, Option } from "commander";

export interface OutputFlags {
  readonly output?: string;
  readonly json?: boolean;
  readonly threads?: number;
}

export interface OrderFlags {
  readonly alphabet?: string;
  readonly descending?: boolean;
}

export function bigNumber(text: string): bigint {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Expected a whole number, 0 or more.");
  return BigInt(text);
}

export function wholeNumber(text: string): number {
  const value = Number(bigNumber(text));
  if (!Number.isSafeInteger(value)) throw new InvalidArgumentError("The number is too large.");
  return value;
}

/** More threads than this are surely a slip, and would only use up memory. */
const MOST_THREADS = 256;

function threadNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) < 1 || Number(text) > MOST_THREADS)
    throw new InvalidArgumentError(`Expected a whole number from 1 to ${MOST_THREADS}.`);
  return Number(text);
}

export function decimalNumber(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError("Expected a number like 2.5.");
  return Number(text);
}

export function flag(name: string, help: string, parse?: (text: string) => unknown): Option {
  const option = new Option(name, help);
  return parse ? option.argParser(parse) : option;
}

export function takesPath(option: Option): boolean {
  return /<path(\.\.\.)?>$/.test(option.flags);
}

export function inGroup(heading: string, options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(heading));
}

export function outputFlags(): Option[] {
  return inGroup("Output:", [
    flag("--json", "print one JSON object per line"),
    flag(
      "-o, --output <path>",
      "write to this file, compressed with gzip if its name ends in .gz; the file changes only if the command succeeds",
    ),
    flag(
      "-j, --threads <n>",
      "the number of threads for many records and for gzip output (default: one for each core, up to 8)",
      threadNumber,
    ),
  ]);
}
