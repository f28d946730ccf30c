import type { Floats } from '../floats.js';
import { sumsOfFloats } from '../pairs/float-loops.js';
import { STEP } from '../pairs/order.js';
import { ColumnTotals } from './column-totals.js';
import type { ReductionKernels } from './contract.js';

// This many plain additions stay inside the error budget; compensation carries the rest.
const RUN = 8;

function raise(magnitude: number, p: number): number {
  if (p === 1) return magnitude;
  if (p > 64 || p !== Math.floor(p)) return magnitude ** p;
  let power = 1;
  for (let bits = p | 0, square = magnitude; bits > 0; bits >>= 1, square *= square) {
    if (bits & 1) power *= square;
  }
  return power;
}

/** The power sum of the elements from `start` up to `end`, `stride` apart. */
function fold(p: number, x: Floats, y: Floats | undefined, start: number, end: number, stride: number): number {
  let total = 0;
  let error = 0;
  for (let i = start; i < end; ) {
    let run = 0;
    for (const stop = Math.min(i + RUN * stride, end); i < stop; i += stride) {
      const value = y === undefined ? x[i] : x[i] - y[i];
      if (p === 2) run += value * value;
      else if (p === Infinity) total = Math.max(total, Math.abs(value));
      else run += raise(Math.abs(value), p);
    }
    if (p === Infinity) continue;
    const addend = run - error;
    const next = total + addend;
    error = next - total - addend;
    total = next;
  }
  return total;
}

/** The power sum of a vector or a pair. For p = 1 and 2, a pair is added in the one order, as is a vector of one step. */
export function jsPowerSum(p: number, x: Floats, y: Floats | undefined): number {
  if ((p !== 1 && p !== 2) || (y === undefined && x.length > STEP)) return fold(p, x, y, 0, x.length, 1);
  return sumsOfFloats(p === 1 ? 'magnitudes' : 'squares', x, y).sum;
}

// A band of this many rows stays in cache while each of its columns is folded.
const BAND = 64;

/** The reductions in plain JavaScript. */
export const jsReductions: ReductionKernels = {
  powerSum: jsPowerSum,

  rowPowerSums(p, x, out) {
    const width = x.length / out.length;
    for (let row = 0; row < out.length; row++) out[row] = fold(p, x, undefined, row * width, (row + 1) * width, 1);
  },

  columnPowerSums(p, x, out) {
    const width = out.length;
    const totals = new ColumnTotals(p, out);
    const band = new Float64Array(width);
    for (let start = 0; start < x.length; start += BAND * width) {
      const end = Math.min(start + BAND * width, x.length);
      for (let column = 0; column < width; column++) band[column] = fold(p, x, undefined, start + column, end, width);
      totals.add(band);
    }
  },
};
