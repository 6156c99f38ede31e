import { allocate } from "@lyndon/core/internal";
import { findRuns, type RunOptions, type Runs } from "@lyndon/runs";

/** The runs at these indices. */
export function runsAt({ start, end, period }: Runs, indices: readonly number[]): Runs {
  const pick = (table: Int32Array): Int32Array => Int32Array.from(indices, (k) => table[k]);
  return { start: pick(start), end: pick(end), period: pick(period) };
}

/** The circle laid out from its last base, once round, and then `overlap` bases further. */
function unrolled(circle: Uint8Array, overlap: number): Uint8Array {
  const line = allocate(Uint8Array, 1 + circle.length + overlap);
  line.set(circle.subarray(-1));
  line.set(circle, 1);
  line.set(circle.subarray(0, overlap), 1 + circle.length);
  return line;
}

/**
 * The runs of a circle, each cut short if it is longer than that. A circle that is a power of its
 * unit has no place where the run starts, and so that run starts at 0.
 */
export function circularRuns(circle: Uint8Array, options: RunOptions<number>): Runs {
  const n = circle.length;
  const { maxPeriod = n, minLength = 0 } = options;
  // So much overlap shows any run that starts in the circle, and seldom does one go further.
  let line = unrolled(
    circle,
    Math.min(n, Math.ceil(Math.max(1024, minLength, 2 * maxPeriod)) || 0),
  );
  let runs = findRuns(line, options);
  if (line.length <= 2 * n && runs.end.some((end, k) => end === line.length && runs.start[k] <= n))
    runs = findRuns((line = unrolled(circle, n)), options);

  const { start, end, period } = runs;
  const kept: number[] = [];
  for (let k = 0; k < start.length && start[k] <= n; k++) {
    // A run at the start of the line is seen whole where the line comes round, unless it has no ends.
    if (start[k] === 0 && end[k] < line.length) continue;
    start[k] = Math.max(0, start[k] - 1);
    end[k] = Math.min(end[k] - 1, start[k] + n);
    if (end[k] - start[k] >= Math.max(2 * period[k], minLength)) kept.push(k);
  }
  return runsAt(
    runs,
    kept.sort((a, b) => start[a] - start[b] || period[a] - period[b]),
  );
}
