function primeFactors(n: number): number[] {
  const primes: number[] = [];
  for (let candidate = 2; candidate * candidate <= n; candidate++) {
    if (n % candidate === 0) primes.push(candidate);
    while (n % candidate === 0) n /= candidate;
  }
  return n > 1 ? [...primes, n] : primes;
}

/** The sum of μ(d) · `term(d)` over the divisors d of `n`, where μ is the Möbius function. */
export function moebiusSum(n: number, term: (divisor: number) => bigint): bigint {
  // The square-free divisors, each with the sign of μ.
  const signed = [1];
  for (const prime of primeFactors(n)) signed.push(...signed.map((divisor) => -divisor * prime));
  return signed.reduce((sum, d) => (d > 0 ? sum + term(d) : sum - term(-d)), 0n);
}

export function divisors(n: number): number[] {
  const found: number[] = [];
  for (let divisor = 1; divisor * divisor <= n; divisor++) {
    if (n % divisor !== 0) continue;
    found.push(divisor);
    if (divisor * divisor < n) found.push(n / divisor);
  }
  return found;
}

export function gcd(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}

/** Multiplies in pairs, since factors of like size are far quicker than a running product. */
function product(factors: bigint[]): bigint {
  while (factors.length > 1) {
    const paired: bigint[] = [];
    for (let k = 0; k < factors.length; k += 2) paired.push(factors[k] * (factors.at(k + 1) ?? 1n));
    factors = paired;
  }
  return factors.at(0) ?? 1n;
}

/** The product of the integers above `low`, up to and including `high`. */
function rangeProduct(low: number, high: number): bigint {
  const pieces: bigint[] = [];
  for (let last = low; last < high;) {
    let piece = 1n;
    for (let taken = 0; taken < 32 && last < high; taken++) piece *= BigInt(++last);
    pieces.push(piece);
  }
  return product(pieces);
}

/** The number of words with these letter counts. The greatest count costs nothing, however large. */
export function multinomial(counts: readonly number[]): bigint {
  const [greatest, ...others] = counts.toSorted((a, b) => b - a);
  const total = others.reduce((sum, count) => sum + count, greatest);
  return rangeProduct(greatest, total) / product(others.map((count) => rangeProduct(0, count)));
}

/** About log₁₀ of `multinomial(counts)`, by Stirling's formula, for positive counts. */
export function multinomialDigits(counts: readonly number[], total: number): number {
  const logRoot = (n: number): number => Math.log10(2 * Math.PI * n) / 2;
  return counts.reduce(
    (sum, count) => sum + count * Math.log10(total / count) - logRoot(count),
    logRoot(total),
  );
}
