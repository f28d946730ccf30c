// Cosine and correlation under the inner product Σ w x y.
import { type Operand, tensor } from '@normkit/core';
import { operandOf, subtracted } from '@normkit/core/toolkit';
import { Correlation, Cosine } from '@normkit/distances';
import { emptyTotal, quotient, totalExponent, totalValue } from '@normkit/distances/internal';
import { type Weigher, weighted } from './define.js';
import { addTerm, realsOf, sumOf } from './sums.js';

function cosineDistance(weights: Float64Array, x: Float64Array, y: Float64Array): number {
  const [xy, xx, yy] = [emptyTotal(), emptyTotal(), emptyTotal()];
  for (let i = 0; i < x.length; i++) {
    addTerm(xy, weights[i], x[i], y[i]);
    addTerm(xx, weights[i], x[i], x[i]);
    addTerm(yy, weights[i], y[i], y[i]);
  }
  const [first, second] = [totalExponent(xx) >> 1, totalExponent(yy) >> 1];
  const cosine = totalValue(xy, first + second) / Math.sqrt(totalValue(xx, 2 * first) * totalValue(yy, 2 * second));
  return Math.min(Math.max(1 - cosine, 0), 2);
}

/** 1 − Σwxy / √(Σwx² Σwy²) */
export const cosine: Weigher = (weights) =>
  weighted(Cosine, {
    form: { term: 'products', outcome: 'cosine', weights },
    measure: (a, b) => cosineDistance(weights, realsOf(a), realsOf(b)),
  });

/** Some multiple of a vector less one of its elements, far from both ends of the range. */
function offsetsOf(x: Operand, origin: number, weights: Float64Array): Float64Array {
  const repeated = tensor([x.element(origin)], x.shape, { strides: x.shape.map(() => 0) });
  const offsets = realsOf(subtracted(x, operandOf(repeated)));
  const largest = offsets.reduce((most, offset, i) => (weights[i] > 0 ? Math.max(most, Math.abs(offset)) : most), 0);
  if (largest > 2 ** 1020) return realsOf(x).map((element, _, all) => element / 4 - all[origin] / 4);
  const scale = largest < 2 ** -500 ? 2 ** 500 : 1;
  // What has no weight only has to stay finite if it was.
  return realsOf(x).map((element, i) => (weights[i] > 0 ? offsets[i] * scale : element * 0));
}

/** The weighted cosine distance of two vectors, each less its weighted mean. */
export const correlation: Weigher = (weights) => {
  const whole = sumOf(weights, () => 1);
  // The heaviest element lies within √n deviations of the mean, so the mean of the offsets from it loses little.
  const heaviest = weights.reduce((best, weight, i) => (weight > weights[best] ? i : best), 0);
  const centred = (x: Operand): Float64Array => {
    const offsets = offsetsOf(x, heaviest, weights);
    const mean = quotient(
      sumOf(weights, (i) => offsets[i]),
      whole,
    );
    return offsets.map((offset) => offset - mean);
  };
  const size = totalValue(whole);
  const centre = (row: Float64Array): void => {
    const origin = row[heaviest];
    let sum = 0;
    for (let i = 0; i < row.length; i++) sum += weights[i] * (row[i] - origin);
    for (let i = 0, mean = sum / size; i < row.length; i++) row[i] = row[i] - origin - mean;
  };
  return weighted(Correlation, {
    form: { rows: centre, term: 'products', outcome: 'cosine', weights },
    measure: (a, b) => (a.size === 0 ? NaN : cosineDistance(weights, centred(a), centred(b))),
  });
};
