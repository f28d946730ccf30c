import { forEachBand } from '../rows/pairing.js';
import type { Search, Strategy } from './search.js';

/** Measures every admitted pair, which works for any metric and any rows. */
export function byPairs({ a, b, between, eligible }: Search): Strategy {
  function forEachPair(visit: (query: number, row: number) => void): void {
    const listed = eligible.passes && eligible.list();
    forEachBand(a.count, listed ? { ...b, count: listed.length } : b, (query, start, end) => {
      for (let at = start; at < end; at++) {
        const row = listed ? listed[at] : at;
        if (query !== row || !eligible.excludesSelf) visit(query, row);
      }
    });
  }
  return {
    nearest: (best) => forEachPair((query, row) => best.offer(query, between(query, row), row)),
    within: (findings) => forEachPair((query, row) => findings.consider(query, row)),
  };
}
