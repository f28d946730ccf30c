import { type Distance, type Element, type Nested, NormkitError, type Tensor, tensor } from '@normkit/core';
import { checkOptions, describe } from '@normkit/core/toolkit';
import type { Rows } from '../rows/prepared.js';
import type { RowChoice } from './eligible.js';
import { Rankings } from './ranking.js';
import { searchOf } from './search.js';
import { keepingRooms } from './store/residence.js';
import { strategyFor } from './strategy.js';

/** What {@link nearest} looks for. */
export interface NearestOptions extends RowChoice {
  /** How many rows to find for each query: an integer from 1, or Infinity. It is capped at the rows that can be found. */
  readonly k: number;
  /** By default the metric that the rows were prepared for, or else Euclidean. */
  readonly metric?: Distance | undefined;
}

/** Each query's nearest rows, nearest first: gapless m×k tensors, or of length k for one vector. */
export interface Neighbors<Shape extends readonly number[] = readonly number[]> {
  readonly indices: Tensor<Int32Array, Shape, false>;
  readonly distances: Tensor<Float64Array, Shape, false>;
}

/** The shape of the results for queries that nest as `Queries`. An empty vector is no queries at all. */
type ShapeFor<Queries> = [Queries] extends [unknown[][]]
  ? readonly [number, number]
  : [Queries] extends [Element[]]
    ? readonly [number] | readonly [0, number]
    : readonly number[];

/** What {@link nearest} gives for `Queries`. An argument without a type tells nothing of its rank. */
type NeighborsOf<Queries> = Neighbors<unknown extends Nested<Queries> ? readonly number[] : ShapeFor<Nested<Queries>>>;

/**
 * The `k` rows nearest to each query, found exactly and without building all the distances.
 * Ties go to the lower index, and NaN comes last.
 *
 * @example
 * nearest([0, 0], [[3, 4], [1, 0], [0, 2]], { k: 2 }).indices.data; // Int32Array [1, 2]
 */
export function nearest<Queries extends Rows>(
  queries: Queries,
  rows: Rows,
  options: NearestOptions,
): NeighborsOf<Queries>;
export function nearest(queries: Rows, rows: Rows, options: NearestOptions): Neighbors {
  checkOptions(options, ['k', 'metric', 'filter', 'excludeSelf']);
  const wanted = options?.k;
  if (!(wanted === Infinity || (Number.isInteger(wanted) && wanted > 0))) {
    throw new NormkitError(
      'BAD_OPTION',
      `nearest needs an integer k ≥ 1, not ${describe(wanted)}. Pass one, as in { k: 5 }.`,
    );
  }
  const search = searchOf(queries, rows, options);
  return keepingRooms(() => {
    const { count, isVector } = search.a;
    const k = search.eligible.cap(wanted);
    const best = new Rankings(count, k);
    if (count * k > 0) strategyFor(search, k).nearest(best);
    best.sort();
    const shape = isVector ? [k] : [count, k];
    return { indices: tensor(best.indices, shape), distances: tensor(best.distances, shape) };
  });
}
