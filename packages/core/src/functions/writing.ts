// Writes results back into a value's own storage.

import type { Complex } from '../protocol/element.js';
import type { RowsView, View } from '../protocol/view.js';
import { asComplex } from '../read/values/elements.js';
import { rowsOf } from '../read/values/storage.js';
import type { Grid } from '../read/views/grid.js';
import { indexAt, sizeOf } from '../read/views/shape.js';
import { isFloats, isTypedArray } from '../read/views/store.js';
import { allocateArray } from '../support/allocate.js';
import { NormkitError, showList } from '../support/errors.js';
import { ownValues, writeEntries } from './sparse-copies.js';

/** The error for storage that cannot take a result. */
export function notWritable(fault: string): NormkitError {
  return new NormkitError('NOT_WRITABLE', `Cannot normalize in place: ${fault}. Use normalized() for a copy.`);
}

function checkArray(array: ArrayLike<unknown>): void {
  if (!isTypedArray(array)) {
    if (array.length > 0 && Object.isFrozen(array)) throw notWritable('the array is frozen');
    return;
  }
  const type: string = (array as unknown as Float64Array)[Symbol.toStringTag];
  if (!type.startsWith('Float')) throw notWritable(`${type} holds only integers`);
}

function overlaps(grid: Grid): boolean {
  const { shape, strides } = grid;
  const axes = [...shape.keys()].filter((axis) => shape[axis] > 1);
  let reach = 0;
  // Axes that each step over all the narrower ones cannot meet; any other layout is checked address by address.
  const nested = axes
    .sort((a, b) => Math.abs(strides[a]) - Math.abs(strides[b]))
    .every((axis) => {
      const clear = Math.abs(strides[axis]) > reach;
      reach += Math.abs(strides[axis]) * (shape[axis] - 1);
      return clear;
    });
  if (nested || shape.includes(0)) return false;
  if (axes.some((axis) => strides[axis] === 0)) return true;
  const size = sizeOf(shape);
  const span = axes.reduce((sum, axis) => sum + Math.abs(strides[axis]) * (shape[axis] - 1), 1);
  if (size > span) return true;
  // No two addresses of the view have the same remainder.
  const taken = allocateArray(Uint8Array, Math.ceil(span / 8), 'a map of the storage');
  for (let position = 0; position < size; position++) {
    const place = grid.address(position) % span;
    const [byte, bit] = [Math.floor(place / 8), 1 << (place % 8)];
    if (taken[byte] & bit) return true;
    taken[byte] |= bit;
  }
  return false;
}

// The engine refuses a Set of more than 2^24 members.
const LARGEST_SET = 2 ** 23;

function checkRows(view: RowsView): void {
  const seen = [new Set<unknown>()];
  let number = 0;
  for (const row of rowsOf(view)) {
    checkArray(row);
    if (row.length > 0 && seen.some((rows) => rows.has(row))) {
      throw notWritable(`row ${number} is the same array as an earlier one`);
    }
    if (++number % LARGEST_SET === 0) seen.unshift(new Set());
    seen[0].add(row);
  }
}

/** Throws `NOT_WRITABLE` unless each element of the view has a place of its own that can hold a fraction. */
export function checkWritable(view: View, grid: Grid): void {
  if (view.layout === 'getter' ? !view.set : view.readOnly)
    throw notWritable('the value is read-only or holds integers');
  if (view.layout === 'strided') {
    checkArray(view.data);
    if (overlaps(grid)) throw notWritable(`strides ${showList(view.strides)} make elements share storage`);
  } else if (view.layout === 'rows') {
    checkRows(view);
  } else if (view.layout === 'sparse') {
    const values = ownValues(view);
    if (!values) throw notWritable('a pattern matrix stores no values');
    checkArray(values);
  }
}

/** Writes elements over those of a view: in row-major order, or for a sparse one slot by slot. */
export function writeElements(view: View, grid: Grid, elements: ArrayLike<unknown>): void {
  if (view.layout === 'sparse') {
    writeEntries(view, elements);
    return;
  }
  let position = 0;
  if (view.layout === 'rows') {
    for (const row of rowsOf(view)) {
      if (isFloats(row) && isFloats(elements)) row.set(elements.subarray(position, position + row.length));
      else for (let i = 0; i < row.length; i++) (row as unknown[])[i] = elements[position + i];
      position += row.length;
    }
    return;
  }
  const index: number[] = [];
  for (; position < elements.length; position++) {
    const element = elements[position];
    if (view.layout === 'getter') view.set?.(indexAt(view.shape, position, index), element);
    else if (!view.complex) (view.data as unknown[])[grid.address(position)] = element;
    else {
      const [data, address] = [view.data as number[], 2 * grid.address(position)];
      ({ re: data[address], im: data[address + 1] } = asComplex(element as Complex));
    }
  }
}
