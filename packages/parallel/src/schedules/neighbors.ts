import { NormkitError, tensor } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { type NearestOptions, type Neighbors, nearest } from '@normkit/distances';
import { checkRowCount, isNearer } from '@normkit/distances/internal';
import { isVector, type Side } from '../data/side.js';
import type { Candidates } from './parts.js';

/** The names in `NearestOptions`. */
export const SEARCH_OPTIONS: readonly string[] = ['k', 'metric', 'filter', 'excludeSelf'];

/** Throws as the single-threaded call does if `k` or `excludeSelf` is bad, and for a filter that cannot travel. */
export function checkSearch({ k, excludeSelf, filter }: Partial<NearestOptions> = {}): void {
  nearest([], [], { k: k as number, excludeSelf });
  if (typeof filter !== 'function') return;
  throw new NormkitError(
    'NOT_PORTABLE',
    'A filter function cannot be sent to a worker. On threads, pass one flag for each row: Uint8Array.from({ length }, (_, row) => test(row)).',
  );
}

function allocateCandidates(length: number): Candidates {
  const remedy = 'Use a smaller k, or fewer queries at a time.';
  return {
    distances: allocateArray(Float64Array, length, 'the distances of the neighbours', remedy),
    indices: allocateArray(Int32Array, length, 'the indices of the neighbours', remedy),
  };
}

/** Room for `k` neighbours of each query, in the shape that the single-threaded call gives. */
export function allocateNeighbors(queries: Side, k: number): Neighbors {
  const { indices, distances } = allocateCandidates(queries.rows * k);
  const shape = isVector(queries) ? [k] : [queries.rows, k];
  return { indices: tensor(indices, shape), distances: tensor(distances, shape) };
}

/**
 * The nearest rows so far for each of some queries. Rows must be offered in the order of their indices.
 * Under `excludeSelf`, workers and this merge keep one row more than is wanted, and a query's own is left out last.
 */
export class NeighborMerge {
  /** How many rows have been offered. */
  rows = 0;
  private best = allocateCandidates(0);
  private spare = this.best;
  /** How many neighbours each query has: k, once that many have been offered. */
  private length = 0;

  constructor(
    private readonly queries: number,
    private readonly k: number,
  ) {}

  /** Takes in the nearest of the next `rows` rows: as many for each query, and fewer than k if few pass a filter. */
  offer({ indices, distances }: Candidates, rows: number): void {
    checkRowCount(this.rows + rows);
    const { best, length: held } = this;
    const offered = indices.length / Math.max(this.queries, 1);
    const length = Math.min(this.k, held + offered);
    const size = this.queries * length;
    const merged = this.spare.indices.length === size ? this.spare : allocateCandidates(size);
    for (let query = 0, at = 0; at < size; query++) {
      let [old, fresh] = [query * held, query * offered];
      const [oldEnd, freshEnd] = [old + held, fresh + offered];
      for (const end = at + length; at < end; at++) {
        // A tie stays with the earlier row, and so does a contest between two NaNs.
        if (old === oldEnd || (fresh < freshEnd && isNearer(distances[fresh], best.distances[old]))) {
          merged.distances[at] = distances[fresh];
          merged.indices[at] = this.rows + indices[fresh++];
        } else {
          merged.distances[at] = best.distances[old];
          merged.indices[at] = best.indices[old++];
        }
      }
    }
    [this.spare, this.best, this.length] = [best, merged, length];
    this.rows += rows;
  }

  /** Writes the neighbours into a result, from query `first` on. */
  copyTo({ indices, distances }: Neighbors, first: number, excludeSelf: boolean): void {
    const { best, length } = this;
    if (!excludeSelf) {
      indices.data.set(best.indices, first * length);
      distances.data.set(best.distances, first * length);
      return;
    }
    for (let query = 0, at = first * (length - 1); length > 1 && query < this.queries; query++) {
      for (let from = query * length, end = at + length - 1; at < end; at++, from++) {
        if (best.indices[from] === first + query) from++;
        indices.data[at] = best.indices[from];
        distances.data[at] = best.distances[from];
      }
    }
  }
}
