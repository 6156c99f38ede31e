import type { LyndonError, LyndonErrorCode } from "@lyndon/core";
import { errorAt, unexpected } from "./errors";
import { CLOSE_OBJECT, END, JsonScanner, OPEN_ARRAY, OPEN_OBJECT } from "./json-scanner";

const KEYS = [
  "format",
  "version",
  "leafCount",
  "labelType",
  "labels",
  "left",
  "right",
  "roots",
] as const;

/** The members that a forest is read from. Others are passed over. */
export type Key = (typeof KEYS)[number];

interface Member {
  readonly offset: number;
  readonly length: number;
}

/** A JSON text whose syntax has been checked, and where its members are. They may be in any order. */
export class JsonDocument {
  readonly #scanner: JsonScanner;
  readonly #start: number;
  readonly #members = new Map<string, Member>();

  constructor(text: string) {
    const scanner = (this.#scanner = new JsonScanner(text));
    let repeated: { key: string; offset: number } | undefined;
    scanner.peek();
    this.#start = scanner.at;
    if (!scanner.take(OPEN_OBJECT)) {
      scanner.skipValue();
    } else if (!scanner.take(CLOSE_OBJECT)) {
      do {
        const key = scanner.readKey();
        scanner.peek();
        const member = { offset: scanner.at, length: scanner.skipValue() };
        if (this.#members.has(key)) repeated ??= { key, offset: member.offset };
        if ((KEYS as readonly string[]).includes(key)) this.#members.set(key, member);
      } while (scanner.hasNext(CLOSE_OBJECT));
    }
    const rest = scanner.peek();
    if (rest !== END) {
      const advice =
        rest === OPEN_OBJECT
          ? "Read a file of many forests line by line, or with readForests."
          : undefined;
      throw unexpected(text, scanner.at, "the end of the text", advice);
    }
    if (repeated) {
      throw errorAt("INVALID_FOREST", text, repeated.offset, `"${repeated.key}" is given twice`);
    }
  }

  /** A member's value, or `undefined` if it is missing or is an array or object. */
  scalar(key: Key): unknown {
    const member = this.#members.get(key);
    if (!member) return undefined;
    this.#scanner.at = member.offset;
    return scalarAt(this.#scanner);
  }

  /** The length of a member that must be an array. */
  lengthOf(key: Key): number {
    const member = this.#members.get(key);
    if (member && this.#scanner.unitAt(member.offset) === OPEN_ARRAY) return member.length;
    throw this.error(key, `"${key}" must be an array`);
  }

  /** Calls `read` at each entry of an array. It must pass over the entry, or throw. */
  readEntries(key: Key, read: (scanner: JsonScanner, index: number) => void): void {
    const scanner = this.#scanner;
    const length = this.lengthOf(key);
    scanner.at = this.#offsetOf(key);
    for (let index = 0; index < length; index++) {
      // The opening bracket, or a comma.
      scanner.peek();
      scanner.at++;
      scanner.peek();
      read(scanner, index);
    }
  }

  /** An error placed at a member, or at the start if the member is missing. */
  error(
    key: Key,
    problem: string,
    advice?: string,
    code: LyndonErrorCode = "INVALID_FOREST",
  ): LyndonError {
    return errorAt(code, this.#scanner.text, this.#offsetOf(key), problem, advice);
  }

  /** An error placed at an entry of an array. `problem` continues the entry's name. */
  entryError(key: Key, index: number, problem: string, advice?: string): LyndonError {
    const scanner = this.#scanner;
    scanner.at = this.#offsetOf(key) + 1;
    for (let k = 0; k < index; k++) {
      if (scanner.readDigits() < 0) scanner.skipValue();
      scanner.peek();
      scanner.at++;
    }
    scanner.peek();
    return errorAt(
      "INVALID_FOREST",
      scanner.text,
      scanner.at,
      `${key}[${index}] ${problem}`,
      advice,
    );
  }

  #offsetOf(key: Key): number {
    return this.#members.get(key)?.offset ?? this.#start;
  }
}

/** Reads the value that the scanner is at, or gives `undefined` if it is an array or object. */
export function scalarAt(scanner: JsonScanner): unknown {
  const unit = scanner.unitAt(scanner.at);
  return unit === OPEN_ARRAY || unit === OPEN_OBJECT ? undefined : scanner.readScalar();
}
