// valleys.ts defines these. `starts` is the set of the factors' starts, and holds the text's end.
import { joined } from "@lyndon/core/machinery/assembly";
import { after, has, newSet } from "./memory";

/** For 16 positions, whether each letter is below the next; or without `isBelow`, equal to it. */
function compared<Letter>(at: usize, isBelow: bool): v128 {
  if (sizeof<Letter>() == 1) {
    const letters = v128.load(at);
    return isBelow ? i8x16.lt_u(letters, v128.load(at, 1)) : i8x16.eq(letters, v128.load(at, 1));
  }
  return i8x16.narrow_i16x8_s(
    i16x8.narrow_i32x4_s(fourCompared(at, isBelow), fourCompared(at + 16, isBelow)),
    i16x8.narrow_i32x4_s(fourCompared(at + 32, isBelow), fourCompared(at + 48, isBelow)),
  );
}

function fourCompared(at: usize, isBelow: bool): v128 {
  const letters = v128.load(at);
  return isBelow ? i32x4.lt_s(letters, v128.load(at, 4)) : i32x4.eq(letters, v128.load(at, 4));
}

function blockCompared<Letter>(at: usize, isBelow: bool): u64 {
  const step = 16 * sizeof<Letter>();
  return joined(
    compared<Letter>(at, isBelow),
    compared<Letter>(at + step, isBelow),
    compared<Letter>(at + 2 * step, isBelow),
    compared<Letter>(at + 3 * step, isBelow),
  );
}

/** The set of the valleys of a text that is not empty. It reads up to 64 letters past the end. */
export function findValleys<Letter>(text: usize, n: i32): usize {
  const valleys = newSet(n);
  // Bit 0 of `later` says whether the position after the block rises.
  for (let base = (n - 1) & ~63, later: u64 = 0; base >= -64; base -= 64) {
    let rising: u64 = 0;
    if (base >= 0) {
      const at = text + <usize>base * sizeof<Letter>();
      const inText: u64 = n - 1 - base < 64 ? ((<u64>1) << (n - 1 - base)) - 1 : -1;
      let equal = blockCompared<Letter>(at, false) & inText;
      rising = (blockCompared<Letter>(at, true) & inText) | (equal & (later << 63));
      // A position also rises if equal letters lead to one that does.
      for (let shift: u64 = 1; shift < 64; shift <<= 1) {
        rising |= equal & (rising >> shift);
        equal &= equal >> shift;
      }
    }
    store<u64>(valleys + <usize>((base + 64) >> 3), later & ~((later << 1) | (rising >> 63)));
    later = rising;
  }
  return valleys;
}

/** The position after the letter that precedes a valley: for a factor's first, the factor's end. */
export function seedOf(starts: usize, valley: i32): i32 {
  return has(starts, valley) ? after(starts, valley) : valley;
}
