// Distances with a sparse first argument, in time that follows its entries.
import type { Distance } from '../protocol/descriptor.js';
import type { SparseView } from '../protocol/view.js';
import type { Expression } from '../read/expression.js';
import type { Grid } from '../read/views/grid.js';
import { allocate } from '../support/allocate.js';
import { trusted } from './fold-weighted.js';
import { numberLinesOf, sparsePairMeasure } from './sparse-pairs.js';
import { measureSparseBySums } from './sparse-sums.js';
import { sparseToVectorMeasure } from './sparse-to-vector.js';
import { weightingOf } from './weighted-slices.js';

/** Measures a line by its number. Undefined leaves it to the definition. */
type MeasureLine = (line: number) => number | undefined;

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
  return measure && ((line) => trusted(measure(line)));
}

/**
 * The distances between the rows of the sparse matrix `x` and those of `y`, which is sparse too or repeats one vector.
 * Undefined for anything else, and where the descriptor needs every element.
 */
export function measureSparseLines(descriptor: Distance, x: Expression, y: Expression): Float64Array | undefined {
  const { reduction, fromSum, form } = descriptor;
  const repeats = y.a.strides[0] === 0;
  const lines = (y.sparse ? !repeats && reduction : repeats) ? numberLinesOf(x.a) : undefined;
  if (!lines) return undefined;
  if (!repeats) {
    const others = numberLinesOf(y.a);
    const measure = others && sparsePairMeasure(descriptor, lines, others);
    return measure && allocate(x.shape[0]).map((_, line) => measure(line, line + 1));
  }
  const vector = allocate(x.shape[1]);
  if (!y.gather(0, vector)) return undefined;
  const measure = toVector(descriptor, lines, vector);
  if (!(measure || fromSum || form?.against)) return undefined;
  const out = measureSparseBySums(descriptor, lines, vector);
  const measureFully = (line: number): number => measure?.(line) ?? descriptor.measure(x.slice(line), y.slice(line));
  let ofEmpty: number | undefined;
  for (let line = 0; line < out.length; line++) {
    if (!Number.isNaN(out[line])) continue;
    const isEmpty = lines.columnStarts[line] === lines.columnStarts[line + 1];
    if (isEmpty) ofEmpty ??= measureFully(line);
    out[line] = isEmpty ? (ofEmpty as number) : measureFully(line);
  }
  return out;
}
