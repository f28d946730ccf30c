// The p-norms of consecutive rows, many to a kernel call.
import { type Floats, rowPowerSums } from '@normkit/kernels';
import { floorFor, SHORT_ROW } from '@normkit/kernels/internal';
import type { Expression } from '../read/expression.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { finishPowerSums } from './power-sum.js';
import { measureShortRows, sizesOf } from './sizes.js';

/**
 * Writes the norms of the `out.length` rows of `x`, which must be adjacent floats or each fit a block.
 * One that the kernel's sum cannot be trusted for is left to `measure`.
 */
export function rowPowers(p: number, x: Expression, out: Float64Array, measure: (row: number) => number): void {
  const width = x.size / out.length;
  const measureTile = (tile: Floats, norms: Float64Array, first: number): void => {
    const again = (row: number): number => measure(first + row);
    if (p === 2 && width <= SHORT_ROW) measureShortRows(tile, norms, again);
    else {
      rowPowerSums(p, tile, norms);
      finishPowerSums(p, norms, floorFor(tile), again);
    }
  };
  const direct = x.floats();
  if (direct) {
    measureTile(direct, out, 0);
    return;
  }
  const read = sizesOf(x);
  const band = Math.floor(BLOCK / width);
  const scratch = borrow();
  for (let row = 0; row < out.length; row += band) {
    const norms = out.subarray(row, row + band);
    const tile = scratch.first(norms.length * width);
    read(row * width, tile);
    measureTile(tile, norms, row);
  }
  release(scratch);
}
