// The register tile: four rows, each broadcast against two vectors that hold one coordinate of several other rows.
import { BITS, join, LARGEST, promoteHigh, termOf } from './terms';

/** The rows of a tile. */
export const HEIGHT: usize = 4;
/** The bytes that a panel holds per coordinate. */
export const PANEL_STEP: usize = 32;
/** The bytes from one row of a strip of sums to the next. */
export const STRIP_STEP: usize = 8 * 256;

const TOTALS: usize = memory.data(128, 16);

function step<T>(term: i32, run: v128, x: v128, y: v128): v128 {
  const value = inline.always(termOf<T>(term, x, y));
  return inline.always(join<T>(term, run, value));
}

/** A total with a run added. */
function added<T>(term: i32, total: v128, run: v128): v128 {
  if (term === LARGEST) return run;
  if (term !== BITS) return v128.add<T>(total, run);
  return f32x4.add(total, f32x4.convert_i32x4_s(i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(run))));
}

/** Moves a run into its total, and gives what the addition rounded away, from which the next run starts. */
function flush<T>(term: i32, slot: usize, run: v128): v128 {
  if (term === LARGEST) return run;
  const total = v128.load(TOTALS + 16 * slot);
  const next = inline.always(added<T>(term, total, run));
  v128.store(TOTALS + 16 * slot, next);
  return term === BITS ? i32x4.splat(0) : v128.add<T>(v128.sub<T>(total, next), run);
}

/** Hands a total and its last run over as float64, and clears the total for the next tile. */
function deliver<T>(term: i32, slot: usize, run: v128, sums: usize): void {
  const sum = inline.always(added<T>(term, v128.load(TOTALS + 16 * slot), run));
  v128.store(TOTALS + 16 * slot, i32x4.splat(0));
  const to = sums + (slot >> 1) * STRIP_STEP + (slot & 1) * (128 / sizeof<T>());
  v128.store(to, sizeof<T>() === 8 ? sum : f64x2.promote_low_f32x4(sum));
  if (sizeof<T>() === 4) v128.store(to, inline.always(promoteHigh(sum)), 16);
}

/** Sums four interleaved rows against one panel, `run` coordinates at a time, into a strip at `sums`. */
export function tile<T>(term: i32, rows: usize, width: usize, run: usize, panel: usize, sums: usize): void {
  const zero = i32x4.splat(0);
  let left0 = zero;
  let left1 = zero;
  let left2 = zero;
  let left3 = zero;
  let right0 = zero;
  let right1 = zero;
  let right2 = zero;
  let right3 = zero;
  const end = panel + width * PANEL_STEP;
  while (true) {
    const stop = min(panel + run * PANEL_STEP, end);
    do {
      const left = v128.load(panel);
      const right = v128.load(panel, 16);
      const x0 = v128.load_splat<T>(rows);
      left0 = inline.always(step<T>(term, left0, x0, left));
      right0 = inline.always(step<T>(term, right0, x0, right));
      const x1 = v128.load_splat<T>(rows, sizeof<T>());
      left1 = inline.always(step<T>(term, left1, x1, left));
      right1 = inline.always(step<T>(term, right1, x1, right));
      const x2 = v128.load_splat<T>(rows, 2 * sizeof<T>());
      left2 = inline.always(step<T>(term, left2, x2, left));
      right2 = inline.always(step<T>(term, right2, x2, right));
      const x3 = v128.load_splat<T>(rows, 3 * sizeof<T>());
      left3 = inline.always(step<T>(term, left3, x3, left));
      right3 = inline.always(step<T>(term, right3, x3, right));
      rows += HEIGHT * sizeof<T>();
      panel += PANEL_STEP;
    } while (panel < stop);
    if (panel === end) break;
    left0 = inline.always(flush<T>(term, 0, left0));
    right0 = inline.always(flush<T>(term, 1, right0));
    left1 = inline.always(flush<T>(term, 2, left1));
    right1 = inline.always(flush<T>(term, 3, right1));
    left2 = inline.always(flush<T>(term, 4, left2));
    right2 = inline.always(flush<T>(term, 5, right2));
    left3 = inline.always(flush<T>(term, 6, left3));
    right3 = inline.always(flush<T>(term, 7, right3));
  }
  inline.always(deliver<T>(term, 0, left0, sums));
  inline.always(deliver<T>(term, 1, right0, sums));
  inline.always(deliver<T>(term, 2, left1, sums));
  inline.always(deliver<T>(term, 3, right1, sums));
  inline.always(deliver<T>(term, 4, left2, sums));
  inline.always(deliver<T>(term, 5, right2, sums));
  inline.always(deliver<T>(term, 6, left3, sums));
  inline.always(deliver<T>(term, 7, right3, sums));
}
