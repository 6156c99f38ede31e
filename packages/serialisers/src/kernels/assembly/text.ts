// Each exported function writes from OUTPUT until its entries end or `room` bytes are used. It gives
// the number of bytes, and leaves at STATE how many entries it has done. Stores may run over.
import {
  DIGITS,
  FORM_SIZE,
  KNOWN_LEAVES,
  LETTERS,
  MOST_BRACKETS,
  NUMBERS,
  OUTPUT,
  STATE,
} from "../layout";

const SIGNS = STATE + 12;
const COMMA = 0x2c;
const MINUS = 0x2d;
const LINE_FEED = 0x0a;

export function makeDigits(): void {
  for (let k = 0; k < 10_000; k++) {
    const digits =
      (k / 1000) | (((k / 100) % 10) << 8) | (((k / 10) % 10) << 16) | ((k % 10) << 24);
    store<i32>(k << 2, digits | 0x30303030, DIGITS);
  }
}

function fourDigits(value: u32): u32 {
  return load<u32>(value << 2, DIGITS);
}

/** A number below 10,000, without its leading zeros. */
function putLeading(value: u32, out: i32): i32 {
  const digits = fourDigits(value);
  const zeros = ctz((digits & 0x0f0f0f) | 0x1000000) >> 3;
  store<u32>(out, digits >> (zeros << 3), OUTPUT);
  return out + 4 - zeros;
}

function putInteger(value: u32, out: i32): i32 {
  if (value < 10_000) return inline.always(putLeading(value, out));
  // Dividing by 10,000.
  const high = <u32>((<u64>value * 0xd1b71759) >> 45);
  if (high < 10_000) out = inline.always(putLeading(high, out));
  else {
    out = inline.always(putLeading(high / 10_000, out));
    store<u32>(out, fourDigits(high % 10_000), OUTPUT);
    out += 4;
  }
  store<u32>(out, fourDigits(value - 10_000 * high), OUTPUT);
  return out + 4;
}

function putLetter(forms: i32, k: i32, out: i32): i32 {
  const form = forms + <i32>load<u8>(k, LETTERS) * FORM_SIZE;
  const length = <i32>load<u8>(form, FORM_SIZE - 1);
  v128.store(out, v128.load(form), OUTPUT);
  if (length > 16) v128.store(out, v128.load(form, 16), OUTPUT + 16);
  return out + length;
}

/** The entries, each followed by `separator`. */
export function integers(count: i32, room: i32, separator: i32): i32 {
  let out = 0;
  let k = 0;
  for (; k < count; k++) {
    if (out >= room) break;
    let value = load<i32>(k << 2, NUMBERS);
    if (value < 0) {
      store<u8>(out++, MINUS, OUTPUT);
      value = -value;
    }
    out = inline.always(putInteger(value, out));
    store<u8>(out++, separator, OUTPUT);
  }
  store<i32>(STATE, k);
  return out;
}

/** Up to `MOST_BRACKETS` copies of a bracket. */
function putBrackets(brackets: v128, count: i32, out: i32): i32 {
  v128.store(out, brackets, OUTPUT);
  if (count > 16) {
    v128.store(out, brackets, OUTPUT + 16);
    v128.store(out, brackets, OUTPUT + 32);
    v128.store(out, brackets, OUTPUT + 48);
  }
  return out + count;
}

function putLeaves(
  count: i32,
  room: i32,
  forms: i32,
  leaf: i32,
  depth: i32,
  rank: i32,
  hasRanks: bool,
  hasNumbers: bool,
): i32 {
  const opening = v128.load8_splat(SIGNS);
  const closing = v128.load8_splat(SIGNS + 1);
  let out = 0;
  let k = 0;
  for (; k < count; k++) {
    const brackets = load<i32>(k << 2, NUMBERS);
    if (out >= room) break;
    // Leaves without numbers come in few kinds. Each kind's text is kept, with its length last.
    let kind = 0;
    if (!hasNumbers && <u32>(brackets + 8) < 16) {
      if (depth + brackets) {
        kind = forms + ((((<i32>load<u8>(k, LETTERS)) << 4) + brackets) << 3);
        const text = load<u64>(kind, KNOWN_LEAVES + 64);
        if (text) {
          store<u64>(out, text, OUTPUT);
          out += <i32>(text >> 56);
          depth += brackets;
          continue;
        }
      }
    }
    const first = out;
    if (<u32>(brackets + MOST_BRACKETS) > 2 * MOST_BRACKETS) break;
    const opens = brackets & ~(brackets >> 31);
    out = inline.always(putBrackets(opening, opens, out));
    if (forms) out = inline.always(putLetter(forms, k, out));
    else out = inline.always(putInteger(leaf + k, out));
    if (!hasRanks) out = inline.always(putBrackets(closing, opens - brackets, out));
    for (const last = rank + opens - brackets; hasRanks && rank < last; rank++) {
      store<u16>(out, load<u16>(SIGNS + 1), OUTPUT);
      out = inline.always(putInteger(rank, out + 1 + <i32>(load<u8>(SIGNS + 2) != 0)));
    }
    store<u8>(out++, COMMA, OUTPUT);
    if (kind && out - first < 8) {
      store<u64>(kind, load<u64>(first, OUTPUT), KNOWN_LEAVES + 64);
      store<u8>(kind, out - first, KNOWN_LEAVES + 71);
    }
    if ((depth += brackets) == 0) {
      store<u8>(out - 1, load<u8>(SIGNS + 3), OUTPUT);
      out += <i32>(load<u8>(SIGNS + 3) != 0);
      store<u8>(out - 1, LINE_FEED, OUTPUT);
      rank = 0;
    }
  }
  store<i32>(STATE, k);
  store<i32>(STATE, depth, 4);
  store<i32>(STATE, rank, 8);
  return out;
}

/**
 * The leaves whose bracket counts are the entries, up to one with too many brackets. They show their
 * letters, or without `forms` their positions from `leaf` on. A negative `rank` means no ranks.
 * `signs` holds a notation's four characters, with 0 for one that it lacks.
 */
export function leaves(
  count: i32,
  room: i32,
  forms: i32,
  leaf: i32,
  depth: i32,
  rank: i32,
  signs: i32,
): i32 {
  store<i32>(SIGNS, signs);
  // Each call is compiled by itself, so that the loop's values fit the registers.
  if (rank >= 0) return inline.always(putLeaves(count, room, forms, leaf, depth, rank, true, true));
  if (forms) return inline.always(putLeaves(count, room, forms, 0, depth, 0, false, false));
  return inline.always(putLeaves(count, room, 0, leaf, depth, 0, false, true));
}
