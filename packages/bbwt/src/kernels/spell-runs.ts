// The transform of a very repetitive word is a few long runs of one letter. All rows of a run move by
// the same distance, so a list of the runs replaces the table of rows, and stays in the cache.
import { allocate, newTable, TableBuilder } from "@lyndon/core/internal";
import { arrayLike, type RankedWord } from "../ranked-word";
import { isBytes } from "./workspace";

/** The mean length from which runs are worth listing. */
const LEAST_MEAN_RUN = 256;
/** How many runs may be passed over in look-ups, per letter, before the walk gives up. */
const BUDGET_PER_LETTER = 8;

/** Where each run starts, and then the length; or `undefined` if they are more than `most`. */
function runStarts(ranks: Uint8Array, most: number): Int32Array | undefined {
  const n = ranks.length;
  const view = new DataView(ranks.buffer, ranks.byteOffset, n);
  const starts = new TableBuilder();
  for (let row = 0; row < n;) {
    if (starts.length === most) return undefined;
    starts.push(row);
    const rank = ranks[row];
    const four = Math.imul(rank, 0x01010101);
    while (row + 4 <= n && view.getInt32(row, true) === four) row += 4;
    while (row < n && ranks[row] === rank) row++;
  }
  starts.push(n);
  return starts.finish();
}

/** For each run, how far its rows are from those of the rotations one letter earlier. */
function movesOf(ranks: Uint8Array, starts: Int32Array): Int32Array {
  const cursors = new Int32Array(257);
  const moves = newTable(starts.length - 1);
  moves.forEach((_, run) => (cursors[ranks[starts[run]] + 1] += starts[run + 1] - starts[run]));
  for (let rank = 0; rank < 256; rank++) cursors[rank + 1] += cursors[rank];
  moves.forEach((_, run) => {
    moves[run] = cursors[ranks[starts[run]]] - starts[run];
    cursors[ranks[starts[run]]] += starts[run + 1] - starts[run];
  });
  return moves;
}

/** For each block of 2^`shift` rows, the run that holds its first. */
function indexRuns(starts: Int32Array, shift: number): Int32Array {
  const index = newTable(((starts[starts.length - 1] - 1) >> shift) + 1);
  for (let block = 0, run = 0; block < index.length; block++) {
    while (starts[run + 1] <= block << shift) run++;
    index[block] = run;
  }
  return index;
}

/** Equals `plainSpelling`, or is `undefined` unless the word is bytes in few runs. */
export function spellingByRuns(word: RankedWord, meanRun = LEAST_MEAN_RUN): Uint8Array | undefined {
  if (!isBytes(word)) return undefined;
  const { ranks, values } = word;
  const n = ranks.length;
  const starts = n >= meanRun && runStarts(ranks, Math.min(Math.floor(n / meanRun), 1 << 15));
  if (!starts) return undefined;
  const moves = movesOf(ranks, starts);
  const letters = moves.map((_, run) => values[starts[run]]);
  const shift = Math.max(0, Math.clz32(starts.length) - Math.clz32(n) - 4);
  const index = indexRuns(starts, shift);

  const result = arrayLike(values) as Uint8Array;
  const seen = allocate(Uint8Array, n);
  let budget = BUDGET_PER_LETTER * n;
  for (let first = 0, position = n; position > 0; first = seen.indexOf(0, first)) {
    let row = first;
    do {
      let run = index[row >> shift];
      for (; starts[run + 1] <= row; run++) if (--budget < 0) return undefined;
      const move = moves[run];
      const letter = letters[run];
      if (move === 1 || move === -1) {
        // A long stretch of one letter in the word: the walk passes the rest of the run row by row.
        const [from, to] = move > 0 ? [row, starts[run + 1]] : [starts[run], row + 1];
        seen.fill(1, from, to);
        result.fill(letter, position - (to - from), position);
        position -= to - from;
        row += move * (to - from);
      } else {
        seen[row] = 1;
        result[--position] = letter;
        row += move;
      }
    } while (row !== first);
    // Where cycles are many and short, starting them costs more than the table of rows would.
    if ((budget -= BUDGET_PER_LETTER * (meanRun - 1)) < 0) return undefined;
  }
  return result;
}
