// Exported by every kernel.

/** How many of the first `limit` bytes at `a` and `b` agree. */
export function commonPrefix(a: i32, b: i32, limit: i32): i32 {
  for (let k = 0; k < limit; k += 32) {
    const low = v128.xor(v128.load(a + k), v128.load(b + k));
    const high = v128.xor(v128.load(a + k, 16), v128.load(b + k, 16));
    if (v128.any_true(v128.or(low, high))) {
      const zero = i8x16.splat(0);
      const equal =
        i8x16.bitmask(i8x16.eq(low, zero)) | (i8x16.bitmask(i8x16.eq(high, zero)) << 16);
      return min(k + ctz(~equal), limit);
    }
  }
  return limit;
}

/** Reverses the order of the letters by complementing `count` bytes. */
export function complement(at: i32, count: i32): void {
  for (const end = at + count; at < end; at += 16) v128.store(at, v128.not(v128.load(at)));
}
