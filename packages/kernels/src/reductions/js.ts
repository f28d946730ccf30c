import type { Floats } from '../floats.js';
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

const term = (p: number, x: Floats, y: Floats | undefined, i: number): number => {
  const gap = y === undefined ? x[i] : x[i] - y[i];
  return p === 2 ? gap * gap : Math.abs(gap);
};

/** The power sum of a vector or a pair. For p = 1 and 2 a pair follows pairs/order.ts, as does a vector of one step. */
export function jsPowerSum(p: number, x: Floats, y: Floats | undefined): number {
  const { length } = x;
  if ((p !== 1 && p !== 2) || (y === undefined && length > STEP)) return fold(p, x, y, 0, length, 1);
  const whole = length > STEP ? length & -STEP : 0;
  let total = 0;
  let error = 0;
  for (let start = 0; start < whole; start += 8 * STEP) {
    let run = 0;
    for (let lane = start, end = Math.min(start + 8 * STEP, whole); lane < start + 4; lane++) {
      let sum = 0;
      for (let i = lane; i < end; i += STEP) {
        sum += term(p, x, y, i) + term(p, x, y, i + 4) + (term(p, x, y, i + 8) + term(p, x, y, i + 12));
      }
      run += sum;
    }
    const addend = run - error;
    error = total + addend - total - addend;
    total += addend;
  }
  let rest = 0;
  for (let i = whole; i < length; i++) rest += term(p, x, y, i);
  return total + rest;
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
