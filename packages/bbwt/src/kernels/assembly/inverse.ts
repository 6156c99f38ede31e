// Replaces the transform at TEXT with its word. Following a cycle of rows waits for one cache miss after
// another, so the cycles are cut into pieces that are walked in turn, and the misses overlap.
//
// The table starts as each row's earlier row. A row that has been walked holds its piece and its step
// in that, with the sign bit set; or the position of its rotation in the word, with the next bit set.
//
// V8 optimises a function only between calls. So the two hot loops do a little at a time, and they are
// exported to keep them from being inlined.
import { TEXT } from "../layout";
import { entry, offset, setEntry } from "./parts/memory";

/** Every so many rows start a piece. It is odd, so that lanes in step do not share a cache set. */
const SPACING = 1021;
const STEP_BITS = 11;
const STEP_MASK = (1 << STEP_BITS) - 1;
const IN_PIECE = 1 << 31;
const PLACED = 1 << 30;

const CURSORS: usize = 0x400;
/** For each lane, the next row and what will be written there. */
const LANES: usize = 0x800;
const LANE_COUNT = 32;

/** A piece has 16 bytes. `NEXT` is first its second row, then the piece after it. */
const NEXT = 0;
const LENGTH = 4;
/** The position of its first row, or -1; and its cycle's end, from which positions wrap round. */
const POSITION = 8;
const CYCLE_END = 12;

function pieceOf(pieces: usize, code: i32): usize {
  return pieces + <usize>(((code & ~IN_PIECE) >> STEP_BITS) << 4);
}

function findEarlierRows(n: i32, table: usize): void {
  memory.fill(CURSORS, 0, 1024);
  for (let row = 0; row < n; row++) {
    const at = offset(CURSORS, load<u8>(TEXT + row));
    store<i32>(at, load<i32>(at) + 1);
  }
  for (let letter = 0, sum = 0; letter < 256; letter++) {
    const count = entry(CURSORS, letter);
    setEntry(CURSORS, letter, sum);
    sum += count;
  }
  for (let row = 0; row < n; row++) {
    const at = offset(CURSORS, load<u8>(TEXT + row));
    const earlier = load<i32>(at);
    store<i32>(at, earlier + 1);
    setEntry(table, row, earlier);
  }
}

let chosen = 0;
/** How many of the chosen pieces have been begun, and how many pieces there are. */
let begun = 0;
let count = 0;

/** Takes a few steps in each lane up to `lanesEnd`, and gives the end of those that are still in use. */
export function advanceLanes(table: usize, pieces: usize, lanesEnd: usize): usize {
  for (let round = 0; round < 64; round++) {
    for (let lane = LANES; lane < lanesEnd; lane += 8) {
      const at = offset(table, load<i32>(lane));
      let code = load<i32>(lane, 4);
      const earlier = load<i32>(at);
      if ((<i32>(earlier < 0)) | (<i32>((code & STEP_MASK) == STEP_MASK))) {
        // The piece has met another, or is as long as a piece can be.
        const piece = pieceOf(pieces, code);
        store<i32>(piece, code & STEP_MASK, LENGTH);
        store<i32>(piece, -1, POSITION);
        code = earlier < 0 ? earlier : IN_PIECE | (count++ << STEP_BITS);
        store<usize>(piece, pieceOf(pieces, code), NEXT);
        if (earlier < 0) {
          if (begun < chosen) begin(lane, pieces, begun++);
          else store<u64>(lane, load<u64>((lanesEnd -= 8)));
          continue;
        }
      }
      store<i32>(at, code);
      store<i32>(lane, earlier);
      store<i32>(lane, code + 1, 4);
    }
  }
  return lanesEnd;
}

function walkPieces(n: i32, table: usize, pieces: usize): void {
  count = chosen = (n + SPACING - 1) / SPACING;
  for (let piece = 0; piece < chosen; piece++) {
    store<i32>(pieces + (piece << 4), entry(table, piece * SPACING), NEXT);
    setEntry(table, piece * SPACING, IN_PIECE | (piece << STEP_BITS));
  }
  let lanesEnd = LANES;
  for (begun = 0; begun < min(chosen, LANE_COUNT); lanesEnd += 8) begin(lanesEnd, pieces, begun++);
  while (lanesEnd > LANES) lanesEnd = advanceLanes(table, pieces, lanesEnd);
}

function begin(lane: usize, pieces: usize, piece: i32): void {
  store<i32>(lane, load<i32>(pieces + (piece << 4), NEXT));
  store<i32>(lane, IN_PIECE | (piece << STEP_BITS) | 1, 4);
}

/** Places the cycle whose least row is at `step` of the piece `first`, before `end`. Gives its start. */
function placeCycle(first: usize, step: i32, end: i32): i32 {
  let position = end + step;
  let piece = first;
  do {
    store<i32>(piece, position, POSITION);
    store<i32>(piece, end, CYCLE_END);
    position -= load<i32>(piece, LENGTH);
  } while ((piece = load<usize>(piece, NEXT)) != first);
  // Only the first piece wraps round, and its length gives way to the cycle's.
  store<i32>(first, end + step - position, LENGTH);
  return position - step;
}

/**
 * Writes `letter` where the rotations of the rows from `row` to `last` start. A cycle's least row is its
 * factor, and the least factor is the last. So a new cycle goes before `end`, whose new value is given.
 */
export function placeRows(
  table: usize,
  pieces: usize,
  letter: i32,
  row: i32,
  last: i32,
  end: i32,
): i32 {
  for (; row < last; row++) {
    const code = entry(table, row);
    let position = code & ~PLACED;
    if (code < 0) {
      const piece = pieceOf(pieces, code);
      if (load<i32>(piece, POSITION) < 0) end = placeCycle(piece, code & STEP_MASK, end);
      position = load<i32>(piece, POSITION) - (code & STEP_MASK);
      if (position >= load<i32>(piece, CYCLE_END)) position -= load<i32>(piece, LENGTH);
    } else if (code < PLACED) {
      // A cycle that holds no chosen row.
      for (let other = code; other != row;) {
        const earlier = entry(table, other);
        setEntry(table, other, PLACED | --end);
        other = earlier;
      }
      position = --end;
    }
    store<u8>(TEXT + position, letter);
  }
  return end;
}

/** `pieces` has 16 bytes for every 512 rows, and for two more. */
export function invert(n: i32, table: usize, pieces: usize): void {
  findEarlierRows(n, table);
  walkPieces(n, table, pieces);
  for (let letter = 0, first = 0, end = n; letter < 256; first = entry(CURSORS, letter++)) {
    for (let row = first, last = entry(CURSORS, letter); row < last; row += 4096)
      end = placeRows(table, pieces, letter, row, min(row + 4096, last), end);
  }
}
