// Reads the sizes of elements a block at a time, those of interleaved complex numbers included.
import type { Floats } from '@normkit/kernels';
import { FLOOR, shortRowLengths } from '@normkit/kernels/internal';
import type { Expression } from '../read/expression.js';
import { magnitudeOf } from '../read/values/elements.js';
import { Grid } from '../read/views/grid.js';
import { BLOCK, borrow, release } from '../support/scratch.js';

/** A grid with a last axis of 2: the parts of interleaved complex data, or anything else twice. */
export function withParts({ store, shape, strides, offset }: Grid): Grid {
  const unit = store.parts ? 2 : 1;
  return new Grid(
    store.parts ?? store,
    [...shape, 2],
    [...strides.map((each) => unit * each), unit - 1],
    unit * offset,
  );
}

/** Interleaved complex data, under real weights, as reals that have the same sum of squares. */
export function asRealParts(x: Expression): Expression | undefined {
  const { a, b = a, weights } = x;
  return a.store.parts && b.store.parts && weights.every(({ store }) => store.floats)
    ? x.mapGrids(withParts)
    : undefined;
}

/** Writes the lengths of short rows, and tells whether all were in range. Any other is left to `measure`. */
export function measureShortRows(rows: Floats, out: Float64Array, measure: (row: number) => number): boolean {
  if (shortRowLengths(rows, out)) return true;
  const width = rows.length / out.length;
  let inRange = true;
  for (let row = 0; row < out.length; row++) {
    if (out[row] * out[row] >= FLOOR && out[row] < Infinity) continue;
    let at = row * width;
    while (at < (row + 1) * width && rows[at] === 0) at++;
    if (at === (row + 1) * width) continue;
    out[row] = measure(row);
    inRange = false;
  }
  return inRange;
}

/** Reads the sizes of the elements of `x` from a position, of either sign. It gives false if any may have underflowed. */
export function sizesOf(x: Expression): (start: number, out: Float64Array) => boolean {
  const parts = asRealParts(x);
  if (!parts) return (start, out) => x.readSizes(start, out);
  return (first, all) => {
    const scratch = borrow();
    let inRange = true;
    for (let at = 0; at < all.length; at += BLOCK / 2) {
      const start = first + at;
      const out = all.length > BLOCK / 2 ? all.subarray(at, at + BLOCK / 2) : all;
      const block = scratch.first(2 * out.length);
      const pairs = parts.floats(2 * start, block.length) ?? (parts.gather(2 * start, block) && block);
      const measure = (i: number): number => magnitudeOf(x.scalar(start + i));
      if (!(pairs ? measureShortRows(pairs, out, measure) : x.readSizes(start, out))) inRange = false;
    }
    release(scratch);
    return inRange;
  };
}
