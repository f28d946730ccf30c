// Answers queries from a tree. Keys only choose which rows are measured, as any other search measures them.
import type { Findings } from '../findings.js';
import type { Rankings } from '../ranking.js';
import type { Search } from '../search.js';
import { Found } from './found.js';
import type { Planted } from './planted.js';
import { Reach } from './reach.js';
import type { Space } from './space.js';
import { sweep } from './sweep.js';
import { Walk } from './walk.js';

/** What measuring a pair costs, beside looking at a point of the tree. */
export const MEASURING = 8;

// The most matches of a query that the kernel lists.
const LISTED_MATCHES = 39;

/** One search of a tree. */
export class Queries {
  private readonly reach: Reach;
  private readonly found: Found;
  private readonly walk: Walk;
  /** Whether a coordinate that is not finite leads to such a distance, and a NaN to NaN, as in any plain sum of gaps. */
  private readonly straysAreFar: boolean;

  /** `images` holds those of the queries. `k` is 0 for a search within a radius. */
  constructor(
    private readonly search: Search,
    space: Space,
    private readonly planted: Planted,
    private readonly images: Float64Array,
    private readonly k: number,
  ) {
    this.reach = new Reach(space, planted.tree);
    this.found = new Found(k, this.reach.margin);
    // Equal points tie, so that only the first k can be wanted. Equal images may come from points that differ.
    const tie = k > 0 && !space.source && !search.b.narrowRows;
    this.walk = new Walk(planted.tree, this.reach.power, search.eligible, this.found, tie ? k : planted.count);
    const { power, formula } = search.metric;
    this.straysAreFar = power !== undefined || (formula?.kind === 'sum' && !space.source);
  }

  /** Whether the nearest rows of these queries cost at most a `share` of what a scan costs, which is `scan` for each. */
  beats(scan: number, share: number, queries: readonly number[], best: Rankings): boolean {
    const { strays, count } = this.planted;
    // A scan also ranks the rows that it keeps, and measures every pair whose sum it cannot trust.
    const measured = 3 * this.k + strays.length + (this.reach.isExtreme ? count / 4 : 0);
    this.walk.budget = share * queries.length * (scan + measured * MEASURING);
    for (const [slot, query] of queries.entries()) if (this.load(query)) this.nearest(query, false, best, slot);
    return this.walk.budget >= 0;
  }

  /** Offers `best` every row that may be among the nearest of these queries. */
  allNearest(order: Int32Array, best: Rankings): void {
    const { passes, excludesSelf } = this.search.eligible;
    const { power, margin, floor } = this.reach;
    const request = passes ? undefined : { k: this.k + +excludesSelf, power, limit: Infinity, margin, floor };
    const visit = (query: number, isFound: boolean): void => this.nearest(query, isFound, best, query);
    sweep(this.planted.tree, this.images, order, request, this.found, visit);
  }

  /** Gives `findings` every row that may lie within its radius of these queries. */
  allWithin(order: Int32Array, findings: Findings): void {
    const { power, margin, floor } = this.reach;
    const limit = this.reach.of(findings.radius);
    const isTight = this.reach.isTight(limit);
    const visit = (query: number, isFound: boolean): void => this.within(query, isFound, findings, limit, isTight);
    sweep(this.planted.tree, this.images, order, { k: LISTED_MATCHES, power, limit, margin, floor }, this.found, visit);
  }

  /** Turns the walk to a query, and tells whether its image is finite. */
  private load(query: number): boolean {
    const { point } = this.walk;
    let zero = 0;
    for (let axis = 0; axis < point.length; axis++) {
      point[axis] = this.images[query * point.length + axis];
      zero += 0 * point[axis];
    }
    return zero === 0;
  }

  private nearest(query: number, isFound: boolean, best: Rankings, slot: number): void {
    const { walk, found, search, planted } = this;
    if (!this.load(query)) {
      // Among NaNs, the first rows win.
      const allTie = this.straysAreFar && walk.point.includes(NaN);
      for (let row = 0; row < search.b.count && !(allTie && best.isFull(slot)); row++)
        this.offer(query, best, slot, row);
      return;
    }
    if (!isFound) {
      found.clear(Infinity, this.reach.floor);
      walk.visit(query, true);
      found.prune();
    }
    // The farthest first, since each then stays where the heap takes it in.
    for (let i = found.count - 1; i >= 0; i--) this.offer(query, best, slot, found.rows[i]);
    for (let row = planted.count; row < search.b.count; row++) this.offer(query, best, slot, row);
    const covered = found.bound;
    const worst = best.isFull(slot) ? best.distances[slot * this.k] : NaN;
    const reach = this.reach.of(worst);
    // Under the space's own norm this is rare, as the first walk left room for the errors.
    if (reach > covered) {
      found.clear(reach, 0);
      walk.visit(query, false);
      for (let i = 0; i < found.count; i++) if (found.keys[i] > covered) this.offer(query, best, slot, found.rows[i]);
    }
    if (this.straysAreFar && worst < Infinity) return;
    for (const row of planted.strays) this.offer(query, best, slot, row);
  }

  private offer(query: number, best: Rankings, slot: number, row: number): void {
    const { eligible, between } = this.search;
    this.walk.budget -= MEASURING;
    if (this.walk.budget >= 0 && eligible.admits(query, row)) best.offer(slot, between(query, row), row);
  }

  private within(query: number, isFound: boolean, findings: Findings, limit: number, isTight: boolean): void {
    const { walk, found, planted } = this;
    const { eligible, b } = this.search;
    const isPlaced = this.load(query);
    const skipsStrays = this.straysAreFar && findings.radius < Infinity;
    if (!isPlaced && skipsStrays) return;
    for (let row = isPlaced ? planted.count : 0; row < b.count; row++) {
      if (eligible.admits(query, row)) findings.consider(query, row);
    }
    if (!isPlaced) return;
    if (!isFound || found.bound < limit) {
      found.clear(limit, 0);
      walk.visit(query, false);
    }
    for (let i = 0; i < found.count; i++) {
      if (!eligible.admits(query, found.rows[i])) continue;
      if (isTight) findings.add(query, found.rows[i]);
      else findings.consider(query, found.rows[i]);
    }
    if (skipsStrays) return;
    for (const row of planted.strays) if (eligible.admits(query, row)) findings.consider(query, row);
  }
}
