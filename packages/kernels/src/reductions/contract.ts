import type { Floats } from '../floats.js';

/**
 * Unscaled power sums. `p` is positive and at most 2^60, or Infinity for the largest magnitude.
 *
 * The rounding error of a sum does not grow with the length. Range is the caller's concern: terms of
 * float32 input may be formed in float32, a term that underflows may be lost, and a sum that overflows
 * or meets an infinity is Infinity or NaN. A NaN always gives NaN.
 */
export interface ReductionKernels {
  /** Σ|x|^p, or Σ|x − y|^p for a `y` of the same type and length. */
  powerSum(p: number, x: Floats, y: Floats | undefined): number;
  /** The power sum of each row of the row-major `x`, which has `out.length` rows. */
  rowPowerSums(p: number, x: Floats, out: Float64Array): void;
  /**
   * @internal The Euclidean length of each row, for rows of at most 8 elements, computed in float64. It gives true only if no
   * sum of squares was infinite, NaN or below 1e-270. A backend may leave it out.
   */
  shortRowLengths?(x: Floats, out: Float64Array): boolean;
  /**
   * @internal Fills `out` from `at` with `height` rows of `width`, whose columns are adjacent in `x` and start `stride` apart
   * from `start`. Only a backend that reads `x` where it lies has it.
   */
  transpose?(
    x: Floats,
    start: number,
    stride: number,
    height: number,
    width: number,
    out: Float64Array,
    at: number,
  ): void;
  /** The power sum of each column of the row-major `x`, which has `out.length` columns. */
  columnPowerSums(p: number, x: Floats, out: Float64Array): void;
}
