// Writes results back into a value's own storage.

import type { Complex } from '../protocol/element.js';
import type { View } from '../protocol/view.js';
import { asComplex } from '../read/values/elements.js';
import { rowsOf } from '../read/values/storage.js';
import type { Grid } from '../read/views/grid.js';
import { indexAt, sizeOf } from '../read/views/shape.js';
import { isFloats, isTypedArray } from '../read/views/store.js';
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
  return new Set(Array.from({ length: size }, (_, position) => grid.address(position))).size < size;
}

/** Throws `NOT_WRITABLE` unless each element of the view has a place of its own that can hold a fraction. */
export function checkWritable(view: View, grid: Grid): void {
  if (view.layout === 'getter' ? !view.set : view.readOnly)
    throw notWritable('the value is read-only or holds integers');
  if (view.layout === 'strided') {
    checkArray(view.data);
    if (overlaps(grid)) throw notWritable(`strides ${showList(view.strides)} make elements share storage`);
  } else if (view.layout === 'rows') {
    const seen = new Set<unknown>();
    for (const row of rowsOf(view)) {
      checkArray(row);
      if (row.length > 0 && seen.has(row)) throw notWritable(`row ${seen.size} is the same array as an earlier one`);
      seen.add(row);
    }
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
