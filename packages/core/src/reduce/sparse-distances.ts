// Distances with a sparse first argument, in time that follows its entries.
import type { Distance } from '../protocol/descriptor.js';
import type { SparseView } from '../protocol/view.js';
import type { Expression } from '../read/expression.js';
import type { Grid } from '../read/views/grid.js';
import { allocate } from '../support/allocate.js';
import { trusted } from './fold-weighted.js';
import { numberLinesOf, sparsePairMeasure } from './sparse-pairs.js';
import { sparseToVectorMeasure } from './sparse-to-vector.js';
import { weightingOf } from './weighted-slices.js';

/** Measures a line by its number. NaN leaves it to the definition. */
export type MeasureLine = (line: number) => number;

/** The distance of two whole sparse matrices under a norm that is a reduction; undefined for anything else. */
export function normOfSparseDifference(descriptor: Distance, difference: Expression): number | undefined {
  if (!(difference.sparse && descriptor.kind === 'norm' && descriptor.reduction)) return undefined;
  const stored = difference.permute(difference.storageOrder());
  const a = numberLinesOf(stored.a);
  const b = a && numberLinesOf(stored.b as Grid);
  return b && sparsePairMeasure(descriptor, a, b)(0, a.shape[1]);
}

function toVector(descriptor: Distance, lines: SparseView, vector: Float64Array): MeasureLine | undefined {
  if (descriptor.reduction) return sparseToVectorMeasure(descriptor, lines, vector);
  const weighting = weightingOf(descriptor, vector.length);
  const measure = weighting && sparseToVectorMeasure(weighting[0], lines, vector, weighting[1]);
  return measure && ((line) => trusted(measure(line)) ?? NaN);
}

/**
 * How to measure the rows of the sparse matrix `x` against those of `y`, which is sparse too or repeats one vector.
 * Undefined for anything else, and where the descriptor needs every element.
 */
export function sparseLineMeasure(descriptor: Distance, x: Grid, y: Grid): MeasureLine | undefined {
  const repeats = y.strides[0] === 0;
  if (!x.store.compressed || !(y.store.compressed ? !repeats && descriptor.reduction : repeats)) return undefined;
  const lines = numberLinesOf(x);
  if (!lines) return undefined;
  if (repeats) {
    const vector = allocate(y.shape[1]);
    return y.gather(0, vector) ? toVector(descriptor, lines, vector) : undefined;
  }
  const others = numberLinesOf(y);
  const measure = others && sparsePairMeasure(descriptor, lines, others);
  return measure && ((line) => measure(line, line + 1));
}
