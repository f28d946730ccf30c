// The slices of a weighted norm, where a call for each would be slow.
import type { BlockReduction, Distance } from '../protocol/descriptor.js';
import type { SparseView } from '../protocol/view.js';
import { denseGrid } from '../read/views/grid.js';
import { sameShape } from '../read/views/shape.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { trusted } from './fold-weighted.js';
import { LONG_ROW } from './row-reader.js';
import type { Slices } from './slice-plan.js';
import { measureSlices, type Walk } from './slices.js';
import { numberLinesOf } from './sparse-pairs.js';

/** The inner norm and the weights, if the descriptor declares a reduction under one real weight for each of `length`. */
export function weightingOf({ formula }: Distance, length: number): [Distance, Float64Array] | undefined {
  if (formula?.kind !== 'weighted') return undefined;
  const { inner, weights } = formula;
  const { data, shape, strides, complex } = weights;
  const fits = data instanceof Float64Array && !complex && sameShape([...shape, ...strides], [data.length, 1]);
  // Without the triangle inequality, products too small for a double can still count.
  const suits = inner.kind === 'norm' && inner.reduction && !inner.reduction.stepOperands && inner.laws.triangle;
  return fits && suits && data.length === length ? [inner, data] : undefined;
}

function weighLines(
  slices: Slices,
  reduction: BlockReduction<unknown>,
  lines: SparseView,
  weights: Float64Array,
): void {
  const { values, rowIndices, columnStarts } = lines;
  const scratch = borrow();
  slices.measureEach((line) => {
    const start = columnStarts[line];
    const count = columnStarts[line + 1] - start;
    if (count === 0) return reduction.finish(reduction.start());
    if (count > BLOCK) return undefined;
    const products = scratch.first(count);
    for (let i = 0; i < count; i++)
      products[i] = (values ? (values[start + i] as number) : 1) * weights[rowIndices[start + i]];
    return trusted(reduction.finish(reduction.stepBlock(reduction.start(), products, undefined)));
  });
  release(scratch);
}

/** Moves the weights into the operand, for slices that are sparse, complex, short or across the storage. */
export function walkWeighted(slices: Slices, walk: Walk): boolean {
  const { descriptor, rows, rank, length, width } = slices;
  const weighting = rows.shape.length === rank + 1 ? weightingOf(descriptor, length) : undefined;
  if (!weighting) return false;
  const [inner, weights] = weighting;
  if (rows.sparse) {
    const lines = rows.plain && inner.reduction?.ignoresZeros && numberLinesOf(rows.a);
    if (lines) weighLines(slices, inner.reduction, lines, weights);
    return Boolean(lines);
  }
  if (length >= LONG_ROW && width === 1 && !rows.a.store.parts) return false;
  const spread = denseGrid(weights, [length]).pick([...Array(rank).fill(-1), 0], rows.shape);
  slices.out.set(measureSlices(inner, [rank], rows.times(spread), undefined, walk));
  return true;
}
