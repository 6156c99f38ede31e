// How the numbers of a table are written.
import { lazyPattern } from "@lyndon/core/internal";
import { errorOf, option, pass, say, type Message } from "../advice";
import { excerpt } from "../fault";

type DecimalMark = "point" | "comma";

/** A table has one decimal mark. The other mark separates thousands only if `isGrouped`. */
export interface NumberFormat {
  readonly mark: DecimalMark;
  readonly isGrouped: boolean;
}

const PLAIN = /^[-+−]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+−]?\d+)?$/i;
const GROUPED = /^[-+−]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$/;
/** One mark that may be either kind. */
const DOUBTFUL = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;
/** What programs write for a missing value. */
const MISSING = /^(nan|n\/?a|null|none|[-+]?inf(inity)?|#[a-z/0]+[!?]|#n\/a|-|)$/i;
/** Digits with signs or a unit, such as $5, 12% and 3 kg. */
const AMOUNT = /* @__PURE__ */ lazyPattern(String.raw`^[^\p{L}\d]*\d[^\p{L}]*(\s\p{L}{1,3})?$`);
/** A letter, or a sign that is a unit by itself. */
const WORD = /* @__PURE__ */ lazyPattern(String.raw`[\p{L}\p{Sc}%‰°]`);
/** The start of a number, as in the typo 1O. The unit 1/s and the ticker 7203.T do not count. */
const NUMBER_START = /^[-+−]?[.,]?\d(?!\d*[./][a-z]+$)/i;

export function isNumber(cell: string): boolean {
  return PLAIN.test(cell) || GROUPED.test(cell);
}

export function isAmount(cell: string): boolean {
  return !isNumber(cell) && AMOUNT().test(cell);
}

/** Whether a cell could name a column: it is neither a value nor the lack of one. */
export function isName(cell: string): boolean {
  return !MISSING.test(cell) && !isNumber(cell) && !AMOUNT().test(cell);
}

/** Whether a cell is a name that looks like neither a mistyped number nor a mark for a gap, such as "?". */
export function isLabel(cell: string): boolean {
  return isName(cell) && WORD().test(cell) && !NUMBER_START.test(cell);
}

const markOf = (sign: string): DecimalMark => (sign === "," ? "comma" : "point");

/** The format that a number proves by itself, if any. */
function formatShownBy(cell: string): NumberFormat | undefined {
  const last = /[.,](?=[^.,]*$)/.exec(cell)?.[0];
  if (last === undefined || DOUBTFUL.test(cell)) return undefined;
  if (PLAIN.test(cell)) return { mark: markOf(last), isGrouped: false };
  const group = GROUPED.exec(cell)?.[1];
  if (group === undefined) return undefined;
  return {
    mark: group === last ? markOf(last === "," ? "." : ",") : markOf(last),
    isGrouped: true,
  };
}

/**
 * The first number that can be read in only one way decides. If every mark has three digits after it,
 * a point is decimal, and so is a comma between semicolons. That gets a warning if the column also has
 * whole numbers that suggest thousands. Any other such comma is an error.
 */
export function formatOf(
  columns: string[][],
  separator: string,
  warn: (message: Message) => void,
): NumberFormat {
  let shown: NumberFormat | undefined;
  for (const cells of columns) {
    for (const cell of cells) {
      // Once the mark is known, only a number with the other mark can show more.
      if (shown && !cell.includes(shown.mark === "point" ? "," : ".")) continue;
      const format = formatShownBy(cell);
      if (format?.isGrouped) return format;
      shown ??= format;
    }
  }
  if (shown) return shown;
  const doubts = columns.map((cells) => cells.find((cell) => DOUBTFUL.test(cell)));
  const doubt = doubts.find(Boolean) ?? ".";
  const mark = doubt.includes(",") ? "comma" : "point";
  const advice = say`the ${mark} in ${doubt} could be a decimal mark or a thousands separator. ${pass("decimal", mark)} for decimals, or ${option("decimal", mark === "point" ? "comma" : "point")} for thousands.`;
  if (mark === "comma" && separator !== ";") throw errorOf("PARSE_ERROR", advice);
  const whole = separator === ";" ? /^-?\d+$/ : /^-?\d{3}$/;
  const mayBeGrouped = (cells: string[], k: number): boolean =>
    !!doubts[k] && cells.some((cell) => whole.test(cell));
  if ((separator !== "," || columns.length === 1) && columns.some(mayBeGrouped)) warn(advice);
  return { mark, isGrouped: false };
}

/** The cell's value, or what is wrong with it. */
export function numberIn(cell: string, { mark, isGrouped }: NumberFormat): number | string {
  if (cell === "") return "is empty";
  const [own, other] = mark === "point" ? ".," : ",.";
  let digits = cell;
  if (!PLAIN.test(cell) || cell.includes(other)) {
    if (!isNumber(cell)) return `contains "${excerpt(cell)}", which is not a number`;
    const group = GROUPED.exec(cell)?.[1] ?? own;
    digits = cell.replaceAll(group, "");
    if (group === own || (group === other && !isGrouped) || digits.includes(other))
      return `contains "${excerpt(cell)}", but the decimal mark is a ${mark}`;
  }
  const value = Number(digits) || Number(digits.replace(",", ".").replaceAll("−", "-"));
  return Number.isFinite(value) ? value : `contains "${excerpt(cell)}", which is too large`;
}
