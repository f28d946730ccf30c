import { checkRank } from '../protocol/checks.js';
import type { Distance } from '../protocol/descriptor.js';
import { Expression } from '../read/expression.js';
import { Grid } from '../read/views/grid.js';
import { complexStore } from '../read/views/strided-store.js';
import { walkAsFloats } from '../reduce/each-row.js';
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

/** `b` as interleaved complex numbers if `a` is, and `b` repeats one real vector. Their parts can then be subtracted. */
function complexLike(a: Grid, b: Grid, axes: readonly number[]): Grid {
  const [axis] = axes;
  const repeats = b.strides.every((stride, each) => each === axis || stride === 0);
  if (!a.store.parts || b.store.parts || axes.length !== 1 || !repeats) return b;
  const reals = allocate(b.shape[axis]);
  if (!b.pick(axes, [reals.length]).gather(0, reals)) return b;
  const parts = allocate(2 * reals.length).map((_, i) => (i % 2 ? 0 : reals[i / 2]));
  return new Grid(
    complexStore(parts),
    b.shape,
    b.shape.map((_, each) => +(each === axis)),
    0,
  );
}

/** One distance per slice along `axes` of two grids of one shape, in row-major order of the other axes. */
export function distancesAlong(descriptor: Distance, axes: readonly number[], a: Grid, b: Grid): Float64Array {
  const sparse = a.store.compressed && axes.length === 1 && a.shape.length === 2;
  const results = sparse ? alongSparseLines(descriptor, axes[0], a, b) : undefined;
  if (results) return results;
  const [x, y] =
    descriptor.kind === 'norm' ? [new Expression(a, complexLike(a, b, axes))] : [new Expression(a), new Expression(b)];
  return measureAlong(descriptor, axes, x, y, walkAsFloats);
}
