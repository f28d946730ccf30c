// One pair at a time, with the arithmetic of a single call. It is the general path, and what the tiles fall back on.
import type { Distance, Floats } from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
import { type CompressedRows, compressRow, RowMerger } from './compressed.js';
import { type Shortcut, shortcutFrom } from './dense-query.js';
import { ignoresZeros } from './identify.js';
import type { Points } from './points.js';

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
  if (points.count > 0 && points.floats(0, 1) instanceof Type) {
    return cached(points, (index) => {
      // The rows of a list need not be held alike.
      const stored = points.floats(index, 1);
      if (stored instanceof Type) return stored;
      const row = new Type(points.width);
      points.read(index, row);
      return row;
    });
  }
  return cached<Floats>(points, (index, row = new Type(points.width)) => {
    points.read(index, row);
    return row;
  });
}

function pairSparse(a: Points, b: CompressedRows, metric: Distance): Pairing {
  const measure =
    metric.measureFloats ?? ((x: Floats, y: Floats): number => metric.measure(operandOf(x), operandOf(y)));
  const merger = new RowMerger();
  const merged = (rows: CompressedRows, i: number, j: number): number => {
    const vectors = merger.merge(rows, i, b, j);
    return measure(vectors[0], vectors[1]);
  };
  const { compressed } = a;
  if (compressed) return (i, j) => merged(compressed, i, j);
  const vector = vectorsOf(a, false);
  const queries: CompressedRows[] = [];
  const shortcuts: (Shortcut | undefined)[] = [];
  return (i, j) => {
    if (!queries[i]) {
      queries[i] = compressRow(vector(i));
      shortcuts[i] = shortcutFrom(queries[i], metric);
    }
    return shortcuts[i]?.(b, j) ?? merged(queries[i], 0, j);
  };
}

/** Whether the metric can take both sides' points as flat vectors of floats. */
export function areFlat(a: Points, b: Points, metric: Distance): boolean {
  const isFlat = b.shape.length <= 2 || metric.domain === 'entrywise';
  return isFlat && a.storage !== 'exotic' && b.storage !== 'exotic';
}

/** Whether the rows of `b` are measured without ever being made dense. */
export function staysSparse(b: Points, metric: Distance): boolean {
  return b.compressed !== undefined && ignoresZeros(metric);
}

/** Measures pairs. A result depends on the two points and the sides' storage, but not on where the points stand. */
export function pairingOf(a: Points, b: Points, metric: Distance): Pairing {
  const { measureFloats } = metric;
  const flat = areFlat(a, b, metric);
  if (flat && staysSparse(b, metric)) return pairSparse(a, b.compressed as CompressedRows, metric);
  if (!measureFloats || !flat) {
    const [first, second] = [cached(a, a.operand), cached(b, b.operand)];
    return (i, j) => metric.measure(first(i), second(j));
  }
  const narrow = a.storage === 'float32' && b.storage === 'float32';
  const [first, second] = [vectorsOf(a, narrow), vectorsOf(b, narrow)];
  return (i, j) => measureFloats(first(i), second(j));
}

/** Visits each point `i` of one side with each band `start..end` of the points of `b`, the bands in order. */
export function forEachBand(count: number, b: Points, visit: (i: number, start: number, end: number) => void): void {
  const band = bandFor(b);
  for (let start = 0; start < b.count; start += band) {
    const end = Math.min(start + band, b.count);
    for (let i = 0; i < count; i++) visit(i, start, end);
  }
}
