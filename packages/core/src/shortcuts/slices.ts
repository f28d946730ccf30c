// Measures the rows or columns of a small matrix one by one, for the small cells of the grid.

import type { Floats } from '@normkit/kernels';
import { FLOOR_32, STEP } from '@normkit/kernels/internal';
import type { Distance } from '../protocol/descriptor.js';
import type { View } from '../protocol/view.js';
import { buildLike } from '../read/values/resolve.js';
import { walkable } from '../read/values/walk.js';
import { borrowCopy, type FlatCopy, releaseCopy } from './flat-copy.js';
import { tinyFloatDistance } from './tiny.js';

// Past this many slices, the kernels of the general path make up for its cost.
const MOST_SLICES = 32;

/** What `measureFloats` gives, which the descriptor must have. */
export function measureFlat(descriptor: Distance, x: Floats, y: Floats | undefined): number {
  const tiny = x.length <= STEP ? tinyFloatDistance(descriptor, x, y) : -1;
  return tiny >= 0 ? tiny : +(descriptor.measureFloats as (x: Floats, y?: Floats) => number)(x, y);
}

/** The number of slices of `x` along `axis`; 0 unless it is a matrix with few enough. */
export function countSlices(x: FlatCopy, axis: number): number {
  const count = axis === 1 ? x.height : x.width;
  return x.rank === 2 && count <= MOST_SLICES ? count : 0;
}

/** Measures each slice along `axis` into `out`: alone, against that of a matrix `y`, or against a vector `y`. */
export function measureSlices(
  descriptor: Distance,
  axis: number,
  x: FlatCopy,
  y: FlatCopy | undefined,
  out: Float64Array,
): void {
  const vector = y?.rank === 1 ? y.floats(false) : undefined;
  for (let i = 0; i < out.length; i++) out[i] = measureFlat(descriptor, x.slice(axis, i), vector ?? y?.slice(axis, i));
}

/** A norm of the norms of a small matrix's slices; undefined for any other descriptor, or near the ends of the range. */
export function measureNested({ formula }: Distance, x: FlatCopy, y: FlatCopy | undefined): number | undefined {
  if (formula?.kind !== 'nested' || y?.rank === 1) return undefined;
  const { inner, outer, axis } = formula;
  const count = countSlices(x, axis);
  if (count === 0 || !inner.measureFloats || !outer.measureFloats || !((outer.power ?? 0) >= 1)) return undefined;
  const room = borrowCopy();
  const norms = room.wide.first(count);
  measureSlices(inner, axis, x, y, norms);
  const result = measureFlat(outer, norms, undefined);
  releaseCopy(room);
  return result >= FLOOR_32 && result < Infinity ? result : undefined;
}

/** The axis of a matrix that options name, if they ask for nothing else; otherwise -1. They have been checked. */
export function loneAxis({ axis, keepDims }: { readonly axis?: unknown; readonly keepDims?: unknown }): number {
  if (keepDims) return -1;
  return axis === 1 || axis === -1 ? 1 : axis === 0 || axis === -2 ? 0 : -1;
}

/** Whether `y` can be measured against the slices of `x` along `axis`. */
function fitsSlices(x: FlatCopy, axis: number, y: FlatCopy): boolean {
  if (y.rank === 2) return x.height === y.height && x.width === y.width;
  // A single row or column may also match the vector as a whole.
  return !x.isVector && y.width === (axis === 1 ? x.width : x.height);
}

function resultsOf(
  descriptor: Distance,
  axis: number,
  a: unknown,
  view: View | undefined,
  x: FlatCopy,
  y: FlatCopy | undefined,
): unknown {
  const count = countSlices(x, axis);
  if (count === 0 || (y !== undefined && !fitsSlices(x, axis, y))) return undefined;
  const room = borrowCopy();
  const isPlain = Array.isArray(a) && Array.isArray(a[0]);
  const data = isPlain ? room.wide.first(count) : new Float64Array(count);
  measureSlices(descriptor, axis, x, y, data);
  const list: number[] = [];
  for (let i = 0; isPlain && i < count; i++) list.push(data[i]);
  releaseCopy(room);
  if (isPlain) return list;
  const result = { layout: 'strided', data, shape: [count], strides: [1], offset: 0, complex: false } as const;
  return Array.isArray(a) || view === a ? walkable(result) : buildLike(a, result);
}

/** The norms along an axis of a small matrix, in its own library; undefined for anything else. */
export function normsOfSmall(descriptor: Distance, axis: number, value: unknown, view: View | undefined): unknown {
  if (axis < 0 || descriptor.measureFloats === undefined) return undefined;
  const x = borrowCopy();
  const results = x.read(value, view) ? resultsOf(descriptor, axis, value, view, x, undefined) : undefined;
  releaseCopy(x);
  return results;
}

/** The same for the distances to a matrix of its shape, or to one vector. */
export function distancesOfSmall(
  descriptor: Distance,
  axis: number,
  a: unknown,
  b: unknown,
  viewOfA: View | undefined,
  viewOfB: View | undefined,
): unknown {
  if (axis < 0 || descriptor.measureFloats === undefined) return undefined;
  const x = borrowCopy();
  const y = borrowCopy();
  const read = x.read(a, viewOfA) && countSlices(x, axis) > 0 && y.read(b, viewOfB);
  const results = read ? resultsOf(descriptor, axis, a, viewOfA, x, y) : undefined;
  releaseCopy(y);
  releaseCopy(x);
  return results;
}
