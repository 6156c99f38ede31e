/** The stable codes that say what is wrong with a value. Later versions may add more. */
export type LyndonErrorCode =
  | "NOT_LYNDON"
  | "TOO_SHORT"
  | "TOO_LARGE"
  | "INVALID_LETTER"
  | "UNKNOWN_LETTER"
  | "INVALID_OPTION"
  | "OUT_OF_RANGE"
  | "INVALID_PERMUTATION"
  | "NOT_PSP"
  | "STALE_FOREST"
  | "PARSE_ERROR"
  | "INVALID_FOREST"
  | "UNSUPPORTED_VERSION"
  | "UNSUPPORTED_FORMAT"
  | "INVALID_ENCODING";

/** Marks the errors of every copy of this package, as when a program loads both module formats. */
const BRAND = /* @__PURE__ */ Symbol.for("LyndonError");

/**
 * Thrown for an argument of the right type with a wrong value. A wrong type throws `TypeError`.
 *
 * @example
 * ```js
 * import { leftStandardSplit } from "@lyndon/core";
 *
 * try {
 *   leftStandardSplit("abaab");
 * } catch (error) {
 *   [error.code, error.position]; // => ["NOT_LYNDON", 3]
 * }
 * ```
 */
export class LyndonError extends Error {
  override readonly name: string = "LyndonError";
  /** What is wrong. Programs should test this, not the message. */
  readonly code: LyndonErrorCode;
  /** The position of the error in the input, counted from 0, if it has one. */
  readonly position: number | undefined;
  /**
   * Which word of a block, or which forest of a file, has the error, counted from 0. In a block,
   * `position` counts within that word, and `cause` is the error of that word alone.
   */
  declare readonly index?: number;

  constructor(code: LyndonErrorCode, message: string, position?: number) {
    super(message);
    this.code = code;
    this.position = position;
  }

  static {
    Object.defineProperty(this.prototype, BRAND, { value: true });
    Object.defineProperty(this, Symbol.hasInstance, {
      value(this: typeof LyndonError, value: unknown): boolean {
        // A subclass inherits this method, and keeps the ordinary test.
        return this === LyndonError
          ? BRAND in Object(value)
          : {}.isPrototypeOf.call(this.prototype, value as object);
      },
    });
  }
}

/** A short account of a value, for a message that says what arrived. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? {}.toString.call(value) : String(value);
}

/** The error for an argument of the wrong type. */
export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}; got ${describe(value)}`);
}
