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
import { HEADING, NAME_ENDS, NAMES, NUMBERED, SIGNS, UNNAMED, WORD_STARTS } from "../layout";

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

function putBrackets(brackets: v128, count: i32, out: i32): i32 {
  v128.store(out, brackets, OUTPUT);
  for (let k = 16; k < count; k += 16) v128.store(out + k, brackets, OUTPUT);
  return out + count;
}

/** What `loadWords` was told. */
let wordCount = 0;
let naming = UNNAMED;
let firstName = 0;

/** `count` words start among the next entries. The first name starts at `nameStart` in its block. */
export function loadWords(count: i32, kind: i32, nameStart: i32): void {
  wordCount = count;
  naming = kind;
  firstName = nameStart;
}

function isSmallNumber(name: f64): bool {
  return <f64>((<i32>name) & 0x7fffffff) == name;
}

function putHeading(word: i32, out: i32): i32 {
  v128.store(out, v128.load(HEADING), OUTPUT);
  out += <i32>load<u8>(HEADING, 15);
  if (naming == NUMBERED)
    out = inline.always(putInteger(<i32>load<f64>(word << 3, NAME_ENDS), out));
  else {
    const entry = load<i32>(word << 2, NAME_ENDS);
    const start = word ? load<i32>(word << 2, NAME_ENDS - 4) : firstName;
    for (let k = 0; k < entry - start; k += 16)
      v128.store(out + k, v128.load(start - firstName + k, NAMES), OUTPUT);
    out += entry - start;
  }
  v128.store(out, v128.load(HEADING, 16), OUTPUT);
  return out + <i32>load<u8>(HEADING, 31);
}

/** Leaves are of one kind if they have the same letter and brackets, and all or none end their tree. */
function kindOf(forms: i32, k: i32, brackets: i32, depth: i32): i32 {
  const row = ((<i32>load<u8>(k, LETTERS)) << 1) + <i32>(depth + brackets == 0);
  return forms + (((row << 4) + brackets) << 3);
}

function putLeaves(
  count: i32,
  room: i32,
  forms: i32,
  leaf: i32,
  position: i32,
  depth: i32,
  rank: i32,
  hasRanks: bool,
  hasNumbers: bool,
): i32 {
  const opening = v128.load8_splat(SIGNS);
  const closing = v128.load8_splat(SIGNS + 1);
  // What replaces the comma after the last leaf of a tree, and how much longer it is.
  const extra = <i32>(load<u8>(SIGNS + 3) != 0);
  const ending = extra ? (<i32>load<u8>(SIGNS + 3)) | (LINE_FEED << 8) : LINE_FEED;
  let out = 0;
  let k = 0;
  let word = 0;
  for (;;) {
    const start = word < wordCount ? load<i32>(word << 2, WORD_STARTS) - leaf : count + 1;
    for (const stop = min(start, count); k < stop && out < room; k++) {
      // Leaves without numbers come in few kinds. Each kind's text is kept, with its length last.
      for (const safe = min(stop, k + ((room - out) >> 3)); !hasNumbers && k < safe; k++) {
        const brackets = load<i32>(k << 2, NUMBERS);
        if (<u32>(brackets + 8) >= 16) break;
        const text = load<u64>(inline.always(kindOf(forms, k, brackets, depth)), KNOWN_LEAVES + 64);
        if (!text) break;
        store<u64>(out, text, OUTPUT);
        out += <i32>(text >> 56);
        depth += brackets;
      }
      if (k == stop) break;
      const brackets = load<i32>(k << 2, NUMBERS);
      const kind = !hasNumbers && <u32>(brackets + 8) < 16 ? kindOf(forms, k, brackets, depth) : 0;
      const first = out;
      if (<u32>(brackets + MOST_BRACKETS) > 2 * MOST_BRACKETS) break;
      const opens = brackets & ~(brackets >> 31);
      out = inline.always(putBrackets(opening, opens, out));
      if (forms) out = inline.always(putLetter(forms, k, out));
      else out = inline.always(putInteger(position + k, out));
      if (!hasRanks) out = inline.always(putBrackets(closing, opens - brackets, out));
      for (const last = rank + opens - brackets; hasRanks && rank < last; rank++) {
        store<u16>(out, load<u16>(SIGNS + 1), OUTPUT);
        out = inline.always(putInteger(rank, out + 1 + <i32>(load<u8>(SIGNS + 2) != 0)));
      }
      store<u8>(out++, COMMA, OUTPUT);
      if ((depth += brackets) == 0) {
        store<u16>(out, ending, OUTPUT - 1);
        out += extra;
        rank = 0;
      }
      if (kind && out - first < 8) {
        store<u64>(kind, load<u64>(first, OUTPUT), KNOWN_LEAVES + 64);
        store<u8>(kind, out - first, KNOWN_LEAVES + 71);
      }
    }
    if (k != start || out >= room) break;
    if (naming == NUMBERED && !isSmallNumber(load<f64>(word << 3, NAME_ENDS))) break;
    if (naming != UNNAMED) out = inline.always(putHeading(word, out));
    position = -k;
    word++;
  }
  store<i32>(STATE, k);
  store<i32>(STATE, depth, 4);
  store<i32>(STATE, rank, 8);
  store<i32>(STATE, word, 12);
  return out;
}

// The leaves whose bracket counts are the entries, up to one with too many brackets, with a heading
// where a word starts. They show their letters, or without `forms` their positions. The first is `leaf`
// in its block, and `position` in its word. Each function is compiled by itself, and only if it is used.

export function letterLeaves(
  count: i32,
  room: i32,
  forms: i32,
  leaf: i32,
  _: i32,
  depth: i32,
): i32 {
  return inline.always(putLeaves(count, room, forms, leaf, 0, depth, 0, false, false));
}

export function positionLeaves(
  count: i32,
  room: i32,
  _: i32,
  leaf: i32,
  position: i32,
  depth: i32,
): i32 {
  return inline.always(putLeaves(count, room, 0, leaf, position, depth, 0, false, true));
}

export function rankedLeaves(
  count: i32,
  room: i32,
  forms: i32,
  leaf: i32,
  position: i32,
  depth: i32,
  rank: i32,
): i32 {
  return inline.always(putLeaves(count, room, forms, leaf, position, depth, rank, true, true));
}
