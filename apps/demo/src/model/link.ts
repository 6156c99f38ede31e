import type { ForestFormat } from "@lyndon/serialisers";
import { INPUT_FORMAT_NAMES } from "./input-formats";

/** How one key of a link is read. Whatever `read` refuses becomes the fallback. */
interface Field<Value> {
  readonly fallback: Value;
  readonly read: (text: string) => Value | undefined;
}

const text = (fallback: string): Field<string> => ({ fallback, read: (value) => value });
const flag = (fallback: boolean): Field<boolean> => ({
  fallback,
  read: (value) => (value === "1" ? true : value === "0" ? false : undefined),
});
const ordinal = (fallback: number): Field<number> => ({ fallback, read: ordinalIn });
const span: Field<string> = {
  fallback: "",
  read: (value) => {
    const parsed = parseSpan(value);
    return parsed && spanKey(parsed);
  },
};
const choice = <const Value extends string>(...values: Value[]): Field<Value> => ({
  fallback: values[0],
  read: (value) => values.find((known) => known === value),
});

/** People keep links: add keys and values, but never change the meaning or fallback of one. */
const FIELDS = {
  word: text("babbababbaabb"),
  view: choice("forest", "steps", "compare", "runs", "permutation", "download", "survey", "file"),
  order: text(""),
  reverse: flag(false),
  node: span,
  step: ordinal(1),
  run: span,
  all: flag(false),
  psp: text("0 2 1 4 6 5 3 7"),
  tree: choice("left", "right", "cartesian"),
  format: choice<ForestFormat>("svg", "text", "newick", "dot", "json", "tikz", "brackets"),
  labels: choice("letters", "positions"),
  ranks: flag(false),
  file: text(""),
  record: ordinal(1),
  range: span,
  part: span,
  own: flag(false),
  input: choice("auto", ...INPUT_FORMAT_NAMES),
  encoding: text(""),
  keepcase: flag(false),
  subject: choice("word", "file"),
  from: choice("psp", "word"),
  theme: choice("light", "dark", "auto"),
  rows: text("suffix,period,rank"),
  from1: flag(false),
  zoom: choice("auto", "fit", "full"),
  family: choice("lyndon", "fibonacci", "thue-morse", "zimin", "christoffel"),
  size: ordinal(8),
  letters: ordinal(2),
  sort: choice("word", "length", "factors", "left", "right", "runs", "shared"),
  down: flag(false),
  pick: span,
  crop: flag(false),
  typed: flag(false),
};

/** Everything that the page shows, as kept in the address. */
export type Link = { readonly [Key in keyof typeof FIELDS]: (typeof FIELDS)[Key]["fallback"] };

/** A longer value is left out of the address, which browsers limit. In UTF-16 units. */
export const LINK_LIMIT = 100_000;

/** The positions from `start` up to, but not including, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The number in a text, if it is a whole one from 1 that a link can hold. */
export function ordinalIn(value: string): number | undefined {
  return /^[1-9]\d{0,9}$/.test(value) ? Number(value) : undefined;
}

export function spanKey({ start, end }: Span): string {
  return `${start}-${end}`;
}

export function parseSpan(key: string): Span | undefined {
  const [start, end] = /^\d{1,10}-\d{1,10}$/.test(key) ? key.split("-").map(Number) : [0, 0];
  return start < end ? { start, end } : undefined;
}

/** Percent-encoding, with `%uD800` for the lone surrogates that UTF-8 cannot carry. */
function encode(value: string): string {
  return value.replace(/\p{Cs}|\P{Cs}+/gu, (part) =>
    /\p{Cs}/u.test(part)
      ? `%u${part.charCodeAt(0).toString(16).toUpperCase()}`
      : encodeURIComponent(part),
  );
}

/** One letter's escape at a time, so that a broken one spoils no other. */
const ESCAPE = /%u(d[89a-f][\da-f]{2})|%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi;

function decode(value: string): string {
  return value.replace(ESCAPE, (escape, surrogate?: string) => {
    try {
      return surrogate ? String.fromCharCode(parseInt(surrogate, 16)) : decodeURIComponent(escape);
    } catch {
      return escape;
    }
  });
}

export function parseLink(hash: string): Link {
  const given = new Map<string, string>();
  for (const pair of hash.replace(/^#/, "").split("&")) {
    const equals = pair.indexOf("=");
    if (equals > 0) given.set(pair.slice(0, equals), decode(pair.slice(equals + 1)));
  }
  const entries = Object.entries(FIELDS).map(([key, { read, fallback }]) => {
    const value = given.get(key);
    return [key, (value === undefined ? undefined : read(value)) ?? fallback];
  });
  return Object.fromEntries(entries) as Link;
}

export function formatLink(link: Link): string {
  const pairs = (Object.keys(FIELDS) as (keyof Link)[])
    .filter((key) => key === "word" || link[key] !== FIELDS[key].fallback)
    .map((key) => {
      const value = typeof link[key] === "boolean" ? String(+link[key]) : String(link[key]);
      return `${key}=${value.length > LINK_LIMIT ? "" : encode(value)}`;
    });
  return `#${pairs.join("&")}`;
}
