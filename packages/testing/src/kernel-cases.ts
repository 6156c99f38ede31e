import {
  allWords,
  bytesOf,
  EDGE_BYTES,
  families,
  nearPeriodic,
  randomBytes,
  seeded,
} from "./words";

/**
 * Calls `check` with the words and window sizes that a kernel must get right: every short word,
 * lengths around each vector, block and window edge, and long words through the real window.
 */
export function forKernelCases(
  realWindow: number,
  check: (word: Uint8Array, window: number) => void,
): void {
  for (const word of allWords("\0\x7f", 13, 1)) check(bytesOf(word), 32);
  for (const word of allWords("abc", 8, 1)) check(bytesOf(word), 32);
  for (const window of [32, 48, 128, 256]) {
    for (let length = 1; length <= 600; length++) {
      for (let seed = 0; seed < 4; seed++) check(nearPeriodic(length, 4 * length + seed), window);
      check(randomBytes(length, EDGE_BYTES.slice(length % 5), length), window);
      for (const family of Object.values(families)) check(family(length), window);
    }
  }
  // Two runs of the least letter at every distance, the second ending each way.
  for (let run = 1; run <= 10; run++) {
    for (let gap = 1; gap <= 140; gap++) {
      for (const ending of ["a", "ba", "bb", "bc", "bd", "d"]) {
        const start = "b".repeat(run);
        check(bytesOf(start + "c".repeat(gap) + start.slice(1) + ending + "c".repeat(70)), 256);
      }
    }
  }
  for (const edge of [realWindow / 4, realWindow, 2 * realWindow, 7 * realWindow]) {
    for (let length = edge - 2; length <= edge + 2; length++) {
      for (let seed = 0; seed < 12; seed++) check(nearPeriodic(length, length + seed), realWindow);
      for (const family of Object.values(families)) check(family(length), realWindow);
    }
  }
}

/** Calls `check` with lists of words, and the window sizes, that a scan of blocks must get right. */
export function forBlockCases(
  realWindow: number,
  check: (words: Uint8Array[], window: number) => void,
): void {
  const short = [...allWords("\0\xff", 10), ...allWords("abc", 7)].map((word) =>
    Uint8Array.from(word, (letter) => letter.charCodeAt(0)),
  );
  for (const window of [32, 64, realWindow]) check(short, window);
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed);
    const words = Array.from({ length: 2 + random(12) }, (_, k) => {
      const length = random([3, 20, 40, 300][random(4)]);
      return random(2)
        ? nearPeriodic(length, seed + k)
        : randomBytes(length, EDGE_BYTES.slice(random(5)), seed + k);
    });
    for (const window of [32, 128, realWindow]) check([...words, words[words.length - 1]], window);
  }
  for (let length = realWindow - 34; length <= realWindow + 2; length++)
    for (const family of Object.values(families))
      check([family(length % 33), family(length), family(5)], realWindow);
}
