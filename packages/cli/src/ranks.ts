/** For each prefix, by the position of its last letter, its place in a list of sorted prefixes. */
export function ranksIn(sorted: Int32Array): Int32Array {
  const ranks = new Int32Array(sorted.length);
  for (let rank = 0; rank < sorted.length; rank++) ranks[sorted[rank]] = rank;
  return ranks;
}
