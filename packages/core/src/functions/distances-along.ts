import { checkRank } from '../protocol/checks.js';
import type { Distance } from '../protocol/descriptor.js';
import { Expression } from '../read/expression.js';
import type { Grid } from '../read/views/grid.js';
import { sparseLineMeasure } from '../reduce/sparse-distances.js';
import { allocate } from '../support/allocate.js';
import { measureAlong } from './axes.js';

function alongSparseLines(descriptor: Distance, axis: number, a: Grid, b: Grid): Float64Array | undefined {
  const [x, y] = [a, b].map((grid) => new Expression(grid).permute([1 - axis, axis]));
  const measure = x.size > 0 ? sparseLineMeasure(descriptor, x.a, y.a) : undefined;
  if (!measure) return undefined;
  checkRank(descriptor, [x.shape[1]]);
  const out = allocate(x.shape[0]);
  // A reduction's own NaN is its answer.
  const isFinal = descriptor.reduction !== undefined;
  for (let line = 0; line < out.length; line++) {
    out[line] = measure(line);
    if (!isFinal && Number.isNaN(out[line])) out[line] = descriptor.measure(x.slice(line), y.slice(line));
  }
  return out;
}

/** One distance per slice along `axes` of two grids of one shape, in row-major order of the other axes. */
export function distancesAlong(descriptor: Distance, axes: readonly number[], a: Grid, b: Grid): Float64Array {
  const sparse = a.store.compressed && axes.length === 1 && a.shape.length === 2;
  const results = sparse ? alongSparseLines(descriptor, axes[0], a, b) : undefined;
  if (results) return results;
  if (descriptor.kind === 'norm') return measureAlong(descriptor, axes, new Expression(a, b));
  return measureAlong(descriptor, axes, new Expression(a), new Expression(b));
}
