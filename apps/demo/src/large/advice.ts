import { reword, type Notice, type OptionAdvice } from "@lyndon/reader";
import { INPUT_FORMATS, type Input } from "../model/input-formats";

const WHERE = "These menus are under “Reading options” in “Open a file”.";

/** The reader names only the options `input` and `encoding` for a file of words. */
function asMenu({ option, value, isRequest }: OptionAdvice): string {
  const menu = option === "input" ? "Input" : "Encoding";
  if (value === undefined) return `choice under ${menu}`;
  const item = option === "input" ? INPUT_FORMATS[value as Input] : value;
  return `${isRequest ? "choose " : ""}“${item}” under ${menu}`;
}

/** The message with this page's menus in place of the reader's options. */
export function withMenus(problem: Error | Notice): string {
  const message = reword(problem, asMenu);
  return message === problem.message ? message : `${message} ${WHERE}`;
}
