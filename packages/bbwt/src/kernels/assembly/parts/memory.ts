// Tables of 32-bit entries, sets of positions, and the memory that they take.

export function entry(table: usize, index: i32): i32 {
  return load<i32>(table + ((<usize>index) << 2));
}

export function setEntry(table: usize, index: i32, value: i32): void {
  store<i32>(table + ((<usize>index) << 2), value);
}

/** The address of an entry, or the size of so many. */
export function offset(table: usize, index: i32): usize {
  return table + ((<usize>index) << 2);
}

export function letterAt<Letter>(text: usize, position: i32): i32 {
  return <i32>load<Letter>(text + <usize>position * sizeof<Letter>());
}

/** Memory is taken like a stack: from a part of a table that is not in use, or else from the end. */
export let spare: usize = 0;
export let spareEnd: usize = 0;
export let end: usize = 0;

export function setFree(newSpare: usize, newSpareEnd: usize, newEnd: usize): void {
  spare = newSpare;
  spareEnd = newSpareEnd;
  end = newEnd;
}

/** Takes the memory from `from` to `to` for the spare part, if that is more. */
export function offer(from: usize, to: usize): void {
  if (to - from > spareEnd - spare) setFree(from, to, end);
}

/** Takes `size` bytes, with room after them for vectors to run over. Traps if there are none. */
export function take(size: usize): usize {
  size = (size + 31) & ~15;
  if (size <= spareEnd - spare) return (spare += size) - size;
  const pages = <i32>((<u64>end + <u64>size + 0x101ff) >> 16);
  if (pages >= 0x10000 || (pages > memory.size() && memory.grow(pages - memory.size()) < 0))
    unreachable();
  return (end += size) - size;
}

export function takeZeros(size: usize): usize {
  const address = take(size);
  memory.fill(address, 0, size);
  return address;
}

/** An empty set of the positions up to and including `last`. */
export function newSet(last: i32): usize {
  return takeZeros((<usize>((last >> 6) + 2)) << 3);
}

/** The 64 positions from `base`, a multiple of 64. */
export function block(set: usize, base: i32): u64 {
  return load<u64>(set + <usize>(base >> 3));
}

export function has(set: usize, position: i32): i32 {
  return ((<i32>load<u8>(set + <usize>(position >> 3))) >> (position & 7)) & 1;
}

function add(set: usize, position: i32): void {
  const at = set + <usize>(position >> 3);
  store<u8>(at, (<i32>load<u8>(at)) | (1 << (position & 7)));
}

/** The first member after `position`. There must be one. */
export function after(set: usize, position: i32): i32 {
  let base = ++position & ~63;
  let bits = block(set, base) & ((<u64>-1) << position);
  while (!bits) bits = block(set, (base += 64));
  return base + <i32>ctz(bits);
}

/** The set of the `count` positions in a table. */
export function setOf(table: usize, count: i32, last: i32): usize {
  const set = newSet(last);
  for (let k = 0; k < count; k++) add(set, entry(table, k));
  return set;
}

/** Of the members of `set`, numbered from 0, those that are in `starts`; and the number of all. */
export function startsAmong(set: usize, starts: usize, n: i32, count: i32): usize {
  const among = newSet(count);
  for (let base = 0, before = 0; base < n; base += 64) {
    const members = block(set, base);
    for (let bits = members & block(starts, base); bits; bits &= bits - 1)
      add(among, before + <i32>popcnt(members & (bits - 1) & ~bits));
    before += <i32>popcnt(members);
  }
  add(among, count);
  return among;
}

export function sizeOf(set: usize, n: i32): i32 {
  let count = 0;
  for (let base = 0; base < n; base += 64) count += <i32>popcnt(block(set, base));
  return count;
}

/** Writes the members to `table`, in order. */
export function listMembers(set: usize, n: i32, table: usize): void {
  for (let base = 0; base < n; base += 64) {
    for (let bits = block(set, base); bits; bits &= bits - 1, table += 4)
      store<i32>(table, base + <i32>ctz(bits));
  }
}
