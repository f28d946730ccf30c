import { byPairs } from './pairs.js';
import { byForm } from './screened.js';
import type { Search, Strategy } from './search.js';

/** The fastest way to run a search: for the `k` nearest rows, or without `k` for those within a radius. */
export function strategyFor(search: Search, k?: number): Strategy {
  // The rows that are kept get measured directly anyway, so a screen pays only if it drops most of them.
  if (k !== undefined && 2 * k >= search.b.count) return byPairs(search);
  return byForm(search) ?? byPairs(search);
}
