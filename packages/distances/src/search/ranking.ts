import { allocate } from '../support/allocate.js';

/** Whether one row ranks after another: by distance, NaN last, and then by index. */
function ranksAfter(distance: number, index: number, otherDistance: number, otherIndex: number): boolean {
  if (distance > otherDistance) return true;
  if (distance < otherDistance) return false;
  const missing = Number.isNaN(distance);
  return missing === Number.isNaN(otherDistance) ? index > otherIndex : missing;
}

const REMEDY = 'Ask for fewer rows, or pass fewer queries at a time.';

/** The best rows seen so far for each of several queries. Each query has a heap with its worst row on top. */
export class Rankings {
  readonly distances: Float64Array;
  readonly indices: Int32Array;
  private readonly sizes: Int32Array;

  /** Makes room for `capacity` rows for each of `count` queries. */
  constructor(
    count: number,
    readonly capacity: number,
  ) {
    const request = [count * capacity, `${capacity} rows for each of ${count} queries`, REMEDY] as const;
    this.distances = allocate(Float64Array, ...request);
    this.indices = allocate(Int32Array, ...request);
    this.sizes = new Int32Array(count);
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
      if (ranksAfter(distances[top], indices[top], distance, index)) this.sink(top, capacity, distance, index);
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
    const { distances, indices, sizes } = this;
    for (let query = 0, top = 0; query < sizes.length; query++, top += this.capacity) {
      for (let last = sizes[query] - 1; last > 0; last--) {
        const distance = distances[top + last];
        const index = indices[top + last];
        distances[top + last] = distances[top];
        indices[top + last] = indices[top];
        this.sink(top, last, distance, index);
      }
    }
  }

  /** Replaces the top of the heap of `size` entries at `top`. */
  private sink(top: number, size: number, distance: number, index: number): void {
    const { distances, indices } = this;
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      const left = top + child;
      if (child + 1 < size && ranksAfter(distances[left + 1], indices[left + 1], distances[left], indices[left]))
        child++;
      if (!ranksAfter(distances[top + child], indices[top + child], distance, index)) break;
      distances[top + slot] = distances[top + child];
      indices[top + slot] = indices[top + child];
      slot = child;
    }
    distances[top + slot] = distance;
    indices[top + slot] = index;
  }
}
