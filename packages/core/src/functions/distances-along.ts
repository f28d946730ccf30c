import { checkRank } from '../protocol/checks.js';
import type { Distance } from '../protocol/descriptor.js';
import { Expression } from '../read/expression.js';
import { Grid } from '../read/views/grid.js';
import { complexStore } from '../read/views/strided-store.js';
import { walkAsFloats, withRowMeasure } from '../reduce/each-row.js';
import { measureBySums, suitsSums } from '../reduce/row-sums.js';
import { measureSparseLines } from '../reduce/sparse-distances.js';
import { measureNestedRows } from '../shortcuts/nested-rows.js';
import { allocate } from '../support/allocate.js';
import { measureAlong } from './axes.js';

/** Measures by the definition each pair of rows whose result was left as NaN. */
function settle(descriptor: Distance, rows: Expression, others: Expression, results: Float64Array): Float64Array {
  const rank = rows.shape.length - 1;
  const mend = (measureRow?: (row: number) => number | undefined): void => {
    for (let row = 0; row < results.length; row++) {
      if (!Number.isNaN(results[row])) continue;
      results[row] = measureRow?.(row) ?? descriptor.measure(rows.slice(row, rank), others.slice(row, rank));
    }
  };
  if (!withRowMeasure({ descriptor, rank, length: rows.shape[rank], rows, others }, mend)) mend();
  return results;
}

/** The distances along one axis, where many can be found at once. */
function measureTogether(descriptor: Distance, axis: number, a: Grid, b: Grid): Float64Array | undefined {
  const { fromSum } = descriptor;
  const width = a.shape[axis];
  const order = [...a.shape.keys()].filter((each) => each !== axis).concat(axis);
  const [x, y] = [new Expression(a).permute(order), new Expression(b).permute(order)];
  if (x.size === 0) return undefined;
  checkRank(descriptor, [width]);
  if (x.sparse) return measureSparseLines(descriptor, x, y);
  if (!fromSum) return undefined;
  const out = allocate(x.size / width);
  const doubts =
    measureNestedRows(fromSum, x.a, y.a, out) ??
    (suitsSums(fromSum, x.a, y.a, width) ? measureBySums(fromSum, x.a, y.a, width, out) : undefined);
  if (doubts === undefined) return undefined;
  return doubts > 0 ? settle(descriptor, x, y, out) : out;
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
  const mayShare = axes.length === 1 && (descriptor.fromSum || a.store.compressed);
  const results = mayShare ? measureTogether(descriptor, axes[0], a, b) : undefined;
  if (results) return results;
  const [x, y] =
    descriptor.kind === 'norm' ? [new Expression(a, complexLike(a, b, axes))] : [new Expression(a), new Expression(b)];
  return measureAlong(descriptor, axes, x, y, walkAsFloats);
}
