import { sortRanked } from './order.js';
import { perQuery, Rankings } from './ranking.js';
import type { Seeker } from './screen.js';
import type { Search } from './search.js';
import { twinsOf } from './twins.js';

// After sorting has ruled out no row, this many lists are measured as they stand.
const UNSORTED = 32;

/**
 * Holds the rows that may be among each query's best. Most are ruled out by later ones before they are ever
 * measured, so the order of the rows matters little.
 */
export class Shortlist implements Seeker {
  readonly firstRows: number;
  readonly bounds: Float64Array;
  /** The k smallest upper ends so far, of which the largest is the bound. */
  private readonly uppers: Rankings;
  private readonly capacity: number;
  private readonly sizes: Int32Array;
  private readonly rows: Int32Array;
  private readonly lowers: Float64Array;
  private twinOf: ((row: number) => number) | undefined;
  private unsorted = 0;

  constructor(
    private readonly job: Search,
    private readonly best: Rankings,
    private readonly keyFor: (distance: number) => number,
  ) {
    const { count } = job.a;
    const k = best.capacity;
    this.firstRows = 12 * Math.ceil((k + 12) / 6);
    this.capacity = 2 * k + 24;
    this.lowers = perQuery(Float64Array, count, this.capacity);
    this.rows = perQuery(Int32Array, count, this.capacity);
    this.uppers = new Rankings(count, k);
    this.bounds = perQuery(Float64Array, count).fill(Infinity);
    this.sizes = perQuery(Int32Array, count);
  }

  take(query: number, row: number, lower: number, upper: number): void {
    const { uppers, bounds, sizes, capacity } = this;
    // An equal key loses too, as k rows with lower indices are at least as near.
    if (lower >= bounds[query] || !this.job.eligible.admits(query, row)) return;
    if (upper < bounds[query]) {
      uppers.offer(query, upper, 0);
      if (uppers.isFull(query)) bounds[query] = Math.min(bounds[query], uppers.distances[query * uppers.capacity]);
    }
    const slot = query * capacity + sizes[query]++;
    this.rows[slot] = row;
    this.lowers[slot] = lower;
    if (sizes[query] < capacity) return;
    this.prune(query);
    if (sizes[query] > 0.75 * capacity) this.settle(query, true);
  }

  /** Measures the rows that remain. */
  finish(): void {
    for (let query = 0; query < this.sizes.length; query++) {
      this.prune(query);
      this.settle(query, false);
    }
  }

  private prune(query: number): void {
    const { rows, lowers, sizes } = this;
    const first = query * this.capacity;
    const bound = this.bounds[query];
    let kept = first;
    for (let slot = first; slot < first + sizes[query]; slot++) {
      if (lowers[slot] > bound) continue;
      rows[kept] = rows[slot];
      lowers[kept++] = lowers[slot];
    }
    sizes[query] = kept - first;
  }

  /** Measures the likeliest rows first, whose distances then rule out some of the others. */
  private settle(query: number, isCrowded: boolean): void {
    const { rows, lowers, bounds, best } = this;
    const first = query * this.capacity;
    const end = first + this.sizes[query];
    const top = query * best.capacity;
    const isTied = isCrowded && this.unsorted > 0;
    if (isTied) this.unsorted--;
    else if (end - first > best.capacity + 2)
      sortRanked({ indices: rows.subarray(first, end), distances: lowers.subarray(first, end) });
    const twinOf = isTied ? this.twinOf : undefined;
    let skipped = 0;
    let measured = -1;
    let distance = 0;
    for (let slot = first; slot < end; slot++) {
      if (lowers[slot] > bounds[query]) {
        skipped++;
        continue;
      }
      const twin = twinOf ? twinOf(rows[slot]) : rows[slot];
      if (twin !== measured) distance = this.job.between(query, rows[slot]);
      measured = twin;
      if (best.isFull(query) && distance > best.distances[top]) continue;
      best.offer(query, distance, rows[slot]);
      if (isTied || !best.isFull(query) || slot + 1 === end) continue;
      // A row at the bound may be dropped, so even a key of 0 needs a margin.
      const bound = this.keyFor(best.distances[top]) + Number.MIN_VALUE;
      if (bound < bounds[query]) bounds[query] = bound;
    }
    this.sizes[query] = 0;
    if (!isCrowded || isTied || skipped > 0) return;
    this.unsorted = UNSORTED;
    this.twinOf ??= twinsOf(this.job);
  }
}
