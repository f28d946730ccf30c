// Which metrics the tiled kernels can compute, and how.
import type { Distance } from '@normkit/core';
import type { Term } from '@normkit/kernels/batch';
import { builtInName } from '../rows/identify.js';
import type { Points } from '../rows/points.js';
import { centre } from './centring.js';
import { whitenerFor } from './whitening.js';

/** A metric as a sum over coordinates. */
export interface Plan {
  readonly term: Term;
  /**
   * How the distance follows from the sum.
   * - `sum`, `root`: it is the sum (negated, for products), or its square root.
   * - `cosine`, `angle`: the sum is first divided by both rows' lengths.
   * - `whitened`: a root too, but the transform has rounded each row in proportion to its length.
   */
  readonly form: 'sum' | 'root' | 'cosine' | 'angle' | 'whitened';
  /** What is done to each row first, in place and in float64. */
  readonly transform?: (row: Float64Array) => void;
}

// Whitening a row costs about as much as measuring it directly against this many others.
const LEAST_PARTNERS = { StandardizedEuclidean: 4, Mahalanobis: 16 };

/** The plan for measuring each of `rows` against `partners` other points, if the kernels can and it pays. */
export function planFor(metric: Distance, rows: Points, partners: number): Plan | undefined {
  if (metric.power === 2) return { term: 'squares', form: 'root' };
  if (metric.power === 1) return { term: 'magnitudes', form: 'sum' };
  if (metric.power === Infinity) return { term: 'largest', form: 'sum' };
  const name = builtInName(metric);
  switch (name) {
    case 'SquaredEuclidean':
      return { term: 'squares', form: 'sum' };
    case 'NegativeDot':
      return { term: 'products', form: 'sum' };
    case 'BitHamming':
      return { term: 'bits', form: 'sum' };
    case 'Cosine':
      return { term: 'products', form: 'cosine' };
    case 'Angular':
      return { term: 'products', form: 'angle' };
    case 'Correlation':
      return { term: 'products', form: 'cosine', transform: centre };
    case 'StandardizedEuclidean':
    case 'Mahalanobis': {
      const transform = partners >= LEAST_PARTNERS[name] ? whitenerFor(metric, rows) : undefined;
      return transform && { term: 'squares', form: 'whitened', transform };
    }
    default:
      return undefined;
  }
}

/** Whether a plan divides by the rows' lengths. */
export function isDirectional({ form }: Plan): boolean {
  return form === 'cosine' || form === 'angle';
}
