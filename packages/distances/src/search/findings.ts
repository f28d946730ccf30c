// Gathers the matches of `within`. A pair takes 8 bytes until all are known and 12 in the result, which is then
// allocated at its final size: the peak stays below twice the result.
import { NormkitError } from '@normkit/core';
import { allocateArray, checkHeap } from '@normkit/core/internal';
import type { Job } from '../rows/job.js';
import { type Ranked, sortRanked } from './order.js';

/** The most matches of one call, which take 3.2 GB. */
export const MOST_MATCHES: number = 2 ** 28;

const REMEDY = 'Use a smaller radius, fewer queries at a time, or nearest.';

/** The error for more matches than {@link MOST_MATCHES}. */
export function tooManyMatches(): NormkitError {
  return new NormkitError('TOO_LARGE', `Cannot allocate over ${MOST_MATCHES} matches (3.2 GB). ${REMEDY}`);
}

// A record and two typed arrays.
const OBJECTS_PER_LIST = 7;
// Beyond this many queries, those without a match share one list, as each would take 400 bytes of the heap.
const MOST_UNSHARED = 100_000;
const LARGEST_PAGE = 2 ** 17;

function listOf(size: number): Ranked {
  return {
    indices: allocateArray(Int32Array, size, 'the matches of a query', REMEDY),
    distances: allocateArray(Float64Array, size, 'the matches of a query', REMEDY),
  };
}

/** The pairs that lie within a radius. They may come in any order, but each only once. */
export class Findings {
  /** Pairs of query and row. */
  private readonly pages: Int32Array[] = [];
  private page = new Int32Array(0);
  private filled = 0;
  private total = 0;
  private lists = 0;
  private readonly sizes: Uint32Array;

  constructor(
    private readonly job: Job,
    readonly radius: number,
  ) {
    checkHeap(job.a.count, 0, 'a list for each query', REMEDY);
    this.sizes = allocateArray(Uint32Array, job.a.count, 'a count for each query', REMEDY);
  }

  /** Takes a pair that may or may not match. */
  consider(query: number, row: number): void {
    if (this.job.between(query, row) <= this.radius) this.add(query, row);
  }

  /** Takes a pair that all but certainly matches. It is measured at the end, and dropped if it does not. */
  add(query: number, row: number): void {
    if (this.filled === this.page.length) this.turnPage();
    this.page[this.filled++] = query;
    this.page[this.filled++] = row;
    if (this.sizes[query]++ === 0) this.lists++;
  }

  /** Each query's matches, nearest first. Nothing may be added afterwards. */
  byQuery(): Ranked[] {
    const { sizes, radius } = this;
    const { between } = this.job;
    this.checkLists();
    const none = sizes.length > MOST_UNSHARED ? Object.freeze(listOf(0)) : undefined;
    const lists = new Array<Ranked>(sizes.length);
    for (let query = 0; query < sizes.length; query++)
      lists[query] = (sizes[query] === 0 && none) || listOf(sizes[query]);
    sizes.fill(0);
    // In the order of finding, since neighbouring pairs then share their rows.
    for (const page of this.pages) {
      for (let at = 0, end = page === this.page ? this.filled : page.length; at < end; at += 2) {
        const query = page[at];
        const distance = between(query, page[at + 1]);
        if (!(distance <= radius)) continue;
        const { indices, distances } = lists[query];
        indices[sizes[query]] = page[at + 1];
        distances[sizes[query]++] = distance;
      }
    }
    for (let query = 0; query < sizes.length; query++) {
      const { indices, distances } = lists[query];
      const size = sizes[query];
      if (size < indices.length)
        lists[query] = { indices: indices.slice(0, size), distances: distances.slice(0, size) };
      if (size > 1) sortRanked(lists[query]);
    }
    return lists;
  }

  private checkLists(): void {
    checkHeap(this.sizes.length, OBJECTS_PER_LIST * this.lists, 'a list for each query with a match', REMEDY);
  }

  private turnPage(): void {
    if (this.total >= MOST_MATCHES) throw tooManyMatches();
    this.checkLists();
    // Pages grow by an eighth, so that the unused end of the last one is a small share.
    const pairs = Math.min(8 + (this.total >> 3), LARGEST_PAGE, MOST_MATCHES - this.total);
    this.page = allocateArray(Int32Array, 2 * pairs, `room for over ${this.total} matches`, REMEDY);
    this.pages.push(this.page);
    this.total += pairs;
    this.filled = 0;
  }
}
