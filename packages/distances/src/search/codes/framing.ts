// Fits the codes to some rows: which sums they stand in for, and about which point and at what scale.
import type { Distance, Floats } from '@normkit/core';
import { type Frame, MAX_CODED_WIDTH } from '@normkit/kernels/internal';
import type { DeclaredForm } from '../../forms/form.js';
import { formOf } from '../../forms/form-of.js';
import type { Points } from '../../rows/points.js';
import { readerOf } from '../../tiles/encoding.js';
import { type Plan, readsAsStored, screensItself } from '../../tiles/plan.js';

/** How a metric's rows are coded. */
export interface Framing extends Frame {
  readonly plan: Plan;
  /** Whether the metric follows from the product of two rows, rather than from the distance between them. */
  readonly byProduct: boolean;
  /** Whether the rows are bytes that serve as their own codes. */
  readonly asStored: boolean;
}

/** Beyond this scale or its inverse, a squared distance or a product may leave the range, and unequal ones then tie. */
export const WIDEST_SCALE: number = 2 ** 400;

// A narrower row is read as fast as its codes and their facts, which would also add over a third to its memory.
const LEAST_WIDTH = { float32: 48, other: 32 };
const LEAST_ROWS = 512;
const SAMPLE = 33;

const followsFromProducts = ({ term, outcome }: Pick<DeclaredForm, 'term' | 'outcome'>): boolean =>
  term === 'squares' || outcome === 'negated' || outcome === 'cosine';

/** Whether a long search of dense rows so wide is likely to go by codes. It serves estimates of time. */
export function isCodable(metric: Distance, width: number): boolean {
  const form = width >= LEAST_WIDTH.float32 && width <= MAX_CODED_WIDTH ? formOf(metric, [width]) : undefined;
  return form !== undefined && followsFromProducts(form);
}

/** Gives points as the plan sums them, with any weights taken in. The result is valid until the next call. */
export function imagesOf(points: Points, plan: Plan): (start: number, count: number) => Floats {
  const roots = plan.form.weights?.map(Math.sqrt);
  const isNarrow = points.storage === 'float32' && readsAsStored(plan);
  const read = readerOf(points, plan, isNarrow ? Float32Array : Float64Array);
  if (!roots) return read;
  let weighted = new Float64Array(0);
  return (start, count) => {
    const data = read(start, count);
    if (weighted.length < data.length) weighted = new Float64Array(data.length);
    for (let at = 0; at < data.length; at += roots.length) {
      for (let i = 0; i < roots.length; i++) weighted[at + i] = data[at + i] * roots[i];
    }
    return weighted.subarray(0, data.length);
  };
}

/** The Euclidean length of a row whose squares stay in range. */
export function lengthOf(row: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < row.length; i++) sum += row[i] * row[i];
  return Math.sqrt(sum);
}

/** Finite rows from all over the points. */
function sampleOf(points: Points, plan: Plan, unit: boolean): Float64Array[] {
  const read = imagesOf(points, plan);
  return Array.from({ length: SAMPLE }, (_, i) => {
    const row = new Float64Array(read(Math.floor(((i * 0.6180339887498949) % 1) * points.count), 1));
    const length = unit ? lengthOf(row) : 1;
    for (let at = 0; at < row.length; at++) row[at] /= length;
    return row;
  }).filter((row) => Number.isFinite(peakOf(row)));
}

function peakOf(row: Float64Array, origin?: Float64Array): number {
  let peak = 0;
  for (let i = 0; i < row.length; i++) peak = Math.max(peak, Math.abs(origin ? row[i] - origin[i] : row[i]));
  return peak;
}

/** The median of the rows' largest elements about `origin`, leaving out the rows that lie there; 0 if all do. */
function spreadOf(sample: readonly Float64Array[], origin?: Float64Array): number {
  const peaks = Float64Array.from(sample, (row) => peakOf(row, origin)).filter((peak) => peak > 0);
  return peaks.sort()[peaks.length >> 1] ?? 0;
}

function medianOf(sample: readonly Float64Array[], width: number): Float64Array {
  const column = new Float64Array(sample.length);
  return new Float64Array(width).map((_, at) => {
    for (let i = 0; i < column.length; i++) column[i] = sample[i][at];
    return column.sort()[column.length >> 1] ?? 0;
  });
}

/** The framing of rows under a plan, if codes can stand in for its sums and there are enough to pay. */
export function framingOf(points: Points, plan: Plan): Framing | undefined {
  const { term, width, form } = plan;
  const byProduct = form.outcome === 'negated';
  const unit = form.outcome === 'cosine';
  const least = points.storage === 'float32' ? LEAST_WIDTH.float32 : LEAST_WIDTH.other;
  if (!followsFromProducts({ term, outcome: form.outcome }) || !screensItself(plan) || (form.step && form.weights))
    return undefined;
  if (width < least || width > MAX_CODED_WIDTH || points.count < LEAST_ROWS || points.compressed) return undefined;
  const zeros = new Float64Array(width);
  const asStored = points.byteType !== undefined && readsAsStored(plan) && !form.weights;
  if (asStored) return { plan, byProduct, asStored, unit, origin: zeros, gain: 1 };
  // Rounding loses in proportion to a row's largest element, which an offset that all rows share only adds to.
  const sample = sampleOf(points, plan, unit);
  const median = medianOf(sample, width);
  const [centred, plain] = [spreadOf(sample, median), spreadOf(sample)];
  const [origin, spread] = centred < 0.75 * plain ? [median, centred] : [zeros, plain];
  const gain = unit || spread === 0 ? 1 : 2 ** -Math.round(Math.log2(spread));
  const inRange = gain <= WIDEST_SCALE && gain >= 1 / WIDEST_SCALE && peakOf(origin) <= WIDEST_SCALE;
  return inRange ? { plan, byProduct, asStored, unit, origin, gain } : undefined;
}
