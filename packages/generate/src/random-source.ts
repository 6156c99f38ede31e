/** Gives 32 uniform bits a call, as an unsigned integer. */
export type BitSource = () => number;

/** The sfc32 generator, whose first two state words are the halves of a safe integer. */
export function seededBits(seed: number): BitSource {
  let a = seed | 0;
  let b = Math.floor(seed / 2 ** 32) | 0;
  let c = 0x9e3779b9 | 0;
  let counter = 1;
  const next = (): number => {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  };
  // Neighbouring seeds start alike, and need some rounds to part.
  for (let round = 0; round < 20; round++) next();
  return next;
}

export function systemBits(): BitSource {
  const pool = new Uint32Array(256);
  let left = 0;
  return () => {
    if (left === 0) left = crypto.getRandomValues(pool).length;
    return pool[--left];
  };
}

/** Gives integers below `bound`, a positive safe integer, all equally likely. */
export function uniformBelow(bound: number, bits: BitSource): () => number {
  const isWide = bound > 2 ** 32;
  const span = isWide ? 2 ** 53 : 2 ** 32;
  // Draws past the last whole multiple of the bound would favour small results.
  const accepted = span - (span % bound);
  return () => {
    for (;;) {
      const draw = isWide ? (bits() >>> 11) * 2 ** 32 + bits() : bits();
      if (draw < accepted) return draw % bound;
    }
  };
}
