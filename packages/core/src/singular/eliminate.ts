// Gaussian elimination with complete pivoting, in twice the precision of a double. It finds the rank, and gathers
// the whole range of the singular values into the pivots.
import { allocate } from '../support/allocate.js';
import { productError } from '../support/rounding.js';
import type { DenseMatrix } from './dense.js';

/** One term `pivot · column · rowᵀ` of a matrix. No entry of either vector exceeds 1 in magnitude. */
export interface RankOne {
  readonly pivot: number;
  readonly column: Float64Array;
  readonly row: Float64Array;
}

// What has cancelled to this share of the numbers that it came from is rounding error, and stands for zero.
const NOISE = 2.5e-26;
// The usual share of that error.
const ROUNDING = 1e-31;

/** The part of a matrix that is still to be eliminated. Each entry is `high + low`. */
class Remainder {
  private readonly high: Float64Array;
  private readonly low: Float64Array;
  /** The largest number that each entry's rounding errors are in proportion to. */
  private readonly peaks: Float64Array;
  private readonly height: number;
  private readonly width: number;

  constructor({ space, height, width, stride }: DenseMatrix) {
    this.height = height;
    this.width = width;
    this.high = allocate(height * width);
    this.low = allocate(height * width);
    for (let i = 0; i < height; i++) this.high.set(space.data.subarray(i * stride, i * stride + width), i * width);
    this.peaks = this.high.map(Math.abs);
  }

  private counts(at: number): boolean {
    return Math.abs(this.high[at]) > NOISE * this.peaks[at];
  }

  /** Where the largest entry is; -1 if none is left. */
  findPivot(): number {
    let pivot = -1;
    for (let at = 0, largest = 0; at < this.high.length; at++) {
      if (Math.abs(this.high[at]) < largest || !this.counts(at)) continue;
      largest = Math.abs(this.high[at]);
      pivot = at;
    }
    return pivot;
  }

  /** How large an entry may truly be. */
  largest(): number {
    return this.high.reduce((largest, high, at) => Math.max(largest, Math.abs(high) + ROUNDING * this.peaks[at]), 0);
  }

  /** Subtracts the term that clears the row and column of an entry, and gives it. */
  takeTerm(pivotAt: number): RankOne {
    const { high, low, peaks, height, width } = this;
    const pivot = high[pivotAt];
    const across = pivotAt % width;
    const top = pivotAt - across;
    const [row, rowLow, rowPeaks] = [allocate(width), allocate(width), allocate(width)];
    const inUse = [...row.keys()].filter((j) => this.counts(top + j));
    for (const j of inUse) {
      row[j] = high[top + j] / pivot;
      const rest = high[top + j] - row[j] * pivot - productError(row[j], pivot);
      rowLow[j] = (rest + low[top + j] - row[j] * low[pivotAt]) / pivot;
      rowPeaks[j] = Math.max(peaks[top + j], Math.abs(row[j]) * peaks[pivotAt]);
    }
    const column = allocate(height);
    for (let i = 0, start = 0; i < height; i++, start += width) {
      const lead = this.counts(start + across) ? high[start + across] : 0;
      const leadLow = low[start + across];
      const leadPeak = peaks[start + across];
      column[i] = lead / pivot;
      for (let k = 0; lead !== 0 && k < inUse.length; k++) {
        const j = inUse[k];
        const at = start + j;
        const product = lead * row[j];
        const difference = high[at] - product;
        const taken = high[at] - difference;
        const lost = high[at] - (difference + taken) + (taken - product);
        const rest = lost + low[at] - (productError(lead, row[j]) + lead * rowLow[j] + leadLow * row[j]);
        high[at] = difference + rest;
        low[at] = rest - (high[at] - difference);
        peaks[at] = Math.max(peaks[at], leadPeak * Math.abs(row[j]), Math.abs(column[i]) * rowPeaks[j]);
      }
      high[start + across] = peaks[start + across] = 0;
    }
    high.fill(0, top, top + width);
    peaks.fill(0, top, top + width);
    return { pivot, column, row };
  }
}

/** A matrix as a sum of terms, roughly from the largest down, and about how large its other singular values can be. */
export function eliminate(matrix: DenseMatrix): { terms: RankOne[]; leftover: number } {
  const remainder = new Remainder(matrix);
  const terms: RankOne[] = [];
  for (let at = remainder.findPivot(); at >= 0; at = remainder.findPivot()) terms.push(remainder.takeTerm(at));
  return { terms, leftover: remainder.largest() };
}
