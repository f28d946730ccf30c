import type { Floats } from '@normkit/kernels';
import type { Expression } from '../read/expression.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { sizesOf } from './sizes.js';

/** Below this length, copying a row is cheaper than making a view of it. */
export const LONG_ROW = 48;

/** Reads the rows of an operand, which fit a block: where they lie, or else as a copy that the next one replaces. */
export class RowReader {
  private readonly blocks = [borrow(), borrow()];
  private readonly copy: Float64Array;
  private readonly read: (start: number, out: Float64Array) => boolean;
  /** Whether every row is the same one. */
  private readonly repeats: boolean;
  /** How many rows are gathered at a time. */
  private readonly band: number;
  private own: Floats | undefined;
  private tile: Float64Array | undefined;
  private first = 0;
  private end = 0;

  /** The first `rank` axes number the rows. With `sizes`, complex numbers are read as their magnitudes. */
  constructor(
    private readonly x: Expression,
    rank: number,
    private readonly width: number,
    sizes = false,
  ) {
    const { store, strides, step } = x.a;
    this.copy = this.blocks[0].first(width);
    this.read = sizes && store.parts ? sizesOf(x) : x.gather.bind(x);
    this.repeats = x.plain && !strides.slice(0, rank).some(Boolean);
    this.band = (!this.repeats && (width < LONG_ROW || step !== 1) && Math.floor(BLOCK / width) & -4) || 1;
  }

  /** The row's own storage, if it is long and adjacent floats. */
  stored(row: number): Floats | undefined {
    const { x, width } = this;
    if (width >= LONG_ROW && x.plain && !(this.repeats && this.own)) this.own = x.a.floats(row * width, width);
    return this.own;
  }

  /** The row in float64, after `stored`; undefined unless it, and those gathered with it, are plain numbers. */
  wide(row: number): Floats | undefined {
    const { own, width, copy, band } = this;
    if (own instanceof Float64Array) return own;
    if (row < this.first || row >= this.end) {
      const tile = band > 1 ? this.blocks[1].first(Math.min(band * width, this.x.size - row * width)) : copy;
      this.tile = this.read(row * width, tile) ? tile : undefined;
      this.first = row;
      this.end = this.repeats ? Infinity : row + band;
    }
    const { tile } = this;
    if (band === 1 || !tile) return tile;
    const start = ((row - this.first) * width) | 0;
    if (width >= LONG_ROW) return tile.subarray(start, start + width);
    for (let i = 0; i < copy.length; i++) copy[i] = tile[start + i];
    return copy;
  }

  /** Gives back what it borrowed. */
  close(): void {
    this.blocks.forEach(release);
  }
}
