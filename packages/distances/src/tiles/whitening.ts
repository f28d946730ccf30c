// Maps points so that a weighted distance becomes the Euclidean one. All of it runs in twice the working
// precision, so that each coordinate is rounded once however ill-conditioned the weights are.
import type { Distance, Tensor } from '@normkit/core';
import { productError, sumError } from '@normkit/core/internal';
import type { Points } from '../rows/points.js';
import { cholesky } from '../support/cholesky.js';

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

const factors = /* @__PURE__ */ new WeakMap<Distance, Doubled | undefined>();

function factorOf(metric: Distance, { data, shape }: Tensor<Float64Array>): Doubled | undefined {
  const [order] = shape;
  if (shape.length === 1)
    return { high: data.map((variance) => 1 / Math.sqrt(variance)), low: new Float64Array(order) };
  if (!factors.has(metric)) factors.set(metric, isWellConditioned(data, order) ? factor(data, order) : undefined);
  return factors.get(metric);
}

/** A point amid the rows: the median of a sample, which an outlier cannot drag away. */
function middleOf(rows: Points): Float64Array {
  const size = Math.min(rows.count, 15);
  const sample = Array.from({ length: size }, (_, i) => {
    const row = new Float64Array(rows.width);
    rows.read(Math.floor((i * rows.count) / size), row);
    return row;
  });
  const column = new Float64Array(size);
  return sample[0].map((_, at) => {
    for (let i = 0; i < size; i++) column[i] = sample[i][at];
    const median = column.sort()[size >> 1];
    return Number.isFinite(median) ? median : 0;
  });
}

/**
 * The in-place map for a StandardizedEuclidean or Mahalanobis metric; undefined where it cannot be trusted.
 * It moves the origin amid `rows`, since the rounding of a mapped point grows with its length.
 */
export function whitenerFor(metric: Distance, rows: Points): ((row: Float64Array) => void) | undefined {
  const parameter = metric.parameters?.[0] as Tensor<Float64Array>;
  const { width } = rows;
  const weights = parameter.shape[0] === width ? factorOf(metric, parameter) : undefined;
  if (!weights) return undefined;
  const isDiagonal = parameter.shape.length === 1;
  const origin = middleOf(rows);
  const [moved, total] = [doubled(width), doubled(1)];
  return (row) => {
    for (let i = 0; i < width; i++) {
      moved.high[i] = row[i] - origin[i];
      moved.low[i] = sumError(row[i], -origin[i]);
    }
    for (let i = 0; i < width; i++) {
      dot(total, weights, isDiagonal ? i : i * width + i, moved, i, isDiagonal ? 1 : width - i);
      row[i] = total.high[0];
    }
  };
}
