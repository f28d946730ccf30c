import { type Distance, NormkitError } from '@normkit/core';
import { checkOptions, describe } from '@normkit/core/toolkit';
import type { Rows } from '../rows/prepared.js';
import type { RowChoice } from './eligible.js';
import { Findings, MOST_MATCHES, tooManyMatches } from './findings.js';
import { type Search, searchOf } from './search.js';
import { keepingRooms } from './store/residence.js';
import { strategyFor } from './strategy.js';

/** What {@link within} looks for. */
export interface WithinOptions extends RowChoice {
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

// A round of random pairs holds this many matches, on average, if the search has just the most that it may.
const EXPECTED = 16;
const ROUNDS = 16;

/**
 * Refuses at once a search that has far too many matches, judging by random pairs. At the limit, all the rounds
 * expect 256 matches, and find half as many again with a chance below 1e-13.
 */
function checkPlausible({ a, b, between, eligible }: Search, radius: number): void {
  const draws = (EXPECTED * a.count * b.count) / MOST_MATCHES;
  if (draws <= EXPECTED) return;
  let state = 1;
  const below = (count: number): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * count);
  };
  let found = 0;
  for (let round = 1; found >= 1.5 * EXPECTED * (round - 1) && round <= ROUNDS; round++) {
    for (let draw = 0; draw < draws; draw++) {
      const query = below(a.count);
      const row = below(b.count);
      if (between(query, row) <= radius && eligible.admits(query, row)) found++;
      if (found > 1.5 * EXPECTED * ROUNDS) throw tooManyMatches();
    }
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
  checkOptions(options, ['radius', 'metric', 'filter', 'excludeSelf']);
  const radius = options?.radius;
  if (typeof radius !== 'number' || Number.isNaN(radius)) {
    throw new NormkitError(
      'BAD_OPTION',
      `within needs a number as its radius, not ${describe(radius)}. Pass one, as in { radius: 0.5 }.`,
    );
  }
  const search = searchOf(queries, rows, options);
  return keepingRooms(() => {
    const findings = new Findings(search, radius);
    checkPlausible(search, radius);
    strategyFor(search).within(findings);
    return findings.byQuery();
  });
}
