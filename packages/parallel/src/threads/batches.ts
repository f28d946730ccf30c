import { type Distance, Euclidean, type Tensor } from '@normkit/core';
import { checkDistance } from '@normkit/core/toolkit';
import { isPrepared, type NearestOptions, type Neighbors, type Rows } from '@normkit/distances';
import type { Shards } from '../data/shards.js';
import { sideOf } from '../data/side.js';
import { checkJobOptions } from '../options.js';
import { scheduleNearest } from '../schedules/nearest.js';
import { checkSearch, SEARCH_OPTIONS } from '../schedules/neighbors.js';
import { scheduleCdist, schedulePdist } from '../schedules/pairwise.js';
import { runJob, type ThreadOptions } from './job.js';

/** The metric asked for, or else the one that the last prepared side was prepared for, or else Euclidean. */
export function metricFor(sides: readonly unknown[], chosen: Distance | undefined): Distance {
  const metric = chosen === undefined ? (sides.findLast(isPrepared)?.metric ?? Euclidean) : chosen;
  checkDistance(metric);
  return metric;
}

/** The distance from each row of `a` to each row of `b`, as a row-major m×n tensor, computed on threads. */
export async function cdist(
  a: Rows | Shards,
  b: Rows | Shards,
  metric?: Distance,
  options?: ThreadOptions,
): Promise<Tensor<Float64Array, readonly [number, number], false>> {
  checkJobOptions(options, ['threads']);
  return runJob([a, b], metricFor([a, b], metric), options, ([first, second], threads) =>
    scheduleCdist(sideOf(first), sideOf(second), threads),
  );
}

/** The distance from each row to each later one, in SciPy's condensed order, computed on threads. */
export async function pdist(a: Rows | Shards, metric?: Distance, options?: ThreadOptions): Promise<Float64Array> {
  checkJobOptions(options, ['threads']);
  return runJob([a], metricFor([a], metric), options, ([rows], threads) => schedulePdist(sideOf(rows), threads));
}

/**
 * The `k` rows nearest to each query, found on threads. Indices count through the shards in the order given.
 *
 * @example
 * const { indices, distances } = await nearest(queries, ['a.npy', 'b.npy'], { k: 10, metric: Cosine });
 */
export async function nearest(
  queries: Rows | Shards,
  rows: Rows | Shards,
  options: NearestOptions & ThreadOptions,
): Promise<Neighbors> {
  checkJobOptions(options, [...SEARCH_OPTIONS, 'threads']);
  checkSearch(options);
  const { k, filter, excludeSelf } = options;
  const metric = metricFor([queries, rows], options.metric);
  return runJob([queries, rows], metric, options, ([first, second], threads) =>
    scheduleNearest(sideOf(first), sideOf(second), { k, metric, filter, excludeSelf }, threads),
  );
}
