// One pair at a time, by the rule of a single call. It is the general path, and what every other falls back on.
import type { Distance, Floats, RowsView } from '@normkit/core';
import { allocateArray, BLOCK, distanceToArray, type FromSum, SHORT_SPARSE } from '@normkit/core/internal';
import { operandOf } from '@normkit/core/toolkit';
import { STEP } from '@normkit/kernels/internal';
import { readAhead } from '../shortcuts/read-ahead.js';
import { type CompressedRows, compressRow, RowMerger } from './compressed.js';
import type { Points } from './points.js';
import { pairShort } from './short-pairs.js';

/** The distance from point `i` of one side to point `j` of the other. */
export type Pairing = (i: number, j: number) => number;

/** How many consecutive points of a side stay at hand, so that a walk in bands reads each only once a band. */
function bandFor({ width }: Points): number {
  return 2 ** Math.max(0, Math.min(6, Math.floor(Math.log2(32768 / width))));
}

/** Remembers a band of points. `load` is offered the entry that it evicts. */
function cached<Row>(points: Points, load: (index: number, evicted: Row | undefined) => Row): (index: number) => Row {
  const mask = bandFor(points) - 1;
  const indices: number[] = [];
  const rows: Row[] = [];
  return (index) => {
    const slot = index & mask;
    if (indices[slot] !== index) {
      rows[slot] = load(index, rows[slot]);
      indices[slot] = index;
    }
    return rows[slot];
  };
}

/** Reads points as float32 or float64 vectors: in place where possible, or else into reused buffers. */
export function vectorsOf(points: Points, narrow: boolean): (index: number) => Floats {
  const Type = narrow ? Float32Array : Float64Array;
  const copies = new WeakSet<Floats>();
  return cached<Floats>(points, (index, evicted) => {
    // The rows of a list need not be held alike.
    const stored = points.floats(index, 1);
    if (stored instanceof Type) return stored as Floats;
    const row = evicted && copies.has(evicted) ? evicted : allocateArray<Floats>(Type, points.width, 'a point');
    if (row !== evicted) copies.add(row);
    points.read(index, row);
    return row;
  });
}

/** Whether any of the points is stored as float32. */
export function hasNarrow({ storage, narrowRows, compressed }: Points): boolean {
  return storage === 'float32' || narrowRows !== undefined || compressed?.narrow === true;
}

/** Gapless copies of a pair, in float32 exactly when both points are stored so. */
function pairFloats(
  a: Points,
  b: Points,
  measureFloats: (x: Floats, y: Floats) => number,
  narrow = hasNarrow(a) && hasNarrow(b),
): Pairing {
  const [first, second] = [vectorsOf(a, narrow), vectorsOf(b, narrow)];
  if (!narrow || !(a.narrowRows || b.narrowRows)) return (i, j) => measureFloats(first(i), second(j));
  const [wideFirst, wideSecond] = [vectorsOf(a, false), vectorsOf(b, false)];
  return (i, j) =>
    a.narrowRows?.[i] === 0 || b.narrowRows?.[j] === 0
      ? measureFloats(wideFirst(i), wideSecond(j))
      : measureFloats(first(i), second(j));
}

/**
 * Whether one point meets rows that are plain arrays, and can read them in place. Copying them for the kernels would
 * take twice as long: the row "as number[][], unprepared" of the suite `plain`.
 */
export function readsInPlace(a: Points, { view, shape }: Points, { fromSum }: Distance): boolean {
  const isNested = view?.layout === 'rows' && shape.length === 2 && Array.isArray(view.rows[0]);
  return isNested && a.count === 1 && !a.compressed && fromSum !== undefined;
}

function pairInPlace(a: Points, b: Points, fromSum: FromSum, otherwise: Pairing): Pairing {
  const { rows } = b.view as RowsView;
  const vector = vectorsOf(a, false);
  // Rows of up to a step are summed in order, so reading ahead would gain them nothing.
  const isShort = b.width <= STEP;
  return (i, j) => {
    const row = rows[j];
    const distance = Array.isArray(row) && (isShort || readAhead(row)) ? distanceToArray(fromSum, vector(i), row) : NaN;
    return Number.isNaN(distance) ? otherwise(i, j) : distance;
  };
}

function pairOperands(a: Points, b: Points, metric: Distance): Pairing {
  const [first, second] = [cached(a, a.operand), cached(b, b.operand)];
  return (i, j) => metric.measure(first(i), second(j));
}

/** A pair without the columns in which both are zero, unless more than `most` are left. */
function pairMerged(a: Points, b: Points, metric: Distance, most: number, otherwise: Pairing): Pairing {
  const measure =
    metric.measureFloats ?? ((x: Floats, y: Floats): number => metric.measure(operandOf(x), operandOf(y)));
  const [first, second] = [a, b].map((points) => {
    const vector = vectorsOf(points, false);
    return cached(points, (index): CompressedRows => points.compressed ?? compressRow(vector(index)));
  });
  const merger = new RowMerger();
  return (i, j) => {
    const vectors = merger.merge(first(i), a.compressed ? i : 0, second(j), b.compressed ? j : 0);
    return vectors[0].length <= most ? measure(vectors[0], vectors[1]) : otherwise(i, j);
  };
}

/** Whether the metric can take both sides' points as flat vectors of floats. */
export function areFlat(a: Points, b: Points, metric: Distance): boolean {
  const isFlat = b.shape.length <= 2 || metric.domain === 'entrywise';
  return isFlat && a.storage !== 'exotic' && b.storage !== 'exotic';
}

/** Measures each pair to the bit as `distance` does, wherever its points stand and however they are laid out. */
export function pairingOf(a: Points, b: Points, metric: Distance): Pairing {
  const { measureFloats } = metric;
  const general = pairOperands(a, b, metric);
  if (!measureFloats || !areFlat(a, b, metric)) return general;
  const isLongSparse = (a.compressed ?? b.compressed) !== undefined && b.width > SHORT_SPARSE;
  if (readsInPlace(a, b, metric)) return pairInPlace(a, b, metric.fromSum as FromSum, pairFloats(a, b, measureFloats));
  if (!isLongSparse) return pairShort(a, b, measureFloats) ?? pairFloats(a, b, measureFloats);
  if (metric.reduction?.ignoresZeros) return pairMerged(a, b, metric, BLOCK, general);
  return b.width > BLOCK ? general : pairFloats(a, b, measureFloats, false);
}

/** The same for results whose last digits are free, in time that follows the entries of sparse rows where it can. */
export function quickPairingOf(a: Points, b: Points, metric: Distance, exact: Pairing): Pairing {
  const canMerge = b.compressed && areFlat(a, b, metric) && metric.reduction?.ignoresZeros;
  return canMerge ? pairMerged(a, b, metric, Infinity, exact) : exact;
}

/** Writes the distance from point `i` to each point `j` of a band to `out[offset + j]`. */
export type BandMeasure = (i: number, start: number, end: number, out: Float64Array, offset: number) => void;

/** Measures the bands of {@link forEachBand}. Where it can, it reads a band once and calls the metric directly. */
export function bandMeasureOf(a: Points, b: Points, metric: Distance, between: Pairing): BandMeasure {
  const { measureFloats } = metric;
  const isUneven = [a, b].some((side) => side.compressed || side.narrowRows);
  if (!measureFloats || !areFlat(a, b, metric) || isUneven || readsInPlace(a, b, metric)) {
    return (i, start, end, out, offset) => {
      for (let j = start; j < end; j++) out[offset + j] = between(i, j);
    };
  }
  const narrow = hasNarrow(a) && hasNarrow(b);
  const [first, second] = [vectorsOf(a, narrow), vectorsOf(b, narrow)];
  let band: Floats[] = [];
  let bandEnd = 0;
  return (i, start, end, out, offset) => {
    if (end !== bandEnd || end - start > band.length) {
      band = Array.from({ length: Math.max(0, end - start) }, (_, j) => second(start + j));
      bandEnd = end;
    }
    const x = first(i);
    for (let j = start, at = band.length - (end - start); j < end; j++, at++)
      out[offset + j] = measureFloats(x, band[at]);
  };
}

/** Visits each point `i` of one side with each band `start..end` of the points of `b`, the bands in order. */
export function forEachBand(count: number, b: Points, visit: (i: number, start: number, end: number) => void): void {
  // Sparse rows are always at hand, while a query is worth reading only once.
  const band = b.compressed ? b.count : bandFor(b);
  for (let start = 0; start < b.count; start += band) {
    const end = Math.min(start + band, b.count);
    for (let i = 0; i < count; i++) visit(i, start, end);
  }
}
