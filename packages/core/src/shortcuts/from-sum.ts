// Takes the sum that a descriptor declares straight from the arrays, for the rows of the suite `plain`.
import { type Bytes, byteSum, CEILING, FLOOR_32, PairSums, type PairTerm, STEP } from '@normkit/kernels/internal';
import type { FromSum } from '../protocol/descriptor.js';
import { startsWithNumber } from '../read/views/gather.js';
import { isFloats } from '../read/views/store.js';
import { restOfArrays, restOfMixed, sumOfArrays, sumOfMixed } from './array-loops.js';

const sums = /* @__PURE__ */ new PairSums();

// A call through `finish` boxes both its argument and its result, once it has met a second function.
const finished = (finish: FromSum['finish'], sum: number): number =>
  finish === undefined ? sum : finish === Math.sqrt ? Math.sqrt(sum) : +finish(sum);

function sumBeside(term: PairTerm, x: unknown, y: readonly number[]): boolean {
  if (!startsWithNumber(y)) return false;
  const short = y.length <= STEP;
  if (Array.isArray(x)) {
    if (!startsWithNumber(x) || x.length !== y.length) return false;
    return short ? restOfArrays(sums, term, x, y, 0) : sumOfArrays(sums, term, x, y);
  }
  if (!isFloats(x) || x.length !== y.length) return false;
  return short ? restOfMixed(sums, term, x, y, 0) : sumOfMixed(sums, term, x, y);
}

/** The distance between `x` and a plain array, read in place; NaN where they are not two vectors of ordinary numbers. */
export function distanceToArray({ term, finish }: FromSum, x: unknown, y: readonly number[]): number {
  if (!sumBeside(term, x, y)) return NaN;
  let { sum } = sums;
  if (term === 'cosine') {
    const { xx, yy } = sums;
    if (!(xx >= FLOOR_32 && yy >= FLOOR_32 && xx * yy <= CEILING)) return NaN;
    sum /= Math.sqrt(xx * yy);
  } else if (!(Math.abs(sum) >= FLOOR_32 && Math.abs(sum) <= CEILING)) return NaN;
  return finished(finish, sum);
}

/** The distance between two arrays of 8-bit integers of one type and length, from exact sums; or else NaN. */
export function distanceOfBytes({ term, finish }: FromSum, x: Bytes, y: Bytes): number {
  const sum = term === 'largest' ? NaN : byteSum(term, x, y);
  return Math.abs(sum) > 0 ? finished(finish, sum) : NaN;
}
