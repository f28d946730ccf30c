// A norm is right wherever its result is a normal double, and scales with its input. So one that is out of range
// can still be found, by measuring the input times a power of two.
import type { Expression } from '../read/expression.js';
import { SMALLEST_NORMAL } from '../read/values/wide.js';
import { denseGrid } from '../read/views/grid.js';

/** A power of two as factors that are all doubles. */
export function factorsOf(exponent: number): number[] {
  const factors: number[] = [];
  for (let left = Math.abs(exponent); left > 0; left -= 1000)
    factors.push(2 ** (Math.sign(exponent) * Math.min(left, 1000)));
  return factors;
}

/** `x · 2^exponent`. */
export function shifted(x: Expression, exponent: number): Expression {
  return factorsOf(exponent).reduce((product, factor) => product.times(denseGrid([factor], []).fitTo(x.shape)), x);
}

// Normal doubles span 2045 binary orders, so these steps pass over none. The first suits a norm that squares naively.
const SHIFTS = [600, 2000, 4000, 6000];

/** A norm whose `result` for `x` was infinite or below the normal range, as `value · 2^exponent`. */
export function measureWide(
  measure: (x: Expression) => number,
  x: Expression,
  result: number,
): [value: number, exponent: number] {
  for (const shift of SHIFTS) {
    const exponent = result === Infinity ? shift : -shift;
    const value = measure(shifted(x, -exponent));
    if (value >= SMALLEST_NORMAL && value < Infinity) return [value, exponent];
  }
  return [result, 0];
}
