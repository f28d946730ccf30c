// Turns points into the blocks that the kernels read.
import type { Floats } from '@normkit/core';
import { rowPowerSums } from '@normkit/kernels';
import { type Block, type Lanes, type LanesType, MAX_DOWN } from '@normkit/kernels/batch';
import type { Points } from '../rows/points.js';
import { isDirectional, type Plan } from './plan.js';

/** Rows as the kernels read them. */
export interface Encoded extends Block {
  /** Each row's Euclidean length, where the plan's error grows with it; otherwise the same array as `scales`. */
  readonly lengths: Float64Array;
}

/** Gives `count` rows from `start`, which are valid until the next call. */
export type Source = (start: number, count: number) => Encoded;

/** The smallest sum of squares or products that has lost nothing to underflow. */
export function floorOf(Type: LanesType): number {
  return Type === Float32Array ? 1e-24 : 1e-270;
}

/** The type in which rows are searched, which holds them exactly unless they are transformed. */
export function lanesFor({ term, transform }: Plan, { storage }: Points): LanesType {
  if (term === 'bits') return Int32Array;
  return transform || storage === 'float64' ? Float64Array : Float32Array;
}

/** The lanes that a row takes. */
export function laneCount({ term }: Plan, { width }: Points): number {
  return term === 'bits' ? Math.ceil(width / 4) : width;
}

/** Some of the rows, without a copy. */
export function partOf(rows: Encoded, start: number, count: number): Encoded {
  if (count === rows.scales.length) return rows;
  const width = rows.data.length / rows.scales.length;
  const scales = rows.scales.subarray(start, start + count);
  const lengths = rows.lengths === rows.scales ? scales : rows.lengths.subarray(start, start + count);
  return { data: rows.data.subarray(start * width, (start + count) * width), scales, lengths };
}

/** Hands out one buffer again and again, growing it as needed. */
function reusable<Data extends Lanes>(Type: new (length: number) => Data): (length: number) => Data {
  let buffer: Data | undefined;
  return (length) => {
    if (!buffer || buffer.length < length) buffer = new Type(length);
    return buffer.length === length ? buffer : (buffer.subarray(0, length) as Data);
  };
}

let ones: Float64Array | undefined;

function unitScales(count: number): Float64Array {
  if (count > MAX_DOWN) return new Float64Array(count).fill(1);
  ones ??= new Float64Array(MAX_DOWN).fill(1);
  return ones.subarray(0, count);
}

function wordSource(points: Points): Source {
  const { flat, width } = points;
  const words = Math.ceil(width / 4);
  if (flat?.BYTES_PER_ELEMENT === 1 && width % 4 === 0 && flat.byteOffset % 4 === 0) {
    return (start, count) => {
      const scales = unitScales(count);
      return {
        data: new Int32Array(flat.buffer, flat.byteOffset + start * width, count * words),
        scales,
        lengths: scales,
      };
    };
  }
  const [wordsFor, scalesFor] = [reusable(Int32Array), reusable(Float64Array)];
  const row = new Float64Array(width);
  return (start, count) => {
    const [data, scales] = [wordsFor(count * words), scalesFor(count).fill(1)];
    const bytes = new Uint8Array(data.buffer);
    for (let i = 0; i < count; i++) {
      points.read(start + i, row);
      for (let at = 0; at < width; at++) {
        bytes[4 * words * i + at] = row[at];
        // The metric itself decides what becomes of a row that is not all bytes.
        if (!((row[at] | 0) === row[at] && row[at] >= -128 && row[at] <= 255)) scales[i] = NaN;
      }
    }
    return { data, scales, lengths: scales };
  };
}

// Widening this many elements at a time keeps them in cache.
const WIDENED = 4096;

/** Each row's sum of squares, with float32 rows widened first so that they add no error to a cosine. */
function preciseSquares(data: Floats, out: Float64Array, room: (length: number) => Float64Array): void {
  const width = data.length / out.length;
  const band = Math.ceil(WIDENED / width);
  for (let row = 0; row < out.length; row += band) {
    const part = data.subarray(row * width, (row + band) * width);
    const wide = room(part.length);
    wide.set(part);
    rowPowerSums(2, wide, out.subarray(row, row + band));
  }
}

/** Encodes points on demand, reading them in place where it can. A screen needs no `precise` lengths. */
export function sourceOf(points: Points, plan: Plan, Type: LanesType, precise: boolean): Source {
  if (plan.term === 'bits') return wordSource(points);
  const { width } = points;
  const { term, form, transform } = plan;
  const dataFor = reusable<Floats>(Type as Float64ArrayConstructor);
  const [sumsFor, wideFor] = [reusable(Float64Array), reusable(Float64Array)];
  const floor = floorOf(Type);

  function read(start: number, count: number): Floats {
    const stored = transform ? undefined : points.floats(start, count);
    if (stored instanceof Type) return stored as Floats;
    const data = dataFor(count * width);
    points.read(start, data);
    if (transform)
      for (let at = 0; at < data.length; at += width) transform(data.subarray(at, at + width) as Float64Array);
    return data;
  }

  return (start, count) => {
    const data = read(start, count);
    if (term !== 'products' && term !== 'largest' && form !== 'whitened') {
      const scales = unitScales(count);
      return { data, scales, lengths: scales };
    }
    const sums = sumsFor(count);
    if (precise && isDirectional(plan) && data instanceof Float32Array) preciseSquares(data, sums, wideFor);
    else rowPowerSums(term === 'largest' ? Infinity : 2, data, sums);
    if (term === 'largest') {
      // A vector maximum steps over NaN, so a row that is not finite is marked here.
      for (let i = 0; i < count; i++) sums[i] = sums[i] < Infinity ? 1 : NaN;
    } else if (isDirectional(plan)) {
      for (let i = 0; i < count; i++) sums[i] = sums[i] >= floor && sums[i] <= 1e270 ? 1 / Math.sqrt(sums[i]) : NaN;
    } else {
      for (let i = 0; i < count; i++) sums[i] = Math.sqrt(sums[i] + floor);
      return { data, scales: unitScales(count), lengths: sums };
    }
    return { data, scales: sums, lengths: sums };
  };
}
