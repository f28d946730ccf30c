// The register tile: four rows, each broadcast against two vectors that hold one coordinate of several other rows.
import { BITS, join, LARGEST, promoteHigh, termOf } from './terms';

/** The rows of a tile. */
export const HEIGHT: usize = 4;
/** The bytes that a panel holds per coordinate. */
export const PANEL_STEP: usize = 32;
/** The bytes from one row of a strip of sums to the next. */
export const STRIP_STEP: usize = 8 * 256;

const TOTALS: usize = memory.data(128, 16);

/** Transposes `count` rows into panels. The last row fills any lanes that are left over. */
export function pack<Word>(rows: usize, count: usize, rowBytes: usize, panels: usize): void {
  const lanes = PANEL_STEP / sizeof<Word>();
  for (let row: usize = 0; row < count || row % lanes; row++) {
    let from = rows + min(row, count - 1) * rowBytes;
    let to = panels + (row - (row % lanes)) * rowBytes + (row % lanes) * sizeof<Word>();
    for (const end = from + rowBytes; from < end; from += sizeof<Word>(), to += PANEL_STEP) {
      store<Word>(to, load<Word>(from));
    }
  }
}

function step<T>(term: i32, run: v128, x: v128, y: v128): v128 {
  const value = inline.always(termOf<T>(term, x, y));
  return inline.always(join<T>(term, run, value));
}

/** Moves a run into its total, and gives what the addition rounded away, from which the next run starts. */
function flush<T>(term: i32, slot: usize, run: v128): v128 {
  const at = TOTALS + 16 * slot;
  if (term === LARGEST) {
    v128.store(at, run);
    return run;
  }
  const total = v128.load(at);
  if (term === BITS) {
    const counts = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(run));
    v128.store(at, f32x4.add(total, f32x4.convert_i32x4_s(counts)));
    return i32x4.splat(0);
  }
  const next = v128.add<T>(total, run);
  v128.store(at, next);
  return v128.add<T>(v128.sub<T>(total, next), run);
}

/** Hands a row's totals over as float64, and clears them for the next tile. */
function deliver<T>(row: usize, sums: usize): void {
  const left = v128.load(TOTALS + 32 * row);
  const right = v128.load(TOTALS + 32 * row, 16);
  const to = sums + row * STRIP_STEP;
  if (sizeof<T>() === 8) {
    v128.store(to, left);
    v128.store(to, right, 16);
  } else {
    v128.store(to, f64x2.promote_low_f32x4(left));
    v128.store(to, inline.always(promoteHigh(left)), 16);
    v128.store(to, f64x2.promote_low_f32x4(right), 32);
    v128.store(to, inline.always(promoteHigh(right)), 48);
  }
  v128.store(TOTALS + 32 * row, i32x4.splat(0));
  v128.store(TOTALS + 32 * row, i32x4.splat(0), 16);
}

/** Sums four adjacent rows against one panel, `runBytes` of each row at a time, into a strip at `sums`. */
export function tile<T>(term: i32, rows: usize, rowBytes: usize, runBytes: usize, panel: usize, sums: usize): void {
  const zero = i32x4.splat(0);
  let left0 = zero;
  let left1 = zero;
  let left2 = zero;
  let left3 = zero;
  let right0 = zero;
  let right1 = zero;
  let right2 = zero;
  let right3 = zero;
  const twoRows = rowBytes * 2;
  const threeRows = rowBytes * 3;
  const end = rows + rowBytes;
  let at = rows;
  do {
    const stop = min(at + runBytes, end);
    do {
      const left = v128.load(panel);
      const right = v128.load(panel, 16);
      const x0 = v128.load_splat<T>(at);
      left0 = inline.always(step<T>(term, left0, x0, left));
      right0 = inline.always(step<T>(term, right0, x0, right));
      const x1 = v128.load_splat<T>(at + rowBytes);
      left1 = inline.always(step<T>(term, left1, x1, left));
      right1 = inline.always(step<T>(term, right1, x1, right));
      const x2 = v128.load_splat<T>(at + twoRows);
      left2 = inline.always(step<T>(term, left2, x2, left));
      right2 = inline.always(step<T>(term, right2, x2, right));
      const x3 = v128.load_splat<T>(at + threeRows);
      left3 = inline.always(step<T>(term, left3, x3, left));
      right3 = inline.always(step<T>(term, right3, x3, right));
      panel += PANEL_STEP;
      at += sizeof<T>();
    } while (at < stop);
    left0 = inline.always(flush<T>(term, 0, left0));
    right0 = inline.always(flush<T>(term, 1, right0));
    left1 = inline.always(flush<T>(term, 2, left1));
    right1 = inline.always(flush<T>(term, 3, right1));
    left2 = inline.always(flush<T>(term, 4, left2));
    right2 = inline.always(flush<T>(term, 5, right2));
    left3 = inline.always(flush<T>(term, 6, left3));
    right3 = inline.always(flush<T>(term, 7, right3));
  } while (at < end);
  for (let row: usize = 0; row < HEIGHT; row++) inline.always(deliver<T>(row, sums));
}
