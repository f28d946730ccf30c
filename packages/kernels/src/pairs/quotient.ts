import type { Floats } from '../floats.js';
import { FLOOR_32 } from '../range.js';

/** The cosine for the sums of `x` and another vector; NaN unless no term was lost and Σx² Σy² is in range. */
export function cosineOf(x: Floats, xy: number, xx: number, yy: number): number {
  const floor = x instanceof Float32Array ? FLOOR_32 : 1e-150;
  // One root of the product is exact for equal sums, which two roots are not.
  return xx >= floor && yy >= floor && xx * yy <= 1e300 ? xy / Math.sqrt(xx * yy) : NaN;
}
