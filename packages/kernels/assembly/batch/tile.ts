// The register tile: four rows, each broadcast against two vectors that hold one coordinate of several other rows.
import { join, Plain, promoteHigh, termOf } from '../summing';
import { magnitudeMask } from '../terms';

/** The rows of a tile. */
export const HEIGHT: usize = 4;
/** The bytes that a panel holds per coordinate. */
export const PANEL_STEP: usize = 32;
/** The bytes from one row of a strip of sums to the next. */
export const STRIP_STEP: usize = 8 * 256;

const TOTALS: usize = memory.data(128, 16);

function step<K, T, Mode>(run: v128, x: v128, y: v128, c: v128, mask: v128): v128 {
  const value = inline.always(termOf<K, T, Mode>(x, y, c, mask));
  return inline.always(join<K, T>(run, value));
}

/** A total with a run added. */
function added<K, T>(total: v128, run: v128): v128 {
  if (isDefined(changetype<K>(0).keepsLargest)) return run;
  if (!isDefined(changetype<K>(0).countsBytes)) return v128.add<T>(total, run);
  return f32x4.add(total, f32x4.convert_i32x4_s(i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(run))));
}

/** Moves a run into its total, and gives what the addition rounded away, from which the next run starts. */
function flush<K, T>(slot: usize, run: v128): v128 {
  if (isDefined(changetype<K>(0).keepsLargest)) return run;
  const total = v128.load(TOTALS + 16 * slot);
  const next = inline.always(added<K, T>(total, run));
  v128.store(TOTALS + 16 * slot, next);
  return isDefined(changetype<K>(0).countsBytes) ? i32x4.splat(0) : v128.add<T>(v128.sub<T>(total, next), run);
}

/** Hands a total and its last run over as float64, and clears the total for the next tile. */
function deliver<K, T>(slot: usize, run: v128, sums: usize): void {
  const sum = inline.always(added<K, T>(v128.load(TOTALS + 16 * slot), run));
  v128.store(TOTALS + 16 * slot, i32x4.splat(0));
  const to = sums + (slot >> 1) * STRIP_STEP + (slot & 1) * (128 / sizeof<T>());
  v128.store(to, sizeof<T>() === 8 ? sum : f64x2.promote_low_f32x4(sum));
  if (sizeof<T>() === 4) v128.store(to, inline.always(promoteHigh(sum)), 16);
}

/** Sums four interleaved rows against one panel, `run` coordinates at a time, into a strip at `sums`. */
export function tile<K, T, Mode>(
  rows: usize,
  width: usize,
  run: usize,
  panel: usize,
  sums: usize,
  weights: usize,
): void {
  const mask = magnitudeMask<T>();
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
      const c = sizeof<Mode>() === sizeof<Plain>() ? mask : v128.load_splat<T>(weights);
      const x0 = v128.load_splat<T>(rows);
      left0 = inline.always(step<K, T, Mode>(left0, x0, left, c, mask));
      right0 = inline.always(step<K, T, Mode>(right0, x0, right, c, mask));
      const x1 = v128.load_splat<T>(rows, sizeof<T>());
      left1 = inline.always(step<K, T, Mode>(left1, x1, left, c, mask));
      right1 = inline.always(step<K, T, Mode>(right1, x1, right, c, mask));
      const x2 = v128.load_splat<T>(rows, 2 * sizeof<T>());
      left2 = inline.always(step<K, T, Mode>(left2, x2, left, c, mask));
      right2 = inline.always(step<K, T, Mode>(right2, x2, right, c, mask));
      const x3 = v128.load_splat<T>(rows, 3 * sizeof<T>());
      left3 = inline.always(step<K, T, Mode>(left3, x3, left, c, mask));
      right3 = inline.always(step<K, T, Mode>(right3, x3, right, c, mask));
      rows += HEIGHT * sizeof<T>();
      panel += PANEL_STEP;
      if (sizeof<Mode>() !== sizeof<Plain>()) weights += sizeof<T>();
    } while (panel < stop);
    if (panel === end) break;
    left0 = inline.always(flush<K, T>(0, left0));
    right0 = inline.always(flush<K, T>(1, right0));
    left1 = inline.always(flush<K, T>(2, left1));
    right1 = inline.always(flush<K, T>(3, right1));
    left2 = inline.always(flush<K, T>(4, left2));
    right2 = inline.always(flush<K, T>(5, right2));
    left3 = inline.always(flush<K, T>(6, left3));
    right3 = inline.always(flush<K, T>(7, right3));
  }
  inline.always(deliver<K, T>(0, left0, sums));
  inline.always(deliver<K, T>(1, right0, sums));
  inline.always(deliver<K, T>(2, left1, sums));
  inline.always(deliver<K, T>(3, right1, sums));
  inline.always(deliver<K, T>(4, left2, sums));
  inline.always(deliver<K, T>(5, right2, sums));
  inline.always(deliver<K, T>(6, left3, sums));
  inline.always(deliver<K, T>(7, right3, sums));
}
