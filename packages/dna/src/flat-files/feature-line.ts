// The first line of a feature. The standard puts its key in column 6 and its location in column 22,
// but editors indent it in other ways, and allow spaces and digits in the key.

/** Where a location or a qualifier starts in a standard table, counted from 0. */
export const VALUE_COLUMN = 21;

const LOCATION_START = /^(?:[a-z-]+\(|\(?[<>]?\d|[\w.|-]+:[<>\d])/;
const LOCATION_LETTERS = /^[\w.,:<>^()|-]+$/;

/** Whether the text is written like a location, or like the first line of one. */
export function looksLikeLocation(text: string): boolean {
  const bare = text.replace(/\s/g, "");
  return LOCATION_START.test(bare) && LOCATION_LETTERS.test(bare);
}

/** Whether the space between two words lies inside a location, as in `join(1 .. 3, 5)`. */
function areJoined(left: string, right: string): boolean {
  if (/^(complement|join|order)$/.test(left)) return right.startsWith("(");
  return /^(\.\.|[,)^])/.test(right) || /(\.\.|[\d)],|[(^])$|^[<>,]$/.test(left);
}

/** The column of the location in a line that ends in one, and has a key before it. Otherwise -1. */
export function locationColumn(line: string): number {
  const words = Array.from(line.matchAll(/\S+/g));
  let first = words.length - 1;
  while (first > 0 && areJoined(words[first - 1][0], words[first][0])) first--;
  const column = words[first].index;
  if (first > 0 && looksLikeLocation(line.slice(column))) return column;
  // A key that fills its columns touches the location.
  const touches = column < VALUE_COLUMN && !looksLikeLocation(line.slice(column));
  return touches && looksLikeLocation(line.slice(VALUE_COLUMN)) ? VALUE_COLUMN : -1;
}
