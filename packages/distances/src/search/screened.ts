import { sparseScanOf } from '../sparse/scan.js';
import { screensItself } from '../tiles/plan.js';
import { tilingOf } from '../tiles/tiling.js';
import { perQuery } from './ranking.js';
import { keyOf, type Seeker, screen } from './screen.js';
import type { Search, Strategy } from './search.js';
import { Shortlist } from './shortlist.js';
import { siftedKeyOf, siftSparse, siftTiles } from './sift.js';

/** Measures only the pairs that `scan` offers. It speaks in keys, and `keyFor` gives that of a distance or slightly more. */
export function screenedBy(
  search: Search,
  scan: (seeker: Seeker) => void,
  keyFor: (distance: number) => number,
): Strategy {
  return {
    nearest(best) {
      const shortlist = new Shortlist(search, best, keyFor);
      scan(shortlist);
      shortlist.finish();
    },
    within(findings) {
      const bound = keyFor(findings.radius);
      const take: Seeker['take'] = (query, row, _lower, upper) => {
        if (!search.eligible.admits(query, row)) return;
        if (upper < bound) findings.add(query, row);
        else findings.consider(query, row);
      };
      scan({ firstRows: Infinity, bounds: perQuery(Float64Array, search.a.count).fill(bound), take });
    },
  };
}

/** Screens the rows by the metric's form, if it has one: sparse ones through their index, and others in tiles. */
export function byForm(search: Search): Strategy | undefined {
  const scan = sparseScanOf(search);
  if (scan) return screenedBy(search, (seeker) => siftSparse(search, scan, seeker), siftedKeyOf);
  const tiling = tilingOf(search, 'screen');
  if (!tiling) return undefined;
  if (!screensItself(tiling.plan)) return screenedBy(search, (seeker) => siftTiles(tiling, seeker), siftedKeyOf);
  return screenedBy(
    search,
    (seeker) => screen(tiling, search.a, seeker),
    (distance) => keyOf(tiling, distance),
  );
}
