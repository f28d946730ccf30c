// Measures every slice along some axes, choosing the walk that follows the storage.
import { floorFor } from '@normkit/kernels/internal';
import type { Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { denseGrid } from '../read/views/grid.js';
import { sizeOf } from '../read/views/shape.js';
import { allocate } from '../support/allocate.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { columnPowers, reduceColumns } from './columns.js';
import { LONG_ROW, rowMeasure } from './each-row.js';
import { finishPowerSums } from './power-sum.js';
import { rowPowers } from './row-powers.js';
import { asRealParts } from './sizes.js';
import { mendUnderflows } from './underflow.js';

/** Whether the descriptor is a reduction that loses nothing when its elements are read as rounded reals. */
function takesTiles({ reduction }: Distance, x: Expression, y: Expression | undefined): boolean {
  if (reduction === undefined) return false;
  return !reduction.stepElements || (x.a.store.floats !== undefined && y?.a.store.floats !== undefined);
}

/** Results whose axes are the `kept` ones of `shape` in that order, in row-major order instead. */
function inRowMajorOrder(results: Float64Array, kept: readonly number[], shape: readonly number[]): Float64Array {
  if (kept.length < 2 || results.length === 0) return results;
  const ascending = [...kept.keys()].sort((i, j) => kept[i] - kept[j]);
  const grid = denseGrid(results, shape).pick(
    ascending,
    ascending.map((i) => shape[i]),
  );
  if (grid.floats(0, results.length)) return results;
  const reordered = allocate(results.length);
  grid.gather(0, reordered);
  return reordered;
}

/**
 * One result per slice along `axes`, in row-major order of the other axes.
 * A norm measures `x`; any other distance measures from `x` to `y`.
 */
export function measureSlices(
  descriptor: Distance,
  axes: readonly number[],
  x: Expression,
  y?: Expression,
): Float64Array {
  const { power, reduction } = descriptor;
  const parts = power === 2 && asRealParts(x);
  if (parts) return measureSlices(descriptor, [...axes, x.shape.length], parts);

  const order = x.storageOrder();
  const kept = order.filter((axis) => !axes.includes(axis));
  // A reduction takes its elements in any order; other descriptors need the axes as they were given.
  const reduced = reduction ? order.filter((axis) => axes.includes(axis)) : axes;
  const keptShape = kept.map((axis) => x.shape[axis]);
  const out = allocate(sizeOf(keptShape));
  const length = x.size / out.length;
  const rows = x.permute([...kept, ...reduced]);
  const others = y?.permute([...kept, ...reduced]);
  const dense = x.size > 0 && !x.sparse;

  const blocks = [borrow(), borrow()];
  const measureRow = x.size > 0 ? rowMeasure(descriptor, kept.length, length, blocks, rows, others) : undefined;
  const measureOne = (slice: number): number =>
    measureRow?.(slice) ?? descriptor.measure(rows.slice(slice, kept.length), others?.slice(slice, kept.length));

  // The kept axes that run faster in memory than every reduced one make the slices columns.
  const inner = order.slice(order.findLastIndex((axis) => axes.includes(axis)) + 1);
  const width = sizeOf(inner.map((axis) => x.shape[axis]));
  const walk = [...kept.slice(0, kept.length - inner.length), ...reduced, ...inner];
  // A slice of one element is measured directly, since a power and its root would each round.
  const onKernels = dense && power !== undefined && (power === 2 || length > 1);
  // For long rows, a kernel call that subtracts beats gathering the differences of many.
  const widestTile = x.b && x.weights.length === 0 && !x.a.store.parts ? 2 * LONG_ROW : BLOCK;
  if (onKernels && width > 1) {
    columnPowers(power, x.permute(walk), width, out);
    finishPowerSums(power, out, floorFor(x.a.store.floats), measureOne);
  } else if (onKernels && (length <= widestTile || rows.floats())) {
    rowPowers(power, rows, out, measureOne);
  } else if (dense && power === undefined && width > 1 && length > LONG_ROW && takesTiles(descriptor, x, y)) {
    reduceColumns(descriptor, width, out, x.permute(walk), y?.permute(walk));
    mendUnderflows(descriptor, x, out, measureOne);
  } else {
    for (let slice = 0; slice < out.length; slice++) out[slice] = measureOne(slice);
  }
  if (onKernels && power < 1) mendUnderflows(descriptor, x, out, measureOne);
  blocks.forEach(release);
  return inRowMajorOrder(out, kept, keptShape);
}
