import type { Floats } from '../floats.js';
import type { PairTerm } from '../pairs/order.js';

/** The terms that are summed over many pairs of rows at once. Compiled kernels know one by its place here. */
export const ROW_TERMS: readonly PairTerm[] = ['magnitudes', 'squares', 'products', 'cosine'];

/** The longest row. Beyond it, a call for each pair costs as little. */
export const LONGEST_ROW = 2048;

/** Sums over many pairs of rows in one call, with the terms, errors and range of the kernels for a single pair. */
export interface RowKernels {
  /**
   * Writes a term's sum, or the cosine, for each of the `out.length` rows of the row-major `x`, which is not empty.
   * `y` has the type of `x`, and is as many rows or a single one.
   */
  sumRows(term: number, x: Floats, y: Floats, out: Float64Array): void;
}
