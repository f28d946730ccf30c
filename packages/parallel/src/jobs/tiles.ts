// How the pairs between two lists of points are cut into tiles, each of which is one part.
import { sizeOf } from '@normkit/core/toolkit';
import type { Points } from '../data/points.js';
import { EXOTIC_PART, type Range, split } from '../data/source.js';

// Work counts pairs of elements. Below the least, posting a task costs more than it saves; the most keeps
// progress moving and the last part from leaving the other threads idle for long.
const LEAST_WORK = 2 ** 22;
const MOST_WORK = 2 ** 31;
const PARTS_PER_THREAD = 8;
/** The elements on one side of a tile, which bounds what a thread holds of a shard. */
const MOST_ELEMENTS = 2 ** 22;
/** The numbers in a part's output, which the calling thread merges in one turn of the event loop. */
export const MOST_OUTPUT = 2 ** 19;

/** The sizes that suit tiles over these points. */
export interface TileBudget {
  readonly pairs: number;
  readonly side: number;
}

/** The budget for a tile, given how many pairs there are in all. */
export function budgetFor(sides: readonly Points[], pairs: number, threads: number): TileBudget {
  const width = Math.max(1, sizeOf(sides[0].rowShape));
  // Storing or ranking a distance costs about as much as this many elements more.
  const cost = width + 16;
  const work = Math.min(Math.max((pairs * cost) / (PARTS_PER_THREAD * threads), LEAST_WORK), MOST_WORK);
  const isExotic = sides.some(({ exotic }) => exotic);
  return { pairs: isExotic ? EXOTIC_PART / width : work / cost, side: MOST_ELEMENTS / width };
}

/** The ranges of `a` and of `b` whose combinations are the tiles. Those of `a` have at most `tallest` rows. */
export function cutTiles(a: Points, b: Points, { pairs, side }: TileBudget, tallest = Infinity): [Range[], Range[]] {
  // Each tile reads and packs its rows of b anew, which takes many rows of a to repay; from a file, more so.
  const worthwhile = Math.min(b.inFiles ? 1024 : 256, Math.sqrt(pairs));
  const height = Math.min(Math.max(pairs / Math.min(b.rows, side), worthwhile), a.rows, side, tallest);
  return [split(a, height), split(b, Math.min(pairs / height, side))];
}
