import { NormkitError, tensor } from '@normkit/core';
import { allocate } from '@normkit/core/toolkit';
import { type Neighbors, nearest } from '@normkit/distances';
import { isVector, type Side } from '../data/side.js';
import type { Candidates } from './parts.js';

/** Throws `TOO_LARGE` if a row's index would not fit the result. */
export function checkRowCount(rows: number): void {
  if (rows <= 2 ** 31) return;
  throw new NormkitError('TOO_LARGE', `An index cannot count ${rows} rows. Search at most 2^31 in one call.`);
}

/** Throws as the single-threaded call does if `k` is bad. */
export function checkSearch(k: number): void {
  nearest([], [], { k });
}

/** Room for `k` neighbours of each query, in the shape that the single-threaded call gives. */
export function allocateNeighbors(queries: Side, k: number): Neighbors {
  const distances = allocate(queries.rows * k);
  const shape = isVector(queries) ? [k] : [queries.rows, k];
  return { indices: tensor(new Int32Array(distances.length), shape), distances: tensor(distances, shape) };
}

function isNearer(distance: number, other: number): boolean {
  return distance < other || (Number.isNaN(other) && !Number.isNaN(distance));
}

/** The nearest rows so far for each of some queries. Rows must be offered in the order of their indices. */
export class NeighborMerge {
  /** How many rows have been offered. */
  rows = 0;
  private best: Candidates = { indices: new Int32Array(0), distances: new Float64Array(0) };
  private spare = this.best;
  /** How many neighbours each query has: k, once that many rows have been offered. */
  private length = 0;

  constructor(
    private readonly queries: number,
    private readonly k: number,
  ) {}

  /** Takes in the nearest of the next `rows` rows. */
  offer({ indices, distances }: Candidates, rows: number): void {
    checkRowCount(this.rows + rows);
    const { best, length: held } = this;
    const offered = Math.min(this.k, rows);
    const length = Math.min(this.k, held + offered);
    const size = this.queries * length;
    const merged =
      this.spare.indices.length === size ? this.spare : { distances: allocate(size), indices: new Int32Array(size) };
    for (let query = 0, at = 0; query < this.queries; query++) {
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
  copyTo({ indices, distances }: Neighbors, first: number): void {
    indices.data.set(this.best.indices, first * this.length);
    distances.data.set(this.best.distances, first * this.length);
  }
}
