// Distances that are a function of one sum, for many pairs of rows in a kernel call.
import { CEILING, FLOOR, floorFor, LONGEST_ROW, ROW_TERMS, sumRows } from '@normkit/kernels/internal';
import type { FromSum } from '../protocol/from-sum.js';
import type { Grid } from '../read/views/grid.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { arePaired } from './fold.js';

// From this length, float rows that lie apart are measured faster where they are than copied together.
const LONG_ROW = 128;

/** Turns sums into distances in place, and one that is not of ordinary size into NaN. Gives the number of NaNs. */
export function finishSums({ term, finish }: FromSum, sums: Float64Array, size: number, floor: number): number {
  const lowest = term === 'cosine' ? 0 : floor;
  const highest = CEILING;
  let doubts = 0;
  for (let i = 0; i < sums.length; i++) {
    const sum = sums[i];
    if (!(Math.abs(sum) >= lowest && Math.abs(sum) <= highest)) sums[i] = NaN;
    // A call through `finish` boxes both its argument and its result.
    else if (finish === Math.sqrt) sums[i] = Math.sqrt(sum);
    else if (finish !== undefined) sums[i] = finish(sum, size);
    if (Number.isNaN(sums[i])) doubts++;
  }
  return doubts;
}

/** Whether the rows of a matrix can be gathered at the speed of its storage. */
function gathersFast({ store, strides }: Grid): boolean {
  return !store.compressed && (store.floats !== undefined || Math.abs(strides.at(-1) as number) <= 1);
}

/** Whether {@link measureBySums} is the fastest way for these rows. */
export function suitsSums({ term }: FromSum, x: Grid, y: Grid, width: number): boolean {
  const liesApart = width >= LONG_ROW && x.store.floatsAt?.(x.offset, width) !== undefined;
  return ROW_TERMS.includes(term) && width <= LONGEST_ROW && gathersFast(x) && gathersFast(y) && !liesApart;
}

/**
 * Writes the distance between each row of `x` and that of `y`, or NaN where its sum cannot be trusted. Gives the
 * number of NaNs, or undefined on meeting an element that is not a plain number.
 */
export function measureBySums(
  fromSum: FromSum,
  x: Grid,
  y: Grid,
  width: number,
  out: Float64Array,
): number | undefined {
  const repeats = !y.strides.slice(0, -1).some(Boolean);
  const own = x.floats(0, width * out.length);
  const other = own && y.floats(0, repeats ? width : own.length);
  if (own && other && arePaired(own, other)) {
    sumRows(fromSum.term, own, other, out);
    return finishSums(fromSum, out, width, floorFor(own));
  }
  const first = borrow();
  const second = borrow();
  // Tiles are copied fastest four rows at a time.
  const band = Math.floor(BLOCK / width) & -4;
  let plain = !repeats || y.gather(0, second.first(width));
  for (let row = 0; plain && row < out.length; row += band) {
    const sums = out.subarray(row, row + band);
    const xs = first.first(sums.length * width);
    const ys = second.first(repeats ? width : xs.length);
    plain = x.gather(row * width, xs) && (repeats || y.gather(row * width, ys));
    if (plain) sumRows(fromSum.term, xs, ys, sums);
  }
  release(second);
  release(first);
  return plain ? finishSums(fromSum, out, width, FLOOR) : undefined;
}
