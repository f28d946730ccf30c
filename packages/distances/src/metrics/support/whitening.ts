// Maps points so that a weighted distance becomes the Euclidean one. All of it runs in twice the working
// precision, so that each coordinate is rounded once however ill-conditioned the weights are.
import { productError, sumError } from '@normkit/core/internal';
import type { Embedding } from '../../forms/definition.js';
import { cholesky } from '../../support/cholesky.js';

/** Numbers as `high + low`. */
interface Doubled {
  readonly high: Float64Array;
  readonly low: Float64Array;
}

const doubled = (length: number): Doubled => ({ high: new Float64Array(length), low: new Float64Array(length) });

/** Sets `total[0]` to the sum of `count` products: of `x` from `at` and `y` from `from`. */
function dot(total: Doubled, x: Doubled, at: number, y: Doubled, from: number, count: number): void {
  const { high: xHigh, low: xLow } = x;
  const { high: yHigh, low: yLow } = y;
  let high = 0;
  let low = 0;
  for (let i = at, j = from; j < from + count; i++, j++) {
    const product = xHigh[i] * yHigh[j];
    low += productError(xHigh[i], yHigh[j]) + sumError(high, product) + (xHigh[i] * yLow[j] + xLow[i] * yHigh[j]);
    high += product;
  }
  total.high[0] = high + low;
  total.low[0] = sumError(high, low);
}

/** Whether the matrix, scaled to a unit diagonal, keeps its eigenvalues above 1e-10, and no entry is extreme. */
function isWellConditioned(matrix: Float64Array, order: number): boolean {
  const roots = Array.from({ length: order }, (_, i) => Math.sqrt(matrix[i * order + i]));
  if (!roots.every((root) => root > 1e-100 && root < 1e100)) return false;
  const balanced = matrix.map((entry, at) => entry / roots[Math.floor(at / order)] / roots[at % order]);
  return cholesky(balanced, order, -1e-10) !== undefined;
}

/** The row-major upper triangle U for which Uᵀ·U is the symmetric part of a positive definite matrix. */
function factor(matrix: Float64Array, order: number): Doubled {
  const lower = doubled(order * order);
  const known = doubled(1);
  for (let i = 0; i < order; i++) {
    for (let j = 0; j <= i; j++) {
      dot(known, lower, i * order, lower, j * order, j);
      const [first, second] = [matrix[i * order + j] / 2, matrix[j * order + i] / 2];
      const high = first + second - known.high[0];
      const low = sumError(first, second) + sumError(first + second, -known.high[0]) - known.low[0];
      // One Newton step, on the exact remainder, refines the root or the quotient.
      const pivot = i === j ? Math.sqrt(high + low) : lower.high[j * order + j];
      const entry = i === j ? pivot : (high + low) / pivot;
      const remainder = high - entry * pivot - productError(entry, pivot) + low;
      lower.high[i * order + j] = entry;
      lower.low[i * order + j] =
        i === j ? remainder / (2 * pivot) : (remainder - entry * lower.low[j * order + j]) / pivot;
    }
  }
  const transposed = (part: Float64Array): Float64Array =>
    part.map((_, at) => part[(at % order) * order + Math.floor(at / order)]);
  return { high: transposed(lower.high), low: transposed(lower.low) };
}

/** The embedding in which the quadratic form of a matrix becomes the sum of squares. It is factored on first need. */
export function whiteningOf(matrix: Float64Array, order: number): Embedding {
  let upper: Doubled | false | undefined;
  return {
    width: order,
    dimensions: order,
    around(origin) {
      upper ??= isWellConditioned(matrix, order) && factor(matrix, order);
      const weights = upper;
      if (!weights) return undefined;
      const [moved, total] = [doubled(order), doubled(1)];
      return (point, image) => {
        for (let i = 0; i < order; i++) {
          moved.high[i] = point[i] - origin[i];
          moved.low[i] = sumError(point[i], -origin[i]);
        }
        for (let i = 0; i < order; i++) {
          dot(total, weights, i * order + i, moved, i, order - i);
          image[i] = total.high[0];
        }
      };
    },
  };
}
