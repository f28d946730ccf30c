// The kernels' order of summation over plain arrays, read in place: copying them costs as much as a user's whole loop.
// V8 compiles a loop for the kinds of array that it has met, so each pairing of kinds has a copy of its own. Shared,
// the rows "Float32Array against number[]" of the suite `plain` take twice as long, and ten times after mixed use.
// The arithmetic is spelled out in each, since V8 runs out of its budget for inlining a helper, and then boxes.
import type { Floats } from '@normkit/kernels';
import type { PairTerm, RunningSums } from '@normkit/kernels/internal';
import { passesForNumber } from '../read/views/gather.js';

/** A plain array whose elements are yet to be checked. */
type Unchecked = readonly number[];

const abs = Math.abs;
const max = Math.max;
const min = Math.min;

// As a constant of this module, V8 inlines it with no check.
const isCoerced = passesForNumber;

/** Adds up two plain arrays of one length, more than a step. At anything but a number it gives false, or NaN sums. */
// biome-ignore format: a line for each vector and each term
export function sumOfArrays(out: RunningSums, term: PairTerm, x: Unchecked, y: Unchecked): boolean {
  const whole = term === 'largest' ? 0 : x.length & -16;
  const kind = term === 'squares' ? 0 : term === 'magnitudes' ? 1 : term === 'products' ? 2 : 3;
  for (let start = 0; start < whole; start += 128) {
    const end = min(start + 128, whole);
    let sumRun = 0, xxRun = 0, yyRun = 0;
    for (let lane = 0; lane < 4; lane++) {
      let sum = 0, xx = 0, yy = 0;
      for (let i = start + lane; i < end; i += 16) {
        const d = x[i + 12], c = x[i + 8], b = x[i + 4], a = x[i], h = y[i + 12], g = y[i + 8], f = y[i + 4], e = y[i];
        if (isCoerced(a) || isCoerced(b) || isCoerced(c) || isCoerced(d)) return false;
        if (isCoerced(e) || isCoerced(f) || isCoerced(g) || isCoerced(h)) return false;
        if (kind === 0) sum += (a - e) * (a - e) + (b - f) * (b - f) + ((c - g) * (c - g) + (d - h) * (d - h));
        else if (kind === 1) sum += abs(a - e) + abs(b - f) + (abs(c - g) + abs(d - h));
        else {
          sum += a * e + b * f + (c * g + d * h);
          if (kind === 2) continue;
          xx += a * a + b * b + (c * c + d * d);
          yy += e * e + f * f + (g * g + h * h);
        }
      }
      sumRun += sum; xxRun += xx; yyRun += yy;
    }
    if (start === 0) out.begin(sumRun, xxRun, yyRun);
    else out.add(sumRun, xxRun, yyRun);
  }
  return whole === x.length || restOfArrays(out, term, x, y, whole);
}

/** The same for a float array and a plain one. */
// biome-ignore format: a line for each vector and each term
export function sumOfMixed(out: RunningSums, term: PairTerm, x: Floats, y: Unchecked): boolean {
  const whole = term === 'largest' ? 0 : x.length & -16;
  const kind = term === 'squares' ? 0 : term === 'magnitudes' ? 1 : term === 'products' ? 2 : 3;
  for (let start = 0; start < whole; start += 128) {
    const end = min(start + 128, whole);
    let sumRun = 0, xxRun = 0, yyRun = 0;
    for (let lane = 0; lane < 4; lane++) {
      let sum = 0, xx = 0, yy = 0;
      for (let i = start + lane; i < end; i += 16) {
        const d = x[i + 12], c = x[i + 8], b = x[i + 4], a = x[i], h = y[i + 12], g = y[i + 8], f = y[i + 4], e = y[i];
        if (isCoerced(e) || isCoerced(f) || isCoerced(g) || isCoerced(h)) return false;
        if (kind === 0) sum += (a - e) * (a - e) + (b - f) * (b - f) + ((c - g) * (c - g) + (d - h) * (d - h));
        else if (kind === 1) sum += abs(a - e) + abs(b - f) + (abs(c - g) + abs(d - h));
        else {
          sum += a * e + b * f + (c * g + d * h);
          if (kind === 2) continue;
          xx += a * a + b * b + (c * c + d * d);
          yy += e * e + f * f + (g * g + h * h);
        }
      }
      sumRun += sum; xxRun += xx; yyRun += yy;
    }
    if (start === 0) out.begin(sumRun, xxRun, yyRun);
    else out.add(sumRun, xxRun, yyRun);
  }
  return whole === x.length || restOfMixed(out, term, x, y, whole);
}

/** Adds up, in turn, all from `start` on. */
// biome-ignore format: as above
export function restOfArrays(out: RunningSums, term: PairTerm, x: Unchecked, y: Unchecked, start: number): boolean {
  const kind = term === 'squares' ? 0 : term === 'magnitudes' ? 1 : term === 'largest' ? 2 : 3;
  let sum = 0, xx = 0, yy = 0;
  for (let i = start; i < x.length; i++) {
    const a = x[i], b = y[i];
    if (typeof a !== 'number' || typeof b !== 'number') return false;
    if (kind === 0) sum += (a - b) * (a - b);
    else if (kind === 1) sum += abs(a - b);
    else if (kind === 2) sum = max(sum, abs(a - b));
    else { sum += a * b; xx += a * a; yy += b * b; }
  }
  if (start > 0) { sum += out.sum; xx += out.xx; yy += out.yy; }
  out.sum = sum; out.xx = xx; out.yy = yy;
  return true;
}

/** Adds up, in turn, all from `start` on. */
// biome-ignore format: as above
export function restOfMixed(out: RunningSums, term: PairTerm, x: Floats, y: Unchecked, start: number): boolean {
  const kind = term === 'squares' ? 0 : term === 'magnitudes' ? 1 : term === 'largest' ? 2 : 3;
  let sum = 0, xx = 0, yy = 0;
  for (let i = start; i < x.length; i++) {
    const a = x[i], b = y[i];
    if (typeof b !== 'number') return false;
    if (kind === 0) sum += (a - b) * (a - b);
    else if (kind === 1) sum += abs(a - b);
    else if (kind === 2) sum = max(sum, abs(a - b));
    else { sum += a * b; xx += a * a; yy += b * b; }
  }
  if (start > 0) { sum += out.sum; xx += out.xx; yy += out.yy; }
  out.sum = sum; out.xx = xx; out.yy = yy;
  return true;
}
