import type { Floats } from '../floats.js';

/** What a split sum adds up, by the number that the compiled kernels know it by. */
export const SPLIT_TERMS = { gap: 0, squaredGap: 1, product: 2 } as const;

/** The longest input of a split sum. */
export const SPLIT_BLOCK = 4096;

/** Sums in about 70 bits, for results that must be correctly rounded. */
export interface SplitKernels {
  /**
   * Splits each factor v into `high = v + shift − shift` and the rest. Writes to `out` the sum of the terms of the high
   * parts, which coarse enough shifts make exact, and then the sum of what the rests add. Each addend of that passes
   * through fewer than 256 roundings. A gap is `x − y`, taken exactly, or `x` alone, and is split by `xShift`.
   */
  splitSum(term: number, x: Floats, y: Floats | undefined, xShift: number, yShift: number, out: Float64Array): void;
}
