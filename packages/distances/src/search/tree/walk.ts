// Walks a tree for one query at a time. It compares keys: the sum of the squares or the magnitudes of the gaps between
// two points, or the largest gap. Rounding is monotonic, so the key of a box never exceeds that of a point in it.

import { ALIKE, AXIS, END, type KeyPower, LINKS, SECOND, START, type Tree } from '@normkit/kernels/internal';
import type { Eligible } from '../eligible.js';
import type { Found } from './found.js';

/** The axes that a walk holds in registers. Narrower points are padded with zeros. */
export const LEAST_WIDTH = 3;

const joined = (power: number, key: number, gap: number): number =>
  power === 2 ? key + gap * gap : power === 1 ? key + Math.abs(gap) : Math.max(key, Math.abs(gap));

/** Finds the points around one query after another. */
export class Walk {
  /** The query's coordinates. */
  readonly point: Float64Array;
  /** How many more points the walks may look at. Once it is negative they stop short. */
  budget = Infinity;
  private readonly pending: Int32Array;
  private readonly pendingKeys: Float64Array;

  /** Of equal points, only the first `mostAlike` that are admitted are ever found. */
  constructor(
    private readonly tree: Tree,
    readonly power: KeyPower,
    private readonly eligible: Eligible,
    private readonly found: Found,
    private readonly mostAlike: number,
  ) {
    this.point = new Float64Array(tree.width);
    this.pending = new Int32Array(tree.depth + 1);
    this.pendingKeys = new Float64Array(tree.depth + 1);
  }

  /**
   * Finds every point within the bound of `found`. If it `ranks`, the admitted ones lower that bound.
   * It is one function, because V8 would not inline all of its parts, and boxes the keys that pass between them.
   */
  visit(query: number, ranks: boolean): void {
    const { power, point, pending, pendingKeys, eligible, found } = this;
    const { width, points, rows, links, splits, boxes } = this.tree;
    const x = point[0];
    const y = point[1];
    const z = point[2];
    let { bound } = found;
    pending[0] = pendingKeys[0] = 0;
    for (let top = 0; top >= 0; top--) {
      if (pendingKeys[top] > bound) continue;
      let node = pending[top];
      let least = 0;
      for (let axis = 0, at = 2 * width * node; axis < width; axis++, at += 2) {
        const below = boxes[at] - point[axis];
        const above = point[axis] - boxes[at + 1];
        least = joined(power, least, below > 0 ? below : Math.max(above, 0));
      }
      if (least > bound) continue;

      for (let second = links[LINKS * node + SECOND]; second !== 0; second = links[LINKS * node + SECOND]) {
        const gap = point[links[LINKS * node + AXIS]] - splits[node];
        pendingKeys[top] = joined(power, 0, gap);
        if (gap < 0) {
          pending[top++] = second;
          node++;
        } else {
          pending[top++] = node + 1;
          node = second;
        }
      }

      const start = links[LINKS * node + START];
      const isAlike = links[LINKS * node + AXIS] === ALIKE;
      const end = isAlike ? start + 1 : links[LINKS * node + END];
      found.reserve(end - start);
      const { keys, rows: taken } = found;
      for (let i = start, at = start * width; i < end; i++, at += width) {
        let key = joined(
          power,
          joined(power, joined(power, 0, points[at] - x), points[at + 1] - y),
          points[at + 2] - z,
        );
        for (let axis = LEAST_WIDTH; axis < width; axis++) key = joined(power, key, points[at + axis] - point[axis]);
        if (isAlike) this.takeAlike(query, start, links[LINKS * node + END], key, ranks);
        else if (!ranks) {
          // Writing every point costs less than a branch that cannot be predicted.
          const { count } = found;
          keys[count] = key;
          taken[count] = rows[i];
          found.count = count + +(key <= bound);
          continue;
        } else if (key <= bound && eligible.admits(query, rows[i])) found.rank(key, rows[i]);
        else continue;
        bound = found.bound;
      }
      this.budget -= 8 + end - start;
      if (this.budget < 0) return;
    }
  }

  private takeAlike(query: number, start: number, end: number, key: number, ranks: boolean): void {
    const { eligible, found } = this;
    const { rows } = this.tree;
    for (let i = start, left = this.mostAlike; i < end && left > 0 && key <= found.bound && this.budget-- >= 0; i++) {
      if (!eligible.admits(query, rows[i])) continue;
      left--;
      found.reserve(1);
      if (ranks) found.rank(key, rows[i]);
      else {
        found.keys[found.count] = key;
        found.rows[found.count++] = rows[i];
      }
    }
  }
}
