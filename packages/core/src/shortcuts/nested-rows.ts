// Distances along the rows of nested plain arrays, read in place, for the grid's cells "distances of rows, plain".
import type { FromSum } from '../protocol/from-sum.js';
import type { Grid } from '../read/views/grid.js';
import { RowsStore } from '../read/views/rows-store.js';
import { LONG_ROW } from '../reduce/row-reader.js';
import { allocate } from '../support/allocate.js';
import { distanceToArray } from './from-sum.js';

/** The store of a matrix whose rows are its innermost arrays, in order. */
function nestedRows({ store, shape, strides, offset }: Grid): RowsStore | undefined {
  const isWhole = shape.length === 2 && offset === 0 && strides[0] === shape[1] && strides[1] === 1;
  return isWhole && store instanceof RowsStore && store.row(0).length === shape[1] ? store : undefined;
}

/**
 * Writes the distance between each row of `x` and that of `y`, or NaN where its sum cannot be trusted. Gives the
 * number of NaNs, or undefined unless the rows of `x` are long plain arrays.
 */
export function measureNestedRows(fromSum: FromSum, x: Grid, y: Grid, out: Float64Array): number | undefined {
  const rows = nestedRows(x);
  if (!rows || x.shape[1] < LONG_ROW || !Array.isArray(rows.row(0))) return undefined;
  const others = nestedRows(y);
  const vector = !others && y.strides[0] === 0 ? allocate(x.shape[1]) : undefined;
  if (!(others || (vector && y.gather(0, vector)))) return undefined;
  let doubts = 0;
  for (let i = 0; i < out.length; i++) {
    const row = rows.row(i);
    out[i] = Array.isArray(row) ? distanceToArray(fromSum, vector ?? others?.row(i), row) : NaN;
    if (Number.isNaN(out[i])) doubts++;
  }
  return doubts;
}
