import { byCodes } from './codes/strategy.js';
import { byPairs } from './pairs.js';
import { byForm } from './screened.js';
import type { Search, Strategy } from './search.js';
import { byTree } from './tree/index.js';

// A screen is at most this much faster for a pair than measuring it.
const FEW_PASSING = 1 / 48;

// Setting a screen up takes about as long as measuring this many elements, where a pair costs PAIR more.
const SETUP = 40_000;
const PAIR = 250;

/** The fastest way to run a search: for the `k` nearest rows, or without `k` for those within a radius. */
export function strategyFor(search: Search, k?: number): Strategy {
  if (search.a.count * search.b.count * (search.b.width + PAIR) < SETUP) return byPairs(search);
  // The rows that are kept get measured directly anyway, so a screen pays only if it drops most of them.
  if (k !== undefined && 2 * k >= search.b.count) return byPairs(search);
  if (search.eligible.share() < FEW_PASSING) return byPairs(search);
  return byTree(search, k) ?? byCodes(search, k) ?? byForm(search) ?? byPairs(search);
}
