// Takes the sum that a descriptor declares straight from the arrays, for the rows of the suite `plain`.
import { type Bytes, byteSum, CEILING, FLOOR_32, type PairTerm, RunningSums, STEP } from '@normkit/kernels/internal';
import type { FromSum } from '../protocol/from-sum.js';
import type { RowsView, View } from '../protocol/view.js';
import { startsWithNumber } from '../read/views/gather.js';
import { isFloats, isList } from '../read/views/store.js';
import { restOfArrays, restOfMixed, sumOfArrays, sumOfMixed } from './array-loops.js';

const sums = /* @__PURE__ */ new RunningSums();

// A call through `finish` boxes both its argument and its result, once it has met a second function.
const finished = (finish: FromSum['finish'], sum: number, size: number): number =>
  finish === undefined ? sum : finish === Math.sqrt ? Math.sqrt(sum) : +finish(sum, size);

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
export function distanceToArray(fromSum: FromSum, x: unknown, y: readonly number[]): number {
  return sumBeside(fromSum.term, x, y) ? distanceFrom(fromSum, sums, y.length) : NaN;
}

const totals = /* @__PURE__ */ new RunningSums();

// In shorter rows, starting on each costs more than copying them all.
const LONG_ROW = 48;

/** The rows of a matrix that is nested arrays. */
function rowsIn(value: unknown, view: View | undefined): readonly unknown[] | undefined {
  if (view === undefined) return Array.isArray(value) && !startsWithNumber(value) ? value : undefined;
  const { layout, rows, shape } = view as RowsView;
  const fits = layout === 'rows' && Array.isArray(rows) && shape?.length === 2 && rows.length === shape[0];
  return fits && isList(rows[0]) && rows[0].length === shape[1] ? rows : undefined;
}

/** The same for two matrices of long rows, of which one's are plain arrays: the row "ml-matrix to mathjs". */
export function distanceOfRows(
  fromSum: FromSum,
  a: unknown,
  b: unknown,
  viewOfA: View | undefined,
  viewOfB: View | undefined,
): number {
  const x = rowsIn(a, viewOfA);
  const y = x && rowsIn(b, viewOfB);
  const width = x && isList(x[0]) ? x[0].length : 0;
  if (!x || !y || x.length !== y.length || x.length < 2 || width < LONG_ROW) return NaN;
  totals.begin(0, 0, 0);
  for (let i = 0; i < x.length; i++) {
    const swapped = !Array.isArray(y[i]);
    const plain = swapped ? x[i] : y[i];
    if (!Array.isArray(plain) || plain.length !== width || !sumBeside(fromSum.term, swapped ? y[i] : x[i], plain))
      return NaN;
    if (fromSum.term === 'largest') totals.sum = Math.max(totals.sum, sums.sum);
    else totals.add(sums.sum, sums.xx, sums.yy);
  }
  return distanceFrom(fromSum, totals, x.length * width);
}

function distanceFrom({ term, finish }: FromSum, found: RunningSums, size: number): number {
  let { sum } = found;
  if (term === 'cosine') {
    const { xx, yy } = found;
    if (!(xx >= FLOOR_32 && yy >= FLOOR_32 && xx * yy <= CEILING)) return NaN;
    sum /= Math.sqrt(xx * yy);
  } else if (!(Math.abs(sum) >= FLOOR_32 && Math.abs(sum) <= CEILING)) return NaN;
  return finished(finish, sum, size);
}

/** The distance between two arrays of 8-bit integers of one type and length, from exact sums; or else NaN. */
export function distanceOfBytes({ term, finish }: FromSum, x: Bytes, y: Bytes): number {
  const sum = term === 'largest' ? NaN : byteSum(term, x, y);
  return Math.abs(sum) > 0 ? finished(finish, sum, x.length) : NaN;
}
