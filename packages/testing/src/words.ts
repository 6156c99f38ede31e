/** Every word over `alphabet` of `minLength` to `maxLength` letters, by length and then in order. */
export function* allWords(alphabet: string, maxLength: number, minLength = 0): Generator<string> {
  let words = [""];
  for (let length = 0; length <= maxLength; length++) {
    if (length > 0)
      words = words.flatMap((word) => Array.from(alphabet, (letter) => word + letter));
    if (length >= minLength) yield* words;
  }
}

/** The words that exhaustive tests run on: all short ones over two, three and four letters. */
export function* shortWords(): Generator<string> {
  yield* allWords("ab", 12);
  yield* allWords("abc", 8);
  yield* allWords("abcd", 6);
}

export function* permutations(length: number): Generator<number[]> {
  if (length === 0) {
    yield [];
    return;
  }
  for (const shorter of permutations(length - 1)) {
    for (let at = 0; at < length; at++) yield shorter.toSpliced(at, 0, length - 1);
  }
}

/** A seeded source of integers from 0 to `bound` − 1: a Weyl sequence through an integer hash. */
export function seeded(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * bound);
  };
}

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);
export const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

const A = 0x61;
const B = 0x62;

function tabulate(length: number, letterAt: (position: number) => number): Uint8Array {
  const word = new Uint8Array(length);
  for (let position = 0; position < length; position++) word[position] = letterAt(position);
  return word;
}

export function randomBytes(length: number, letters: ArrayLike<number>, seed = 1): Uint8Array {
  const random = seeded(seed);
  return tabulate(length, () => letters[random(letters.length)]);
}

/** Long words over `ab` that are hard in different ways, by name. */
export const families = {
  random: (length: number): Uint8Array => randomBytes(length, [A, B]),
  constant: (length: number): Uint8Array => tabulate(length, () => A),
  comb: (length: number): Uint8Array => tabulate(length, (k) => (k === length - 1 ? B : A)),
  fibonacci(length: number): Uint8Array {
    const word = tabulate(length, (k) => (k === 1 ? B : A));
    for (
      let shorter = 1, longer = 2;
      longer < length;
      [shorter, longer] = [longer, shorter + longer]
    ) {
      word.copyWithin(longer, 0, shorter);
    }
    return word;
  },
  "thue-morse"(length: number): Uint8Array {
    const word = tabulate(length, () => A);
    for (let k = 1; k < length; k++) word[k] = k % 2 ? A + B - word[k >> 1] : word[k >> 1];
    return word;
  },
  /** `ab aab aaab ...` */
  staircase(length: number): Uint8Array {
    const word = tabulate(length, () => A);
    for (let k = 1, step = 3; k < length; k += step++) word[k] = B;
    return word;
  },
  /** A random word, twice. */
  doubled(length: number): Uint8Array {
    return randomBytes(length, [A, B]).copyWithin(Math.ceil(length / 2), 0);
  },
};

/** The bytes at which signed and unsigned arithmetic differ, and their neighbours. */
export const EDGE_BYTES: readonly number[] = [0, 1, 127, 128, 254, 255];

/**
 * Random letters and copies of earlier stretches, near and far, as an unaligned view.
 * Such words make the long and nearly periodic matches that random words lack.
 */
export function nearPeriodic(length: number, seed: number): Uint8Array {
  const random = seeded(seed);
  const letters = Array.from({ length: 2 + random(3) }, () => EDGE_BYTES[random(6)]);
  const word = new Uint8Array(length + 16).subarray(random(16)).subarray(0, length);
  const logUniform = (bound: number): number => Math.floor(bound ** (random(1001) / 1000));
  for (let k = 0; k < length;) {
    for (let fresh = 1 + random(3); fresh > 0 && k < length; fresh--) {
      word[k++] = letters[random(letters.length)];
    }
    const distance = random(4) === 0 ? k : logUniform(k);
    for (let copied = logUniform(length); copied > 0 && k < length; copied--, k++) {
      word[k] = word[k - distance];
    }
  }
  return word;
}
