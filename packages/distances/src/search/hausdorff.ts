// The largest of the nearest distances. The nearest in a sample bounds each from above, which rules out most points.
import { type Distance, NormkitError, tensor } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { checkOptions, describe } from '@normkit/core/toolkit';
import { jobOf } from '../rows/job.js';
import type { Points } from '../rows/points.js';
import { isPrepared, type Rows } from '../rows/prepared.js';
import { listed } from '../rows/stack.js';
import { nearest } from './nearest.js';

/** What {@link hausdorff} may be asked. */
export interface HausdorffOptions {
  /** Measures only from the points of `a` to those of `b`, as SciPy's `directed_hausdorff` does. */
  readonly directed?: boolean | undefined;
}

/** One set, as it was given and as it was read. */
interface Side {
  readonly rows: Rows;
  readonly points: Points;
}

// Samples grow while they are a small part of the set. Up to `CHEAP_SAMPLE`, even after one has ruled out little.
const FIRST_SAMPLE = 16;
const CHEAP_SAMPLE = 256;
const GROWTH = 4;

/** How many points are measured in full after each sample, to raise the bar for the rest. */
const PROBES = 4;

/** Whether a copy of some points measures as they do, and is no larger. */
const canPick = ({ shape, storage, compressed }: Points): boolean =>
  shape.length === 2 && storage !== 'exotic' && !compressed;

function pick(points: Points, indices: ArrayLike<number>): Rows {
  const { width } = points;
  const Type = points.storage === 'float32' ? Float32Array : Float64Array;
  const data = allocateArray<Float32Array | Float64Array>(Type, indices.length * width);
  for (let i = 0; i < indices.length; i++) points.read(indices[i], data.subarray(i * width, (i + 1) * width));
  return tensor(data, [indices.length, width]);
}

const leastDistances = (from: Rows, to: Rows, metric: Distance): Float64Array =>
  nearest(from, to, { k: 1, metric }).distances.data;

const largestOf = (values: Float64Array, start: number): number => values.reduce((a, b) => Math.max(a, b), start);

/** The places of the few largest bounds. */
function likeliest(bounds: Float64Array): number[] {
  const places = [0];
  for (let i = 1; i < bounds.length; i++) {
    if (places.length === PROBES && !(bounds[i] > bounds[places[0]])) continue;
    places.push(i);
    places.sort((a, b) => bounds[a] - bounds[b]);
    if (places.length > PROBES) places.shift();
  }
  return places;
}

/** The directed distance, or `known` if that is larger. */
function farthest(from: Side, to: Side, metric: Distance, known: number): number {
  const { count } = to.points;
  if (from.points.count === 0 || count === 0) return from.points.count === 0 ? 0 : Infinity;
  let largest = known;
  let rows = from.rows;
  let left = allocateArray(Uint32Array, from.points.count).map((_, i) => i);
  let pays = canPick(from.points) && canPick(to.points);
  for (let size = FIRST_SAMPLE; pays && left.length > 4 * PROBES && GROWTH * size <= count; size *= GROWTH) {
    const sample = new Uint32Array(size).map((_, i) => (i * count) / size);
    const bounds = leastDistances(rows, pick(to.points, sample), metric);
    const probes = likeliest(bounds).map((place) => left[place]);
    largest = largestOf(leastDistances(pick(from.points, probes), to.rows, metric), largest);
    const kept = left.filter((_, i) => !(bounds[i] <= largest));
    if (kept.length === 0 || Number.isNaN(largest)) return largest;
    pays = size < CHEAP_SAMPLE || kept.length <= 0.75 * left.length;
    if (kept.length <= 0.9 * left.length) [left, rows] = [kept, pick(from.points, kept)];
  }
  return largestOf(leastDistances(rows, to.rows, metric), largest);
}

/**
 * The farthest that a point of either set is from the other set, under `metric` (Euclidean by default). It never
 * builds all the distances. It is NaN if a point is at NaN from all of the other set.
 *
 * @example
 * hausdorff([[0, 0], [1, 0]], [[0, 0], [4, 4]]); // 5
 */
export function hausdorff(a: Rows, b: Rows, metric?: Distance, options?: HausdorffOptions): number {
  checkOptions(options, ['directed']);
  const { directed = false } = options ?? {};
  if (typeof directed !== 'boolean') {
    throw new NormkitError('BAD_OPTION', `directed must be true or false, not ${describe(directed)}.`);
  }
  // An iterable can be read only once.
  const [aRows, bRows] = [a, b].map((rows) => (isPrepared(rows) ? rows : listed(rows)));
  const job = jobOf(aRows, bRows, metric);
  const [first, second] = [
    { rows: aRows, points: job.a },
    { rows: bRows, points: job.b },
  ];
  const there = farthest(first, second, job.metric, -Infinity);
  if (!directed) return Math.max(there, farthest(second, first, job.metric, there));
  // A search passes over a row that holds a NaN, which must not go unnoticed.
  for (let j = 0; job.a.count > 0 && j < job.b.count; j++) {
    let i = 0;
    while (i < job.a.count && Number.isNaN(job.between(i, j))) i++;
    if (i === job.a.count) return NaN;
  }
  return there;
}
