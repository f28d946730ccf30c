// Measures every slice along some axes, choosing the walk that follows the storage.

import { rowPowerSums } from '@normkit/kernels';
import { floorFor } from '@normkit/kernels/internal';
import type { Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { denseGrid, Grid } from '../read/views/grid.js';
import { sizeOf } from '../read/views/shape.js';
import type { Store } from '../read/views/store.js';
import { allocate } from '../support/allocate.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { columnPowers, reduceColumns } from './columns.js';
import { finishPowerSums } from './power-sum.js';
import { mendUnderflows } from './underflow.js';

// From this length, a fused kernel call per row beats gathering the differences of many rows.
const LONG_ROW = 512;

/** Interleaved complex data as reals with a last axis of 2, which has the same sum of squares. */
export function asRealParts(x: Expression): Expression | undefined {
  if (!x.a.store.parts || (x.b && !x.b.store.parts) || x.weights.length > 0) return undefined;
  return x.map(
    ({ store, shape, strides, offset }) =>
      new Grid(store.parts as Store, [...shape, 2], [...strides.map((stride) => 2 * stride), 1], 2 * offset),
  );
}

/** Whether the rows of `x` are short enough to be gathered several at a time. */
function fitsTile(x: Expression, rowCount: number): boolean {
  return x.size / rowCount <= (x.b ? LONG_ROW : BLOCK);
}

/** Whether the descriptor is a reduction that loses nothing when its elements are read as rounded reals. */
function takesTiles({ reduction }: Distance, x: Expression, y: Expression | undefined): boolean {
  if (reduction === undefined) return false;
  return !reduction.stepElements || (x.a.store.floats !== undefined && y?.a.store.floats !== undefined);
}

/** Writes the power sums of the `out.length` consecutive rows of `x`. */
function rowPowers(p: number, x: Expression, out: Float64Array): void {
  const direct = x.floats();
  if (direct) {
    rowPowerSums(p, direct, out);
    return;
  }
  const width = x.size / out.length;
  const band = Math.floor(BLOCK / width);
  const scratch = borrow();
  for (let row = 0; row < out.length; row += band) {
    const sums = out.subarray(row, row + band);
    const tile = scratch.first(sums.length * width);
    x.readSizes(row * width, tile);
    rowPowerSums(p, tile, sums);
  }
  release(scratch);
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
  const rows = x.permute([...kept, ...reduced]);
  const others = y?.permute([...kept, ...reduced]);
  const measureOne = (slice: number): number =>
    descriptor.measure(rows.slice(slice, kept.length), others?.slice(slice, kept.length));

  // The kept axes that run faster in memory than every reduced one make the slices columns.
  const inner = order.slice(order.findLastIndex((axis) => axes.includes(axis)) + 1);
  const width = sizeOf(inner.map((axis) => x.shape[axis]));
  const walk = [...kept.slice(0, kept.length - inner.length), ...reduced, ...inner];
  const dense = x.size > 0 && !x.sparse;
  // A slice of one element is measured directly, since a power and its root would each round.
  const onKernels = dense && power !== undefined && (power === 2 || x.size > out.length);
  if (onKernels && (width > 1 || rows.floats() || fitsTile(rows, out.length))) {
    if (width > 1) columnPowers(power, x.permute(walk), width, out);
    else rowPowers(power, rows, out);
    finishPowerSums(power, out, floorFor(x.a.store.floats), measureOne);
    if (power < 1) mendUnderflows(descriptor, x, out, measureOne);
  } else if (dense && power === undefined && width > 1 && takesTiles(descriptor, x, y)) {
    reduceColumns(descriptor, width, out, x.permute(walk), y?.permute(walk));
    mendUnderflows(descriptor, x, out, measureOne);
  } else {
    for (let slice = 0; slice < out.length; slice++) out[slice] = measureOne(slice);
  }

  const ascending = [...kept.keys()].sort((i, j) => kept[i] - kept[j]);
  const results = denseGrid(out, keptShape).pick(
    ascending,
    ascending.map((i) => keptShape[i]),
  );
  if (out.length === 0 || results.floats(0, out.length)) return out;
  const reordered = allocate(out.length);
  results.gather(0, reordered);
  return reordered;
}
