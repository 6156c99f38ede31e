// Names the stretches of a text of bytes by hashing, so that only the different ones are sorted. Here a
// stretch includes the valley after it, and its key is its first eight bytes, filled up with 255.
//
// The dictionary holds each different stretch once, after a 255, which is above the letter of any
// valley. An entry has 16 bytes: a key, the stretch's address in the dictionary, and its index.
import { commonPrefix } from "@lyndon/core/machinery/assembly";
import { block, entry, offset, setEntry } from "./memory";
import { gather } from "./sort-names";

/** Sorting so many entries takes constant time, and so the whole stays linear. */
const MOST_ENTRIES = 1 << 20;
const MULTIPLIER: u64 = 0x9e3779b97f4a7c15;

let entries: usize = 0;
let lengths: usize = 0;
let slots: usize = 0;
let slotBits = 0;
let size = 0;
let capacity = 0;
let dictionaryEnd: usize = 0;
let dictionaryLimit: usize = 0;
/** How many more letters may be compared in vain. */
let budget = 0;

/** After `hashStretches`: the end of the dictionary, and a table of where each name's letters end. */
export function usedUpTo(): usize {
  return dictionaryEnd;
}
export let placesAfter: usize = 0;

function slotOf(key: u64, stretch: usize, length: i32): i32 {
  let hash = key * MULTIPLIER;
  for (let k = 8; k < length; k += 8)
    hash = (rotl<u64>(hash, 29) ^ load<u64>(stretch + min(k, length - 8))) * MULTIPLIER;
  return <i32>(hash >> (64 - slotBits));
}

function nextSlot(slot: i32): i32 {
  return (slot + 1) & ((1 << slotBits) - 1);
}

/** The slots start few, so that those of a small dictionary stay in the cache. */
function resize(bits: i32): void {
  slotBits = bits;
  memory.fill(slots, 0, 4 << bits);
  for (let index = 0; index < size; index++) {
    const at = entries + (index << 4);
    let slot = slotOf(load<u64>(at), load<usize>(at, 8), entry(lengths, index));
    while (entry(slots, slot)) slot = nextSlot(slot);
    setEntry(slots, slot, <i32>at);
  }
}

/** The index of the stretch, which is added if it is new; or -1 when the limits are spent. */
function indexOf(key: u64, stretch: usize, length: i32): i32 {
  let slot = slotOf(key, stretch, length);
  for (let at: usize; (at = entry(slots, slot)); slot = nextSlot(slot)) {
    const index = load<i32>(at, 12);
    if (load<u64>(at) == key) {
      if (length < 8) return index;
      const isSame =
        entry(lengths, index) == length &&
        commonPrefix(<i32>stretch, load<i32>(at, 8), length) == length;
      if (isSame) return index;
      budget -= length >> 4;
    }
    if (--budget < 0) return -1;
  }
  if (size == capacity || dictionaryEnd + length + 16 > dictionaryLimit) return -1;
  const at = entries + (size << 4);
  store<u8>(dictionaryEnd++, 255);
  for (let k = 0; k < length; k += 16) v128.store(dictionaryEnd + k, v128.load(stretch + k));
  store<u64>(at, key);
  store<usize>(at, dictionaryEnd, 8);
  store<i32>(at, size, 12);
  setEntry(lengths, size++, length);
  setEntry(slots, slot, <i32>at);
  // A short stretch's last letter is needed only in its key.
  dictionaryEnd += length - <i32>(length < 8);
  if (4 * size > 1 << slotBits && 2 << slotBits <= 4 * capacity) resize(slotBits + 1);
  return size - 1;
}

function keyOf(stretch: usize, length: i32): u64 {
  return load<u64>(stretch) | select<u64>((<u64>-1) << (length << 3), 0, length < 8);
}

function enterStretches(text: usize, n: i32, starts: usize, valleys: usize, names: usize): bool {
  for (let base = 0, valley = 0, factor = 0; base <= n; base += 64) {
    const ends = block(starts, base);
    for (let bits = block(valleys, base) | ends; bits; bits &= bits - 1) {
      const next = base + <i32>ctz(bits);
      const stretch = text + valley;
      const length = next + 1 - valley;
      let index: i32;
      valley = next;
      if ((ends >> next) & 1) {
        // A factor's last stretch leads round to its first letter.
        const held = load<u8>(text + next);
        store<u8>(text + next, load<u8>(text + factor));
        factor = next;
        index = length > 2 ? indexOf(keyOf(stretch, length), stretch, length) : 0;
        store<u8>(text + next, held);
        if (length <= 2) continue;
      } else {
        // Nearly every stretch is short, known, and in the first slot that is tried.
        const key = inline.always(keyOf(stretch, length));
        const at = <usize>entry(slots, <i32>((key * MULTIPLIER) >> (64 - slotBits)));
        index = load<i32>(at, 12);
        if ((<i32>(load<u64>(at) != key)) | (<i32>(length >= 8)) | (<i32>!at))
          index = indexOf(key, stretch, length);
      }
      if (index < 0) return false;
      store<i32>(names, index);
      names += 4;
    }
  }
  return true;
}

/** The order of two entries whose keys are equal. */
function longPrecedes(a: usize, b: usize): bool {
  const aLength = entry(lengths, load<i32>(a, 12));
  const bLength = entry(lengths, load<i32>(b, 12));
  const u = load<i32>(a, 8);
  const v = load<i32>(b, 8);
  const same = commonPrefix(u, v, min(aLength, bLength));
  // The shorter has reached a valley and rises, while the longer still falls.
  return same == min(aLength, bLength)
    ? aLength > bLength
    : load<u8>(u + same) < load<u8>(v + same);
}

function merge(left: usize, middle: usize, last: usize, to: usize): void {
  let right = middle;
  for (; left < middle && right < last; to += 16) {
    let takesLeft = <i32>(load<u64>(left) < load<u64>(right));
    if (load<u64>(left) == load<u64>(right)) takesLeft = <i32>longPrecedes(left, right);
    v128.store(to, v128.load(select(left, right, takesLeft)));
    left += takesLeft << 4;
    right += (takesLeft ^ 1) << 4;
  }
  for (; left < middle; left += 16, to += 16) v128.store(to, v128.load(left));
  for (; right < last; right += 16, to += 16) v128.store(to, v128.load(right));
}

/**
 * Does the job of `nameStretches`, or gives -1 if the different stretches are too many for the rest
 * of the table, or for the dictionary's memory.
 */
export function hashStretches(
  text: usize,
  n: i32,
  starts: usize,
  valleys: usize,
  count: i32,
  table: usize,
  dictionary: usize,
  limit: usize,
): i32 {
  capacity = min((n - count) / 9, MOST_ENTRIES);
  if (capacity < 4) return -1;
  entries = table;
  slots = entries + (capacity << 4);
  lengths = slots + (capacity << 4);
  dictionaryEnd = dictionary;
  dictionaryLimit = limit;
  budget = n;
  size = 0;
  resize(4);
  const names = offset(table, n - count);
  if (!enterStretches(text, n, starts, valleys, names)) return -1;

  let sorted = entries;
  let other = slots;
  const bytes = <usize>(size << 4);
  for (let at = sorted; at < sorted + bytes; at += 16) store<u64>(at, bswap<u64>(load<u64>(at)));
  for (let width: usize = 16; width < bytes; width <<= 1) {
    for (let at: usize = 0; at < bytes; at += 2 * width)
      merge(
        sorted + at,
        sorted + min(at + width, bytes),
        sorted + min(at + 2 * width, bytes),
        other + at,
      );
    other = sorted;
    sorted = sorted == entries ? slots : entries;
  }
  placesAfter = offset(other, size);
  for (let name = 0; name < size; name++) {
    const index = load<i32>(sorted + (name << 4), 12);
    setEntry(other, index, name);
    setEntry(
      placesAfter,
      name,
      load<i32>(sorted + (name << 4), 8) - <i32>dictionary + entry(lengths, index) - 1,
    );
  }
  gather(names, count, other);
  return size;
}
