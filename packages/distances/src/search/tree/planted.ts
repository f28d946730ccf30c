// The rows of a search in a tree, and its queries in the order of that tree's leaves.
import { allocateArray } from '@normkit/core/internal';
import { AXIS, LINKS, SECOND, START, type Tree } from '@normkit/kernels/internal';
import type { Points } from '../../rows/points.js';
import { buildTree } from './build.js';
import { imagesOf, originOf, type Placing, type Space } from './space.js';

/** The first `count` rows of a search. */
export interface Planted {
  readonly count: number;
  readonly place: Placing;
  readonly tree: Tree;
  /** The rows that are left out of the tree, because their images are not finite. */
  readonly strays: Int32Array;
}

/** Puts rows in a tree, unless the space has no placing for them. */
export function plant(rows: Points, space: Space): Planted | undefined {
  const { count } = rows;
  const place = space.around(originOf(rows));
  if (!place) return undefined;
  const images = imagesOf(rows, space, place);
  const width = images.length / count;
  const indices = allocateArray(Int32Array, count, 'a search tree');
  let kept = 0;
  for (let row = 0; row < count; row++) {
    let zero = 0;
    for (let axis = 0; axis < width; axis++) {
      const value = images[row * width + axis];
      images[kept * width + axis] = value;
      zero += 0 * value;
    }
    if (zero === 0) indices[kept++] = row;
    else indices[count - 1 - (row - kept)] = row;
  }
  const tree = buildTree(images.subarray(0, kept * width), indices.subarray(0, kept), width);
  return { count, place, tree, strays: indices.subarray(kept).reverse() };
}

/** The indices of the points, so ordered that each finds in the cache what the one before has read. */
export function leafOrder({ width, links, splits, rows }: Tree, points: Float64Array): Int32Array {
  const count = points.length / width;
  const order = allocateArray(Int32Array, count, 'an index for each query');
  // About as many bins as points, so that the cost follows the queries and not the tree.
  const bins = allocateArray(Int32Array, count, 'an index for each query');
  const starts = allocateArray(Int32Array, count + 1, 'an index for each query');
  for (let i = 0; i < count; i++) {
    let node = 0;
    for (let second = links[SECOND]; second !== 0; second = links[LINKS * node + SECOND]) {
      const isAfter = points[i * width + links[LINKS * node + AXIS]] >= splits[node];
      node += 1 + (second - node - 1) * +isAfter;
    }
    bins[i] = (links[LINKS * node + START] / (rows.length + 1)) * count;
    starts[bins[i] + 1]++;
  }
  for (let bin = 1; bin < count; bin++) starts[bin] += starts[bin - 1];
  for (let i = 0; i < count; i++) order[starts[bins[i]]++] = i;
  return order;
}
