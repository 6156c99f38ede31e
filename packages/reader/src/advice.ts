// A message keeps the options that it names apart from its text, so that a program with other
// controls can name those instead.
import { LyndonError, type LyndonErrorCode } from "@lyndon/core";

/** An option that a message names. */
export interface OptionAdvice {
  /** The name of the option, such as `"input"`. */
  readonly option: string;
  /** The value that is suggested, if there is one. */
  readonly value?: string | number;
  /** Whether this stands for a request, such as "pass this option", rather than for the name alone. */
  readonly isRequest?: boolean;
}

/** A warning as data. An error that names an option has the same two members. */
export interface Notice {
  readonly message: string;
  /** The message in pieces: its text, and the options that it names. */
  readonly parts: readonly (string | OptionAdvice)[];
}

/** How to hear of warnings. Each of these that is given is called for every warning. */
export interface WarningOptions {
  /**
   * Called when the file may not be read as intended. Examples are text that looks like a wrapped
   * sequence, numbers or a table, and a title that is skipped. Each message names the cause and how to
   * resolve it.
   */
  readonly onWarning?: (message: string) => void;
  /** Called with the same warning as data, which {@link reword} takes. */
  readonly onNotice?: (notice: Notice) => void;
}

export type Message = string | Notice["parts"];

export function option(name: string, value?: string | number): OptionAdvice {
  return { option: name, value };
}

export function pass(name: string, value?: string | number): OptionAdvice {
  return { option: name, value, isRequest: true };
}

/** The tag of a template that has options or other messages among its values. */
export function say(
  texts: TemplateStringsArray,
  ...values: (Message | OptionAdvice | number)[]
): Notice["parts"] {
  return texts
    .flatMap((text, k) => [text, values.at(k) ?? ""].flat())
    .map((part) => (typeof part === "number" ? String(part) : part))
    .filter((part) => part !== "");
}

function spelt(parts: Notice["parts"], spell: (advice: OptionAdvice) => string): string {
  let text = "";
  for (const part of parts) {
    if (typeof part === "string") text += part;
    else if (text.endsWith(". ")) text += spell(part).replace(/^./, (first) => first.toUpperCase());
    else text += spell(part);
  }
  return text;
}

function asCode({ option: name, value, isRequest }: OptionAdvice): string {
  const code = value === undefined ? `\`${name}\`` : `{ ${name}: ${JSON.stringify(value)} }`;
  return isRequest ? `pass ${code}` : code;
}

export function noticeOf(message: Message): Notice {
  const parts = typeof message === "string" ? [message] : message;
  return { message: spelt(parts, asCode), parts };
}

export function errorOf(code: LyndonErrorCode, message: Message, position?: number): LyndonError {
  const notice = noticeOf(message);
  const error = new LyndonError(code, notice.message, position);
  // It is not enumerable, so that a logged error does not show its message twice.
  return Object.defineProperty(error, "parts", { value: notice.parts });
}

export function report(message: Message, { onWarning, onNotice }: WarningOptions): void {
  const notice = noticeOf(message);
  onWarning?.(notice.message);
  onNotice?.(notice);
}

/**
 * The message of an error or a notice from the reader, with each option that it names written by
 * `spell`. A program uses this to name its own flags or menus instead. The first letter of the result of
 * `spell` becomes a capital at the start of a sentence.
 *
 * @remarks O(n) time. Any other error gives its message unchanged.
 * @example
 * ```js
 * import { readText, reword } from "@lyndon/reader";
 *
 * const error = await readText(Buffer.from("%PDF-1.7")).catch((thrown) => thrown);
 * const message = reword(error, ({ option, value }) => `set ${option}=${value}`);
 * message.split(", or ")[1]; // => "set input=bytes to read its raw bytes."
 * ```
 */
export function reword(problem: Error | Notice, spell: (advice: OptionAdvice) => string): string {
  const { parts } = problem as { parts?: unknown };
  return Array.isArray(parts) ? spelt(parts as Notice["parts"], spell) : problem.message;
}
