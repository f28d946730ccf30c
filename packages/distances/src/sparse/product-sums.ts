// The sum of products between a sparse query and the rows that share a column with it. Every other row's is 0.
import { allocateArray } from '@normkit/core/internal';
import type { CompressedRows } from '../rows/compressed.js';
import type { Postings } from './postings.js';

/** Sums products between queries and indexed rows. */
export class ProductSums {
  /** The rows that the last query has met, with a spare place. */
  readonly shared: Int32Array;
  /** For each row, the number of the last call that met it. */
  private readonly met: Int32Array;
  /** Each row's sum and what it has rounded away, side by side. All are 0 between calls. */
  private readonly parts: Float64Array;
  private calls = 0;

  /** A sum below `floor` is doubtful. */
  constructor(
    private readonly weights: Float64Array | undefined,
    private readonly floor: number,
    private readonly postings: Postings,
    count: number,
  ) {
    this.shared = allocateArray(Int32Array, count + 1, 'a place for each row');
    this.met = allocateArray(Int32Array, count, 'a mark for each row');
    this.parts = allocateArray(Float64Array, 2 * count, 'a sum for each row');
  }

  /** Whether the last query has not met a row. */
  isApart(row: number): boolean {
    return this.met[row] !== this.calls;
  }

  /** Counts a row as met by the last query, and tells whether it was not. */
  meet(row: number): boolean {
    const wasApart = this.isApart(row);
    this.met[row] = this.calls;
    return wasApart;
  }

  /** Writes the sum between row `i` of `queries` and each row; NaN where it is in doubt. */
  sum(queries: CompressedRows, i: number, _own: unknown, out: Float64Array): void {
    this.sumShared(queries, i, out.fill(0));
  }

  /** The same for the `shared` rows alone, which it counts. */
  sumShared(queries: CompressedRows, i: number, out: Float64Array): number {
    const { floor, parts, shared } = this;
    const count = this.addProducts(queries, i);
    for (let at = 0; at < count; at++) {
      const row = shared[at];
      const sum = parts[2 * row] + parts[2 * row + 1];
      parts[2 * row] = 0;
      parts[2 * row + 1] = 0;
      out[row] = Math.abs(sum) >= floor && Math.abs(sum) < Infinity ? sum : NaN;
    }
    return count;
  }

  private addProducts({ starts, columns, values }: CompressedRows, i: number): number {
    const { postings, met, parts, shared, weights } = this;
    const { rows, values: entries } = postings;
    this.calls = (this.calls + 1) | 0;
    const call = this.calls;
    let count = 0;
    for (let slot = starts[i]; slot < starts[i + 1]; slot++) {
      const x = values[slot];
      const list = x === 0 ? -1 : postings.listOf(columns[slot]);
      if (list < 0) continue;
      const weight = weights ? weights[columns[slot]] : 1;
      for (let at = postings.starts[list], end = postings.starts[list + 1]; at < end; at++) {
        const row = rows[at];
        // Whether a row is new cannot be predicted, so nothing branches on it.
        shared[count] = row;
        count += +(met[row] !== call);
        met[row] = call;
        const before = parts[2 * row];
        const added = x * entries[at] * weight;
        const after = before + added;
        const taken = after - before;
        parts[2 * row] = after;
        parts[2 * row + 1] += before - (after - taken) + (added - taken);
      }
    }
    return count;
  }
}
