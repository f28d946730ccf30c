// Searches narrow rows through a k-d tree, where that is cheaper than looking at every pair.
import { Rankings } from '../ranking.js';
import type { Search, Strategy } from '../search.js';
import { leafOrder, type Planted, plant } from './planted.js';
import { MEASURING, Queries } from './queries.js';
import { imagesOf, type Space, spaceOf } from './space.js';

const MOST_DIMENSIONS = 12;
const MOST_PROBES = 8;
const USUAL_K = 10;

/** What prepared rows remember. Costs are in points of a tree looked at. */
interface Ledger {
  readonly source: Space['source'];
  planted: Planted | undefined;
  /** What the lack of a tree over all the rows has cost. */
  lost: number;
}

function ledgerOf({ b: { kept } }: Search, { source }: Space): Ledger {
  const known = kept?.built.get(byTree) as Ledger | undefined;
  const ledger = known && known.source === source ? known : { source, planted: undefined, lost: 0 };
  kept?.built.set(byTree, ledger);
  return ledger;
}

/** The cost of one query without a tree. Few queries cannot share the reading of a row, and most powers are slow. */
function scanCost({ a, b }: Search, { dimensions, p }: Space): number {
  const term = [1, 2, Infinity].includes(p) ? 0.02 : 0.5;
  return b.count * (0.1 + dimensions * term + 1 / a.count);
}

function buildCost({ b }: Search, { dimensions }: Space): number {
  return b.count * Math.log2(b.count) * (0.8 + 0.25 * dimensions);
}

/** Tries a few of the queries, and gives up before that adds much to a scan. */
function pays(search: Search, space: Space, planted: Planted, images: Float64Array, k: number): boolean {
  const { count } = search.a;
  const probes = Math.min(Math.ceil(count / 64), MOST_PROBES);
  const sample = Array.from({ length: probes }, (_, i) => Math.floor(((i + 0.5) * count) / probes));
  const queries = new Queries(search, space, planted, images, k);
  return queries.beats(scanCost(search, space), Math.min(1, 0.15 * count), sample, new Rankings(probes, k));
}

function strategyOf(search: Search, space: Space, planted: Planted, images: Float64Array): Strategy {
  const { tree, strays, count } = planted;
  const isSelf = search.a === search.b && search.a.count === count;
  const orders = isSelf ? [tree.rows, strays] : [leafOrder(tree, images)];
  return {
    nearest(best) {
      const queries = new Queries(search, space, planted, images, best.capacity);
      for (const order of orders) queries.allNearest(order, best);
    },
    within(findings) {
      const queries = new Queries(search, space, planted, images, 0);
      for (const order of orders) queries.allWithin(order, findings);
    },
  };
}

/** Searches through a tree, if the metric allows one and it pays, for the `k` nearest rows or within a radius. */
export function byTree(search: Search, k: number = USUAL_K): Strategy | undefined {
  const { a, b } = search;
  const isNarrow =
    b.width > 0 && b.width <= MOST_DIMENSIONS && a.count > 0 && b.count >= 64 * 2 ** Math.max(b.width, 2);
  const space = isNarrow ? spaceOf(search) : undefined;
  if (!space || space.dimensions > MOST_DIMENSIONS) return undefined;
  const ledger = ledgerOf(search, space);
  const added = b.count - (ledger.planted?.count ?? 0);
  ledger.lost += a.count * Math.min(added * MEASURING, scanCost(search, space));
  // With more dimensions a tree may well be of no use, so it must cost less beside the scans.
  const price = buildCost(search, space) * (space.dimensions > 4 ? 6 : 1.25);
  const isNew = ledger.lost >= price;
  if (isNew) Object.assign(ledger, { planted: plant(b, space), lost: 0 });
  const { planted } = ledger;
  if (!planted) return undefined;
  const images = imagesOf(a, space, planted.place);
  if (pays(search, space, planted, images, k)) return strategyOf(search, space, planted, images);
  if (isNew) Object.assign(ledger, { planted: undefined, lost: -4 * price });
  return undefined;
}
