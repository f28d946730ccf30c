// Divides plain numbers where they are stored, without a copy of the whole.
import type { Floats } from '@normkit/kernels';
import { divideColumns, divideRows } from '@normkit/kernels/internal';
import type { RowsView, View } from '../protocol/view.js';
import type { Expression } from '../read/expression.js';
import { rowsOf } from '../read/values/storage.js';
import type { Grid } from '../read/views/grid.js';
import { isFloats } from '../read/views/store.js';
import { LONG_ROW } from '../reduce/row-reader.js';
import { holdsNumbers } from '../reduce/sparse-pairs.js';
import { forEachQuotient, writeQuotients } from './quotients.js';

function divideStrided(x: Expression, divisors: Grid, data: Floats): void {
  const order = x.storageOrder();
  const stored = x.permute(order);
  const matching = divisors.pick(order, stored.shape);
  const direct = stored.floats();
  if (direct) {
    writeQuotients(stored, matching, direct);
    return;
  }
  const { a } = stored;
  const { run, step } = a;
  forEachQuotient(stored, matching, (block, start) => {
    for (let at = 0; at < block.length; ) {
      const end = Math.min(at + run - ((start + at) % run), block.length);
      for (let address = a.address(start + at); at < end; address += step) data[address] = block[at++];
    }
  });
}

/** Whether the rows are long float arrays of which no two can overlap: those of one buffer come in its order. */
function areSeparateFloats(view: RowsView): boolean {
  const ends = new Map<ArrayBufferLike, number>();
  for (const row of rowsOf(view)) {
    if (!isFloats(row) || row.length < LONG_ROW || row.byteOffset < (ends.get(row.buffer) ?? 0)) return false;
    ends.set(row.buffer, row.byteOffset + row.byteLength);
  }
  return true;
}

/** Whether the rows are plain arrays of numbers. */
function arePlainNumbers(view: RowsView, x: Expression): boolean {
  for (const row of rowsOf(view)) if (!Array.isArray(row)) return false;
  return holdsNumbers(x);
}

function divideEachRow(view: RowsView, divisors: Grid): void {
  const norms = divisors.store.floats as Float64Array;
  // Along a row, the norm is either the same or the next one.
  const step = divisors.strides[view.shape.length - 1] ? 1 : 0;
  let start = 0;
  for (const row of rowsOf(view) as Iterable<Floats | number[]>) {
    const first = divisors.address(start) | 0;
    if (Array.isArray(row)) for (let i = 0; i < row.length; i++) row[i] /= norms[first + i * step];
    else if (step === 0) divideRows(row, norms.subarray(first, first + 1), row);
    else divideColumns(row, norms.subarray(first, first + row.length), row);
    start += row.length;
  }
}

/** Divides the elements `x` of a writable view, and tells whether it did. If it cannot, it changes nothing. */
export function divideInPlace(view: View, x: Expression, divisors: Grid): boolean {
  const { floats } = x.a.store;
  if (x.size === 0) return true;
  if (floats) divideStrided(x, divisors, floats);
  else if (view.layout === 'rows' && (areSeparateFloats(view) || arePlainNumbers(view, x)))
    divideEachRow(view, divisors);
  else return false;
  return true;
}
