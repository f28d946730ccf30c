import type { Floats } from '../floats.js';

/**
 * What may be done to a row before its terms are formed. A row that holds a NaN suits none.
 * - `nonNegative`: nothing, but a row with a negative element does not suit it.
 * - `members`: anything but zero becomes 1.
 * - `shares`: it is divided by its sum. It must have no negative element, and no share between 0 and 1e-290.
 * - `roots`: the square roots of those shares.
 */
export type RowStep = 'nonNegative' | 'members' | 'shares' | 'roots';

/** Compiled kernels know a step by its place in this list. */
export const ROW_STEPS: readonly (RowStep | undefined)[] = [undefined, 'nonNegative', 'members', 'shares', 'roots'];

/** The most elements in one call. */
export const MAX_LINE = 4096;
/** The most terms in one call. */
export const MAX_LINE_TERMS = 3;

/** What to sum over one pair. Steps and terms are given by their codes. */
export interface LineRecipe {
  readonly step: number;
  readonly terms: readonly number[];
  /** The term to sum between each row and zeros, or −1. */
  readonly known: number;
  /** The p of `powers`. */
  readonly power: number;
}

/** Any terms over one pair, in float64, with the error of the batch kernels' thin sums. */
export interface LineKernels {
  /**
   * Writes what is known of `x` and of `y`, and then each term's sum, to `sums`. Its first two elements come in as
   * the sums to divide by for shares, or 0 where the rows are whole. Tells whether both rows suit the step.
   */
  sum(recipe: LineRecipe, x: Floats, y: Floats, weights: Float64Array | undefined, sums: Float64Array): boolean;
}
