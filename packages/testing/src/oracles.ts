// The definitions, written out with no thought for speed. Words are strings without surrogates,
// so that `<` is the lexicographic order.

export function range(length: number): number[] {
  const numbers = [];
  for (let k = 0; k < length; k++) numbers.push(k);
  return numbers;
}

export function rotations(word: string): string[] {
  return range(word.length).map((k) => word.slice(k) + word.slice(0, k));
}

export function isLyndon(word: string): boolean {
  return word !== "" && rotations(word).every((rotation, k) => k === 0 || word < rotation);
}

function longest(limit: number, holds: (length: number) => boolean): number {
  while (!holds(limit)) limit--;
  return limit;
}

export function lyndonArray(word: string): number[] {
  return range(word.length).map((i) =>
    longest(word.length - i, (length) => isLyndon(word.slice(i, i + length))),
  );
}

export function suffixTable(word: string): number[] {
  return range(word.length).map((j) =>
    longest(j + 1, (length) => isLyndon(word.slice(j + 1 - length, j + 1))),
  );
}

export function factors(word: string): string[] {
  if (word === "") return [];
  const length = longest(word.length, (k) => isLyndon(word.slice(0, k)));
  return [word.slice(0, length), ...factors(word.slice(length))];
}

export function leastPeriod(word: string): number {
  let period = 1;
  while (!word.startsWith(word.slice(period))) period++;
  return period;
}

export function periods(word: string): number[] {
  return range(word.length).map((j) => leastPeriod(word.slice(0, j + 1)));
}

export function compareInfinite(u: string, v: string): number {
  const [a, b] = [u.repeat(v.length), v.repeat(u.length)];
  return a < b ? -1 : a > b ? 1 : Math.sign(v.length - u.length);
}

/** The last positions of all prefixes, in the infinite order. */
export function sortedPrefixes(word: string): number[] {
  return range(word.length).sort((i, j) =>
    compareInfinite(word.slice(0, i + 1), word.slice(0, j + 1)),
  );
}

export type Side = "left" | "right";

export function standardSplit(word: string, side: Side): [string, string] {
  const at =
    side === "left"
      ? longest(word.length - 1, (length) => isLyndon(word.slice(0, length)))
      : word.length - longest(word.length - 1, (length) => isLyndon(word.slice(-length)));
  return [word.slice(0, at), word.slice(at)];
}

/** The Lyndon tree of each factor, as in `(a,(a,b))`. */
export function forest(word: string, side: Side): string[] {
  const tree = (part: string): string =>
    part.length === 1 ? part : `(${standardSplit(part, side).map(tree).join(",")})`;
  return factors(word).map(tree);
}

/** Every maximal repetition as `[start, end, period]`, by start and then period. */
export function runs(word: string): [number, number, number][] {
  const found: [number, number, number][] = [];
  for (let start = 0; start < word.length; start++) {
    for (let period = 1; start + 2 * period <= word.length; period++) {
      if (word[start - 1] === word[start - 1 + period]) continue;
      let end = start + period;
      while (end < word.length && word[end] === word[end - period]) end++;
      if (end - start >= 2 * period && leastPeriod(word.slice(start, end)) === period) {
        found.push([start, end, period]);
      }
    }
  }
  return found;
}

/** The last letters of the rotations of all Lyndon factors, sorted by their endless repetitions. */
export function bbwt(word: string): string {
  return factors(word)
    .flatMap(rotations)
    .sort(compareInfinite)
    .map((rotation) => rotation.slice(-1))
    .join("");
}

/** The reverse complement of DNA, or with `t` = "U" of RNA. */
export function otherStrand(word: string, t = "T"): string {
  const [from, to] = [`ACG${t}RYKMBVDHSWN-.`, `${t}GCAYRMKVBHDSWN-.`].map(
    (s) => s + s.toLowerCase(),
  );
  return Array.from(word, (letter) => to[from.indexOf(letter)])
    .reverse()
    .join("");
}
