// What becomes of the stretches that defeat the codes: they go to the tiles, whose keys are the same, or where those
// decide nothing either, straight to the seeker.
import type { Plan } from '../../tiles/plan.js';
import { type Side, tilingFor } from '../../tiles/tiling.js';
import { type Seeker, screen } from '../screen.js';
import type { Search } from '../search.js';
import { isEncoded } from '../store/packing.js';

/** Consecutive queries or rows. */
export interface Stretch {
  readonly start: number;
  readonly count: number;
}

// The tiles are tried on so many rows. If they leave this share undecided, the next rows go unscreened.
const TRIAL = 96;
const HOPELESS = 0.8;
const UNSCREENED = 2048;
// Fewer queries would wait for each row to come from memory, which the tiles read ahead and leave in the cache.
const LEAST_UNSCREENED_QUERIES = 3;

function narrowed({ source }: Side, { start, count }: Stretch): Side {
  return { count, source: (from, length) => source(start + from, length) };
}

/** Screens some of the pairs on the tiles, and gives the number that stay undecided. */
function screenPart(search: Search, plan: Plan, queries: Stretch, rows: Stretch, seeker: Seeker): number {
  const { a, b } = search;
  // A short stretch is no reason to encode all the prepared rows, and a copy of them is not known to be prepared.
  const side = isEncoded(b) || 2 * rows.count > b.count ? b : { ...b };
  const tiling = tilingFor({ ...search, b: side }, plan, 'screen');
  const bounds = seeker.bounds.subarray(queries.start, queries.start + queries.count);
  let undecided = 0;
  screen(
    { ...tiling, a: narrowed(tiling.a, queries), b: narrowed(tiling.b, rows) },
    { ...a, count: queries.count, read: (start, out) => a.read(queries.start + start, out) },
    {
      firstRows: Math.max(seeker.firstRows, rows.start),
      bounds,
      take(query, row, lower, upper) {
        if (upper >= bounds[query]) undecided++;
        seeker.take(queries.start + query, rows.start + row, lower, upper);
      },
    },
  );
  return undecided;
}

/** Offers the seeker every pair of a stretch that it may want, without codes. */
export function screenFiner(search: Search, plan: Plan, queries: Stretch, rows: Stretch, seeker: Seeker): void {
  const end = rows.start + rows.count;
  let top = rows.start;
  while (top < end && queries.count >= LEAST_UNSCREENED_QUERIES) {
    const trial = { start: top, count: Math.min(TRIAL, end - top) };
    top += trial.count;
    if (screenPart(search, plan, queries, trial, seeker) < HOPELESS * queries.count * trial.count) break;
    for (const stop = Math.min(top + UNSCREENED, end); top < stop; top++) {
      for (let i = 0; i < queries.count; i++) seeker.take(queries.start + i, top, -Infinity, Infinity);
    }
  }
  if (top < end) screenPart(search, plan, queries, { start: top, count: end - top }, seeker);
}
