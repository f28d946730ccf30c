import { powerSum } from '@normkit/kernels';
import { vectorsOf } from '../rows/pairing.js';
import type { Points } from '../rows/points.js';
import { perQuery, Rankings } from './ranking.js';
import type { Seeker } from './screen.js';
import type { Search } from './search.js';

// More than the rows of one block, through which all the queries pass together.
const RECENT = 2048;

/** Maps a row to an equal one that was met before, or to itself. The queries share the work of comparing. */
function twinFinder(rows: Points): (row: number) => number {
  const narrow = rows.storage === 'float32';
  const [first, second] = [vectorsOf(rows, narrow), vectorsOf(rows, narrow)];
  const recent = new Int32Array(RECENT).fill(-1);
  const twins = new Int32Array(RECENT);
  const byFingerprint = new Map<number, number>();
  return (row) => {
    const slot = row % RECENT;
    if (recent[slot] === row) return twins[slot];
    const vector = first(row);
    const fingerprint = powerSum(1, vector) + vector[0];
    const earlier = byFingerprint.get(fingerprint);
    const twin = earlier !== undefined && powerSum(Infinity, vector, second(earlier)) === 0 ? earlier : row;
    if (byFingerprint.size === RECENT) byFingerprint.clear();
    byFingerprint.set(fingerprint, twin);
    recent[slot] = row;
    twins[slot] = twin;
    return twin;
  };
}

// With fewer queries, comparing two rows costs more than measuring the second.
const LEAST_SHARERS = 4;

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

  constructor(
    private readonly job: Search,
    private readonly best: Rankings,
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
      if (uppers.isFull(query)) bounds[query] = uppers.distances[query * uppers.capacity];
    }
    const slot = query * capacity + sizes[query]++;
    this.rows[slot] = row;
    this.lowers[slot] = lower;
    if (sizes[query] < capacity) return;
    this.prune(query);
    if (sizes[query] <= 0.75 * capacity) return;
    // Only ties or doubtful rows crowd the list, and those are often copies of one another.
    if (sizes.length >= LEAST_SHARERS) this.twinOf ??= twinFinder(this.job.b);
    this.settle(query, this.twinOf);
  }

  /** Measures the rows that remain. */
  finish(): void {
    for (let query = 0; query < this.sizes.length; query++) {
      this.prune(query);
      this.settle(query, undefined);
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

  private settle(query: number, twinOf: ((row: number) => number) | undefined): void {
    const first = query * this.capacity;
    let measured = -1;
    let distance = 0;
    for (let slot = first; slot < first + this.sizes[query]; slot++) {
      const row = this.rows[slot];
      const twin = twinOf ? twinOf(row) : row;
      if (twin !== measured) distance = this.job.between(query, row);
      measured = twin;
      this.best.offer(query, distance, row);
    }
    this.sizes[query] = 0;
  }
}
