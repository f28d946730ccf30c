// Reduces along an axis that is not the fastest in memory. The operand is read as a stack of row-major
// matrices of a given width, a tile at a time, and each column of each matrix gives one result.
import { ColumnTotals, columnPowerSums } from '@normkit/kernels';
import type { Expression } from '../read/expression.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { sizesOf } from './sizes.js';

/** A range of columns of one matrix of the stack. */
interface Panel {
  /** The position of its first element. */
  readonly start: number;
  readonly height: number;
  /** The distance between its rows. */
  readonly stride: number;
  /** Where its results go, one per column. */
  readonly out: Float64Array;
}

/** Visits the columns of each matrix of the stack, at most `widest` at a time. */
export function forEachPanel(
  size: number,
  width: number,
  widest: number,
  out: Float64Array,
  visit: (panel: Panel) => void,
): void {
  const height = size / out.length;
  for (let first = 0; first < out.length; first += width) {
    for (let column = 0; column < width; column += widest) {
      const results = out.subarray(first + column, first + Math.min(column + widest, width));
      visit({ start: first * height + column, height, stride: width, out: results });
    }
  }
}

type Read = (start: number, out: Float64Array) => void;

/** Fills `tile` with the panel's rows from `row` on. */
export function readTile({ start, stride, out: { length } }: Panel, row: number, tile: Float64Array, read: Read): void {
  if (length === stride) read(start + row * stride, tile);
  else
    for (let i = 0; i * length < tile.length; i++)
      read(start + (row + i) * stride, tile.subarray(i * length, (i + 1) * length));
}

/** Writes the power sum of every column. */
export function columnPowers(p: number, x: Expression, width: number, out: Float64Array): void {
  const scratch = borrow();
  const partial = borrow();
  const read = sizesOf(x);
  forEachPanel(x.size, width, x.floats() ? width : BLOCK, out, (panel) => {
    const { length } = panel.out;
    const direct = length === width && x.floats(panel.start, panel.height * width);
    if (direct) return columnPowerSums(p, direct, panel.out);
    const totals = new ColumnTotals(p, panel.out);
    const band = Math.floor(BLOCK / length);
    for (let row = 0; row < panel.height; row += band) {
      const tile = scratch.first(Math.min(band, panel.height - row) * length);
      readTile(panel, row, tile, read);
      columnPowerSums(p, tile, partial.first(length));
      totals.add(partial.first(length));
    }
  });
  release(partial);
  release(scratch);
}
