import { forEachBand } from '../rows/pairing.js';
import type { Search, Strategy } from './search.js';

/** Measures every admitted pair, which works for any metric and any rows. */
export function byPairs({ a, b, between, eligible }: Search): Strategy {
  return {
    nearest: (best) =>
      forEachBand(a.count, b, (query, start, end) => {
        for (let row = start; row < end; row++)
          if (eligible.admits(query, row)) best.offer(query, between(query, row), row);
      }),
    within: (findings) =>
      forEachBand(a.count, b, (query, start, end) => {
        for (let row = start; row < end; row++) if (eligible.admits(query, row)) findings.consider(query, row);
      }),
  };
}
