// Vectors of a few elements, for hot loops: the rows "n = 2" to "n = 16" of the suite `plain`. All this is small
// enough for V8 to inline into the caller, which then boxes no number. Each function gives -1 where it cannot answer.
// Limits and helpers are constants of this module, which V8 folds, while it loads and checks an import at every use.
import type { Floats } from '@normkit/kernels';
import { CEILING, FLOOR_32, STEP } from '@normkit/kernels/internal';
import type { Distance } from '../protocol/descriptor.js';
import type { FromSum } from '../protocol/from-sum.js';
import { registry } from '../protocol/registry.js';
import type { RowsView } from '../protocol/view.js';
import { startsWithNumber } from '../read/views/gather.js';
import { isFloats } from '../read/views/store.js';

const abs = Math.abs;
const sqrt = Math.sqrt;
const isArray = Array.isArray;
const at = Array.prototype.at;
const { overrides } = registry;
const TINY = STEP;
const LEAST = FLOOR_32;
const MOST = CEILING;

// Once `startsWithNumber` has met a nested array, it boxes the number that it looks at. So a long streak of flat arrays
// earns a bracket that has met nothing else, and which is never used again after it has.
const STREAK = 1000;
let untilTrusted = STREAK;

const isFlat = (x: readonly unknown[]): boolean => {
  if (untilTrusted === 0 && typeof x[0] === 'number') return true;
  const flat = startsWithNumber(x);
  untilTrusted = untilTrusted > 0 ? (flat ? untilTrusted - 1 : STREAK) : -1;
  return flat;
};

const ofGaps = ({ term, finish }: FromSum, squares: number, magnitudes: number): number => {
  if (!(squares >= LEAST && squares <= MOST)) return -1;
  if (term === 'squares') return finish === sqrt ? sqrt(squares) : finish === undefined ? squares : -1;
  return finish === undefined ? magnitudes : -1;
};

const ofProducts = ({ finish }: FromSum, xy: number, xx: number, yy: number, size: number): number =>
  xx >= LEAST && yy >= LEAST && xx * yy <= MOST && finish !== undefined ? +finish(xy / sqrt(xx * yy), size) : -1;

const gaps = (fromSum: FromSum, x: readonly unknown[], y: readonly unknown[] | undefined): number => {
  let squares = 0;
  let magnitudes = 0;
  for (let i = 0; i < x.length; i++) {
    const a = x[i];
    const b = y === undefined ? 0 : y[i];
    if (typeof a !== 'number' || typeof b !== 'number') return -1;
    squares += (a - b) * (a - b);
    magnitudes += abs(a - b);
  }
  return ofGaps(fromSum, squares, magnitudes);
};

const floatGaps = (fromSum: FromSum, x: Floats, y: Floats | undefined): number => {
  let squares = 0;
  let magnitudes = 0;
  for (let i = 0; i < x.length; i++) {
    const gap = y === undefined ? x[i] : x[i] - y[i];
    squares += gap * gap;
    magnitudes += abs(gap);
  }
  return ofGaps(fromSum, squares, magnitudes);
};

const cosine = (fromSum: FromSum, x: readonly unknown[], y: readonly unknown[]): number => {
  let xy = 0;
  let xx = 0;
  let yy = 0;
  for (let i = 0; i < x.length; i++) {
    const a = x[i];
    const b = y[i];
    if (typeof a !== 'number' || typeof b !== 'number') return -1;
    xy += a * b;
    xx += a * a;
    yy += b * b;
  }
  return ofProducts(fromSum, xy, xx, yy, x.length);
};

const mixed = (fromSum: FromSum, x: Floats, y: readonly unknown[]): number => {
  const isCosine = fromSum.term === 'cosine';
  let first = 0;
  let second = 0;
  let third = 0;
  for (let i = 0; i < y.length; i++) {
    const b = y[i];
    if (typeof b !== 'number') return -1;
    const a = isCosine ? x[i] : x[i] - b;
    first += a * a;
    second += isCosine ? a * b : abs(a);
    third += b * b;
  }
  return isCosine ? ofProducts(fromSum, second, first, third, y.length) : ofGaps(fromSum, first, second);
};

/** The norm of a tiny vector; anything but a number of at least 0 where there is no answer here. */
export function tinyNorm(descriptor: Distance, x: unknown): number {
  const fromSum = descriptor?.fromSum;
  if (fromSum === undefined || overrides.length > 0 || descriptor.kind !== 'norm') return -1;
  if (fromSum.term !== 'squares' && fromSum.term !== 'magnitudes') return -1;
  if (isArray(x)) return isFlat(x) && x.length <= TINY ? gaps(fromSum, x, undefined) : -1;
  return isFloats(x) && x.length <= TINY ? floatGaps(fromSum, x, undefined) : -1;
}

/** The norm of a tiny matrix in float64 rows, on the same terms: the rows "3×3" and "4×4" of ml-matrix. */
export function tinyNormOfRows({ fromSum }: Distance, { rows, shape }: RowsView): number {
  if (fromSum?.term !== 'squares' && fromSum?.term !== 'magnitudes') return -1;
  if (!isArray(rows) || shape?.length !== 2 || rows.length !== shape[0] || rows.length * shape[1] > TINY) return -1;
  let squares = 0;
  let magnitudes = 0;
  for (let i = 0; i < rows.length; i++) {
    const row: unknown = rows[i];
    if (!(row instanceof Float64Array) || row.length !== shape[1]) return -1;
    for (let j = 0; j < row.length; j++) {
      squares += row[j] * row[j];
      magnitudes += abs(row[j]);
    }
  }
  return ofGaps(fromSum, squares, magnitudes);
}

/** The distance between two tiny plain arrays, on the same terms. */
export function tinyDistance(descriptor: Distance, x: readonly unknown[], y: readonly unknown[]): number {
  const fromSum = descriptor?.fromSum;
  if (fromSum === undefined || overrides.length > 0 || !isFlat(x) || x.length > TINY) return -1;
  // Beside a flat `x`, `y` is hardly ever nested, and V8 drops a test in this form for arrays of numbers.
  if (x.length !== y.length || typeof at.call(y, 0) === 'object') return -1;
  const { term } = fromSum;
  if (term === 'squares' || term === 'magnitudes') return gaps(fromSum, x, y);
  return term === 'cosine' ? cosine(fromSum, x, y) : -1;
}

/** The distance between a tiny float array and a plain one, on the same terms. */
export function tinyMixedDistance(descriptor: Distance, x: unknown, y: readonly unknown[]): number {
  const fromSum = descriptor?.fromSum;
  if (!(x instanceof Float32Array || x instanceof Float64Array) || x.length > TINY || fromSum === undefined) return -1;
  if (overrides.length > 0 || fromSum.term === 'largest' || fromSum.term === 'products') return -1;
  return x.length === y.length && typeof at.call(y, 0) !== 'object' ? mixed(fromSum, x, y) : -1;
}

/** What `measureFloats` gives for tiny arrays, on the same terms. */
export function tinyFloatDistance({ fromSum }: Distance, x: Floats, y: Floats | undefined): number {
  return fromSum?.term === 'squares' || fromSum?.term === 'magnitudes' ? floatGaps(fromSum, x, y) : -1;
}
