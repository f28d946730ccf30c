// The variances and the inverse covariance that SciPy takes from the data when they are left out.
import { type Distance, defineDistance, NormkitError, type Tensor, tensor, type Value } from '@normkit/core';
import { exponentOf } from '@normkit/core/internal';
import { allocate, operandOf } from '@normkit/core/toolkit';
import { cdist, Mahalanobis, NegativeDot, StandardizedEuclidean } from '@normkit/distances';
import { addAll, cholesky, emptyTotal, totalValue } from '@normkit/distances/internal';
import type { Matrix } from './shapes.js';

/** A metric, and the sets of points that it is to measure. */
export interface Fitted {
  readonly metric: Distance;
  readonly points: readonly Value[];
}

/** Makes a metric from the deviations of all the points from their mean, which have a coordinate in each row. */
export type Estimator = (deviations: Tensor<Float64Array>) => Distance;

const Undefined = /* @__PURE__ */ defineDistance({ name: 'Undefined', measure: () => NaN, measureFloats: () => NaN });

const sumOf = (values: Float64Array): number => totalValue(addAll(emptyTotal(), values));

/** Scales one column of `rows` to about 1, and writes its deviations to `out`. Tells whether it is finite. */
function standardize(rows: Float64Array, column: number, width: number, out: Float64Array): boolean {
  let largest = 0;
  for (let at = column; at < rows.length; at += width) largest = Math.max(largest, Math.abs(rows[at]));
  const scale = 2 ** -exponentOf(largest);
  for (let at = column; at < rows.length; at += width) rows[at] *= scale;
  // Offsets from one of the points are exact where the spread is small, and all zero where there is none.
  for (let i = 0; i < out.length; i++) out[i] = rows[i * width + column] - rows[column];
  const mean = sumOf(out) / out.length;
  for (let i = 0; i < out.length; i++) out[i] -= mean;
  return largest < Infinity;
}

/**
 * Estimates a metric from all the points. Such a metric ignores the unit of each coordinate, so it is given
 * copies scaled by powers of two, whose variances are in range whatever the data.
 */
export function fit(sets: readonly Matrix[], estimator: Estimator): Fitted {
  const { width } = sets[0];
  const count = sets.reduce((sum, set) => sum + set.count, 0);
  const [rows, deviations] = [allocate(count * width), allocate(count * width)];
  let end = 0;
  const points = sets.map((set) => {
    const part = rows.subarray(end, end + set.count * width);
    end += part.length;
    operandOf(set.value).read(0, part);
    return tensor(part, [set.count, width]);
  });
  for (let column = 0; column < width; column++) {
    const isUsable = standardize(rows, column, width, deviations.subarray(column * count, (column + 1) * count));
    if (!isUsable) return { metric: Undefined, points };
  }
  return { metric: estimator(tensor(deviations, [width, count])), points };
}

/** Standardizes by the sample variance of each coordinate. */
export const byVariances: Estimator = ({ data, shape: [width, count] }) => {
  // A single point has no other to be measured to.
  if (count < 2) return Undefined;
  const variances = Float64Array.from({ length: width }, (_, column) => {
    const squares = data.subarray(column * count, (column + 1) * count).map((deviation) => deviation * deviation);
    return sumOf(squares) / (count - 1);
  });
  const constant = variances.indexOf(0);
  if (constant < 0) return StandardizedEuclidean(variances);
  throw new NormkitError(
    'BAD_PARAMETER',
    `Cannot estimate V: column ${constant} is constant, so its variance is 0. Drop it, or pass V.`,
  );
};

/** The products of every two rows, times `factor`. */
function gramOf(rows: Tensor<Float64Array>, factor: number): Float64Array {
  return cdist(rows, rows, NegativeDot).data.map((product) => -product * factor);
}

/** The inverse of L·Lᵀ, for a lower triangle L. */
function inverseOf(lower: Float64Array, order: number): Float64Array {
  // Row j holds column j of the inverse of L.
  const columns = allocate(order * order);
  for (let j = 0; j < order; j++) {
    for (let i = j; i < order; i++) {
      let rest = Number(i === j);
      for (let k = j; k < i; k++) rest -= lower[i * order + k] * columns[j * order + k];
      columns[j * order + i] = rest / lower[i * order + i];
    }
  }
  return gramOf(tensor(columns, [order, order]), 1);
}

function singular(cause: string): NormkitError {
  return new NormkitError(
    'BAD_PARAMETER',
    `Cannot estimate VI: the covariance matrix is singular, as ${cause}, or pass a pseudo-inverse as VI.`,
  );
}

/** Whitens by the sample covariance. */
export const byCovariance: Estimator = (deviations) => {
  const [width, count] = deviations.shape;
  if (count <= width) throw singular(`there are ${count} points of ${width} coordinates. Give at least ${width + 1}`);
  const covariance = gramOf(deviations, 1 / (count - 1));
  const lower = cholesky(covariance, width);
  const inverse = lower && inverseOf(lower, width);
  // This is the share of a column's variance that the others do not explain. Near rounding error it is noise.
  const isOwn = (i: number): boolean =>
    1 / (covariance[i] * (inverse as Float64Array)[i]) > 16 * width * Number.EPSILON;
  if (inverse && Array.from({ length: width }, (_, i) => i * (width + 1)).every(isOwn)) {
    return Mahalanobis(tensor(inverse, [width, width]));
  }
  throw singular('a column is constant or a combination of others. Drop it');
};
