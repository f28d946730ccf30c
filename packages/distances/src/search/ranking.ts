import { type Allocator, allocateArray } from '@normkit/core/internal';
import { type Ranked, ranksAfter, sink, sortHeap } from './order.js';

/** An array with `each` entries for each of `count` queries. Throws `TOO_LARGE` where there is no room. */
export function perQuery<Data>(Type: Allocator<Data>, count: number, each = 1): Data {
  const remedy = 'Ask for fewer rows, or pass fewer queries at a time.';
  // Spelling out the subject would take a small search longer than allocating does.
  if (count * each < 65536) return new Type(count * each);
  return allocateArray(Type, count * each, `${each} rows for each of ${count} queries`, remedy);
}

/** The best rows seen so far for each of several queries. Each query has a heap with its worst row on top. */
export class Rankings implements Ranked {
  readonly distances: Float64Array;
  readonly indices: Int32Array;
  private readonly sizes: Int32Array;

  /** Makes room for `capacity` rows for each of `count` queries. */
  constructor(
    count: number,
    readonly capacity: number,
  ) {
    this.distances = perQuery(Float64Array, count, capacity);
    this.indices = perQuery(Int32Array, count, capacity);
    this.sizes = perQuery(Int32Array, capacity > 0 ? count : 0);
  }

  /** Whether a row can now only enter by displacing another. */
  isFull(query: number): boolean {
    return this.sizes[query] === this.capacity;
  }

  /** Keeps the row if it is among the query's best. */
  offer(query: number, distance: number, index: number): void {
    const { distances, indices, capacity } = this;
    const top = query * capacity;
    if (this.sizes[query] === capacity) {
      if (ranksAfter(distances[top], indices[top], distance, index)) sink(this, top, capacity, 0, distance, index);
      return;
    }
    let slot = this.sizes[query]++;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (!ranksAfter(distance, index, distances[top + parent], indices[top + parent])) break;
      distances[top + slot] = distances[top + parent];
      indices[top + slot] = indices[top + parent];
      slot = parent;
    }
    distances[top + slot] = distance;
    indices[top + slot] = index;
  }

  /** Puts each query's rows in order, best first. No more may be offered afterwards. */
  sort(): void {
    const { sizes, capacity } = this;
    for (let query = 0; query < sizes.length; query++) sortHeap(this, query * capacity, sizes[query]);
  }
}
