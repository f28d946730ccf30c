// The Euclidean measure of a few elements, for hot loops. It allocates nothing.

import { CEILING, FLOOR_32 } from '@normkit/kernels/internal';
import { startsWithNumber } from '../read/views/gather.js';
import { isFloats } from '../read/views/store.js';

// Up to this length the kernels add in order too, so both give the same bits.
const TINY = 8;

/** Where {@link measureTiny} leaves its result. A returned double would be boxed wherever V8 does not inline. */
export const tinyResult: Float64Array = /* @__PURE__ */ new Float64Array(1);

// Nested arrays must be kept from the loop over numbers (see `startsWithNumber`), but looking first boxes a number.
// So a long streak of flat arrays earns a second loop that does not look, until it is let down.
const STREAK = 1000;
let untilTrusted = STREAK;

function warySquares(x: readonly unknown[], y: readonly unknown[] | undefined): number {
  const flat = startsWithNumber(x) && (y === undefined || startsWithNumber(y));
  if (untilTrusted > 0) untilTrusted = flat ? untilTrusted - 1 : STREAK;
  if (!flat) return NaN;
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const first = x[i];
    const second = y === undefined ? 0 : y[i];
    sum += typeof first === 'number' && typeof second === 'number' ? (first - second) * (first - second) : NaN;
  }
  return sum;
}

/** Measures a tiny vector, or the difference of two, and tells whether it could. */
export function measureTiny(x: unknown, y: unknown): boolean {
  let sum = 0;
  if (Array.isArray(x)) {
    const { length } = x;
    if (length > TINY || (y !== undefined && !(Array.isArray(y) && y.length === length))) return false;
    const trusted = untilTrusted === 0;
    if (!trusted) sum = +warySquares(x, y);
    for (let i = 0; trusted && i < length; i++) {
      const first: unknown = x[i];
      const second: unknown = y === undefined ? 0 : y[i];
      if (typeof first !== 'number' || typeof second !== 'number') {
        untilTrusted = -1;
        return false;
      }
      sum += (first - second) * (first - second);
    }
  } else if (isFloats(x)) {
    const { length } = x;
    if (length > TINY || (y !== undefined && !(isFloats(y) && y.length === length))) return false;
    for (let i = 0; i < length; i++) {
      const difference = y === undefined ? x[i] : x[i] - y[i];
      sum += difference * difference;
    }
  }
  tinyResult[0] = Math.sqrt(sum);
  return sum >= FLOOR_32 && sum <= CEILING;
}
