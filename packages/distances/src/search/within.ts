import { type Distance, NormkitError } from '@normkit/core';
import { checkOptions, describe } from '@normkit/core/toolkit';
import { jobOf } from '../rows/job.js';
import { forEachBand } from '../rows/pairing.js';
import { allocate } from '../support/allocate.js';
import { tilingOf } from '../tiles/tiling.js';
import type { Rows } from './prepare.js';
import { Rankings } from './ranking.js';
import { keyOf, screen } from './screen.js';

/** What {@link within} looks for. */
export interface WithinOptions {
  /** The largest distance that counts. */
  readonly radius: number;
  /** By default the metric that the rows were prepared for, or else Euclidean. */
  readonly metric?: Distance | undefined;
}

/** The rows that one query found, nearest first. */
export interface Matches {
  readonly indices: Int32Array;
  readonly distances: Float64Array;
}

const REMEDY = 'Use a smaller radius, or nearest.';

/** The matches of all queries, in the order in which they are found. */
class Findings {
  /** Triples of query, row and distance. Typed, as a plain array that outgrows the heap ends the process. */
  private entries = new Float64Array(3 * 64);
  private length = 0;

  add(query: number, row: number, distance: number): void {
    if (this.length === this.entries.length) {
      const larger = allocate(Float64Array, 2 * this.length, `room for over ${this.length / 3} matches`, REMEDY);
      larger.set(this.entries);
      this.entries = larger;
    }
    this.entries[this.length++] = query;
    this.entries[this.length++] = row;
    this.entries[this.length++] = distance;
  }

  byQuery(count: number): Matches[] {
    const { entries, length } = this;
    const sizes = new Int32Array(count);
    for (let at = 0; at < length; at += 3) sizes[entries[at]]++;
    const rankings = Array.from(sizes, (size) => new Rankings(1, size));
    for (let at = 0; at < length; at += 3) rankings[entries[at]].offer(0, entries[at + 2], entries[at + 1]);
    return rankings.map((ranking) => {
      ranking.sort();
      return { indices: ranking.indices, distances: ranking.distances };
    });
  }
}

/**
 * For each query, the rows at a distance of at most `radius`, nearest first. Ties go to the lower index,
 * and a distance of NaN is never within. One vector is one query.
 *
 * @example
 * const [{ indices }] = within([0, 0], [[3, 4], [9, 9], [1, 0]], { radius: 5 }); // Int32Array [2, 0]
 */
export function within(queries: Rows, rows: Rows, options: WithinOptions): Matches[] {
  checkOptions(options, ['radius', 'metric']);
  const radius = options?.radius;
  if (typeof radius !== 'number' || Number.isNaN(radius)) {
    throw new NormkitError(
      'BAD_OPTION',
      `within needs a number as its radius, not ${describe(radius)}. Pass one, as in { radius: 0.5 }.`,
    );
  }
  const job = jobOf(queries, rows, options.metric);
  const findings = new Findings();
  const consider = (query: number, row: number): void => {
    const distance = job.between(query, row);
    if (distance <= radius) findings.add(query, row, distance);
  };
  const tiling = tilingOf(job, 'screen');
  if (tiling) {
    const bounds = new Float64Array(job.a.count).fill(keyOf(tiling, radius));
    screen(tiling, job.a, { firstRows: Infinity, bounds, take: consider });
  } else {
    forEachBand(job.a.count, job.b, (query, start, end) => {
      for (let row = start; row < end; row++) consider(query, row);
    });
  }
  return findings.byQuery(job.a.count);
}
