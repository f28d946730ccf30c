import type { Floats } from '../floats.js';

/**
 * Elementwise quotients and products. `x` is not empty, and `out` has its length.
 *
 * A quotient has the type of `x`, and `out` may be `x` itself. In float64 it is correctly rounded. In float32 it may
 * be rounded from the float64 product with the reciprocal, so no divisor may be subnormal.
 */
export interface ScalingKernels {
  /** Divides each row of the row-major `x`, which has as many as there are divisors. */
  divideRows(x: Floats, divisors: Float64Array, out: Floats): void;
  /** Divides each column of the row-major `x`, which has as many as there are divisors. */
  divideColumns(x: Floats, divisors: Float64Array, out: Floats): void;
  /** Writes x · weights, or (x − y) · weights for a `y` of the same type, computed in float64. */
  weigh(x: Floats, y: Floats | undefined, weights: Float64Array, out: Float64Array): void;
  /** The sum of the squares of those products, with the error and range of a power sum. */
  weighedSquares(x: Floats, y: Floats | undefined, weights: Float64Array): number;
}
