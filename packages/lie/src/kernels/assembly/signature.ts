// tensors.ts for two paths at once. An entry is a vector with one lane for each path, and of the longest
// words a tensor holds only those of the plan. All arguments but the counts are addresses or sizes in bytes.

let channels = 0;
let depth = 0;
/** The sizes of a tensor up to its longest words, and with them. */
let lowerSize = 0;
let wholeSize = 0;
/** For each longest word, the addresses of its prefix in `partial` and of its last letter in a step. */
let topWords = 0;
let topWordsEnd = 0;
/** Three tensors. The second one also holds the partial products of a step. */
let signature = 0;
let partial = 0;
let logarithm = 0;
/** The size of the level below the longest words. */
let prefixSize = 0;

/** `words` holds the plan's `count` longest words, and has room for as many entries again. */
export function prepare(
  newChannels: i32,
  newDepth: i32,
  words: i32,
  count: i32,
  tensors: i32,
): void {
  channels = newChannels;
  depth = newDepth;
  lowerSize = 0;
  prefixSize = 16;
  for (let level = 1; level < depth; level++) lowerSize += prefixSize *= channels;
  wholeSize = lowerSize + (count << 4);
  topWords = words;
  topWordsEnd = words + (count << 3);
  signature = tensors;
  partial = signature + wholeSize;
  logarithm = partial + wholeSize;
  for (let k = count - 1; k >= 0; k--) {
    const word = load<i32>(words + (k << 2)) << 4;
    store<i32>(words + (k << 3), partial + (word % prefixSize));
    store<i32>(words + (k << 3), (word / prefixSize) << 4, 4);
  }
}

export function clear(): void {
  memory.fill(signature, 0, wholeSize);
}

function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** target = base + source · factor */
function scaleOnto(target: i32, base: i32, source: i32, size: i32, factor: v128): void {
  let k = 0;
  for (; k + 32 <= size; k += 32) {
    const low = plusProduct(v128.load(base + k), v128.load(source + k), factor);
    const high = plusProduct(v128.load(base + k, 16), v128.load(source + k, 16), factor);
    v128.store(target + k, low);
    v128.store(target + k, high, 16);
  }
  if (k < size)
    v128.store(target + k, plusProduct(v128.load(base + k), v128.load(source + k), factor));
}

/** Adds the step's part to level `top`, or for the longest words leaves their prefixes' in `partial`. */
function appendToLevel(top: i32, step: i32): void {
  const row = channels << 4;
  let base = signature;
  inline.always(scaleOnto(top == 1 ? base : partial, base, step, row, reciprocal(top)));
  for (let level = 2, size = row; level <= min(top, depth - 1); level++, size *= channels) {
    base += size;
    const target = level == top ? base : partial;
    const share = reciprocal(top - level + 1);
    for (
      let letter = row - 16, block = (channels - 1) * size;
      letter >= 0;
      letter -= 16, block -= size
    )
      inline.always(
        scaleOnto(
          target + block,
          base + block,
          partial,
          size,
          f64x2.mul(v128.load(step + letter), share),
        ),
      );
  }
}

function reciprocal(value: i32): v128 {
  return f64x2.splat(1 / <f64>value);
}

export function appendSteps(step: i32, end: i32): void {
  for (; step < end; step += channels << 4) {
    if (depth > 1) appendToLevel(depth, step);
    else v128.store(partial, f64x2.splat(1));
    for (
      let word = topWords, last = topWordsEnd, at = signature + lowerSize;
      word < last;
      word += 8, at += 16
    )
      v128.store(
        at,
        plusProduct(
          v128.load(at),
          v128.load(load<i32>(word)),
          v128.load(step + load<i32>(word, 4)),
        ),
      );
    for (let top = depth - 1; top > 0; top--) appendToLevel(top, step);
  }
}

function sizeOf(level: i32): i32 {
  let size = 16;
  while (level--) size *= channels;
  return size;
}

function startOf(level: i32): i32 {
  let start = 0;
  while (--level) start = (start + 16) * channels;
  return start;
}

/** Adds to one level of `target` the products of the signature's shorter words with those of `right`. */
function addProducts(target: i32, right: i32, level: i32, sign: f64): void {
  const signs = f64x2.splat(sign);
  for (let inner = 1; inner < level; inner++) {
    const left = signature + startOf(level - inner);
    const size = sizeOf(level - inner);
    let from = right + startOf(inner);
    let at = target + startOf(level);
    if (level < depth) {
      for (const end = from + sizeOf(inner); from < end; from += 16, at += size)
        inline.always(scaleOnto(at, at, left, size, f64x2.mul(v128.load(from), signs)));
      continue;
    }
    // The words ascend, and so do their suffixes. `base` is the first word with the suffix at `from`.
    for (let word = topWords, base = partial; word < topWordsEnd; word += 8, at += 16) {
      const index = load<i32>(word) + (load<i32>(word, 4) >> 4) * prefixSize;
      for (; index >= base + size; base += size) from += 16;
      v128.store(
        at,
        plusProduct(
          v128.load(at),
          v128.load(left + index - base),
          f64x2.mul(v128.load(from), signs),
        ),
      );
    }
  }
}

/** Makes the first lane the signature of its own path followed by that of the second lane. */
export function joinLanes(): void {
  for (let k = 0; k < wholeSize; k += 16)
    v128.store(partial + k, v128.load64_zero(signature + k, 8));
  for (let level = depth; level > 0; level--) addProducts(signature, partial, level, 1);
  scaleOnto(signature, signature, partial, wholeSize, f64x2.splat(1));
}

/** Takes the logarithm and makes the plan's additions. Gives the address of the result. */
export function takeLogarithm(additions: i32, end: i32): i32 {
  for (let power = depth; power > 0; power--) {
    const share = reciprocal(power);
    for (let level = depth - power + 1; level > 0; level--) {
      for (
        let k = startOf(level), last = level < depth ? startOf(level + 1) : wholeSize;
        k < last;
        k += 16
      )
        v128.store(logarithm + k, f64x2.mul(v128.load(signature + k), share));
      addProducts(logarithm, logarithm, level, -1);
    }
  }
  for (const tensor = logarithm; additions < end; additions += 8) {
    const target = tensor + (load<i32>(additions) << 4);
    v128.store(
      target,
      f64x2.add(v128.load(target), v128.load(tensor + (load<i32>(additions, 4) << 4))),
    );
  }
  return logarithm;
}
