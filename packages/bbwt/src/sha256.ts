// SHA-256, as FIPS 180-4 defines it. A browser's own is asynchronous, and takes its input in one piece.

/** What is used of a hash from `node:crypto`, whose types a browser's project does not have. */
export interface Hash {
  update(bytes: Uint8Array): unknown;
  digest(form: "hex"): string;
}

interface Platform {
  readonly process?: {
    getBuiltinModule?(name: "node:crypto"): { createHash(name: string): Hash } | undefined;
  };
}

const BLOCK = 64;

/** The first 32 bits of the fractional part of a root of each of the first primes. */
function rootsOfPrimes(count: number, root: (prime: number) => number): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((p) => n % p > 0)) primes.push(n);
  return Int32Array.from(primes, (prime) => (root(prime) % 1) * 2 ** 32);
}

const turned = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

export class PlainSha256 implements Hash {
  readonly #constants = rootsOfPrimes(64, Math.cbrt);
  readonly #state = rootsOfPrimes(8, Math.sqrt);
  readonly #schedule = new Int32Array(64);
  readonly #block = new DataView(new ArrayBuffer(BLOCK));
  #size = 0;

  update(bytes: Uint8Array): void {
    let at = this.#size % BLOCK;
    this.#size += bytes.length;
    for (let k = 0; k < bytes.length; k++) {
      this.#block.setUint8(at, bytes[k]);
      at = (at + 1) % BLOCK;
      if (at === 0) this.#compress();
    }
  }

  digest(): string {
    // A one bit, zeros, and the size in bits fill the last block.
    const padding = new Uint8Array(9 + ((2 * BLOCK - 9 - (this.#size % BLOCK)) % BLOCK));
    padding[0] = 0x80;
    new DataView(padding.buffer).setBigUint64(padding.length - 8, BigInt(8 * this.#size));
    this.update(padding);
    return Array.from(this.#state, (word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
  }

  #compress(): void {
    const w = this.#schedule;
    for (let t = 0; t < 16; t++) w[t] = this.#block.getInt32(4 * t);
    for (let t = 16; t < 64; t++) {
      const sigma0 = turned(w[t - 15], 7) ^ turned(w[t - 15], 18) ^ (w[t - 15] >>> 3);
      const sigma1 = turned(w[t - 2], 17) ^ turned(w[t - 2], 19) ^ (w[t - 2] >>> 10);
      w[t] = sigma1 + w[t - 7] + sigma0 + w[t - 16];
    }
    let [a, b, c, d, e, f, g, h] = this.#state;
    for (let t = 0; t < 64; t++) {
      const sum1 = turned(e, 6) ^ turned(e, 11) ^ turned(e, 25);
      const sum0 = turned(a, 2) ^ turned(a, 13) ^ turned(a, 22);
      const first = (h + sum1 + ((e & f) ^ (~e & g)) + this.#constants[t] + w[t]) | 0;
      const second = (sum0 + ((a & b) ^ (a & c) ^ (b & c))) | 0;
      h = g;
      g = f;
      f = e;
      e = (d + first) | 0;
      d = c;
      c = b;
      b = a;
      a = (first + second) | 0;
    }
    [a, b, c, d, e, f, g, h].forEach((word, k) => (this.#state[k] += word));
  }
}

/** Where Node's own hash is at hand it is used, being many times as fast. */
export function newSha256(): Hash {
  // Asked for at run time, so that no bundler looks for the module.
  const native = (globalThis as Platform).process?.getBuiltinModule?.("node:crypto");
  return native?.createHash("sha256") ?? new PlainSha256();
}
