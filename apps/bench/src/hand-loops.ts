// What a user would write without the library: for one kind of word, with no checks. The suite
// imports this module afresh for each kind, so that the engine specialises it as it would theirs.

type Letters = ArrayLike<number> & string;
export type Compare = (a: number, b: number) => number;

/** Fixed when the module loads, so the engine compiles only the branch that is taken. */
const ACCESS = new URL(import.meta.url).searchParams.get("access");
const IS_STRING = ACCESS === "string";
const IS_COMPARED = ACCESS === "compare";

const order = (word: Letters, j: number, i: number, compare: Compare): number =>
  IS_STRING
    ? word.charCodeAt(j) - word.charCodeAt(i)
    : IS_COMPARED
      ? compare((word as ArrayLike<number>)[j], (word as ArrayLike<number>)[i])
      : (word as ArrayLike<number>)[j] - (word as ArrayLike<number>)[i];

export function boundaries(word: Letters, compare: Compare): number[] {
  const n = word.length;
  const found = [0];
  for (let start = 0; start < n;) {
    let i = start;
    let j = start + 1;
    for (let sign; j < n && (sign = order(word, j, i, compare)) >= 0; j++) {
      i = sign > 0 ? start : i + 1;
    }
    while (start <= i) found.push((start += j - i));
  }
  return found;
}

export function suffixTable(word: Letters, compare: Compare, table: Int32Array): Int32Array {
  const n = word.length;
  table[0] = 1;
  for (let period = 1, start = 0, i = 0, j = 1; j < n;) {
    const sign = order(word, j, i, compare);
    if (sign < 0) {
      i = start = j - (i - start);
      table[start] = period = 1;
      j = start + 1;
    } else if (sign > 0) {
      table[j++] = period = j - start;
      i = start;
    } else {
      table[j++] = table[i];
      if (++i === start + period) i = start;
    }
  }
  return table;
}
