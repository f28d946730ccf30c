// Takes many queries through the WebAssembly kernel. Those that it leaves are walked in JavaScript, as single ones are.
import { type KeyPower, openSweep, SWEEP_QUERIES, type Tree, type TreeSweep } from '@normkit/kernels/internal';
import type { Found } from './found.js';

// The kernel's list is kept in order, in time that follows its length.
const MOST_LISTED = 128;
// With fewer queries, making a memory and copying the tree costs more than it saves.
const LEAST_QUERIES = 400;
const MOST_POINTS_A_QUERY = 30;

/** What the kernel is asked for each query. See {@link TreeSweep}. */
export interface Request {
  readonly k: number;
  readonly power: KeyPower;
  readonly limit: number;
  readonly margin: number;
  readonly floor: number;
}

/** Visits each query in `order`, and tells whether `found` then holds all the rows up to its bound, without their keys. */
export function sweep(
  tree: Tree,
  images: Float64Array,
  order: Int32Array,
  request: Request | undefined,
  found: Found,
  visit: (query: number, isFound: boolean) => void,
): void {
  const pays = order.length >= LEAST_QUERIES + tree.rows.length / MOST_POINTS_A_QUERY;
  const kernel = pays && request && request.k <= MOST_LISTED ? openSweep(tree, request.k) : undefined;
  let next = 0;
  // Ties and long lists cost both walks, so the kernel is given up once it has left most of the queries.
  for (let lead = SWEEP_QUERIES; kernel && request && lead > 0 && next < order.length; next += SWEEP_QUERIES) {
    const batch = order.subarray(next, next + SWEEP_QUERIES);
    load(kernel, tree.width, images, batch);
    kernel.run(batch.length, request.power, request.limit, request.margin, request.floor);
    for (let i = 0; i < batch.length; i++) {
      const isFound = take(kernel, i, request.k, found);
      lead += isFound ? 1 : -1;
      visit(batch[i], isFound);
    }
  }
  for (; next < order.length; next++) visit(order[next], false);
}

function load({ queries }: TreeSweep, width: number, images: Float64Array, batch: Int32Array): void {
  for (let i = 0; i < batch.length; i++) {
    for (let axis = 0; axis < width; axis++) {
      // A query that is not finite has its result ignored, and must not be led through the whole tree.
      const value = images[batch[i] * width + axis];
      queries[i * width + axis] = Number.isFinite(value) ? value : 0;
    }
  }
}

function take({ counts, bounds, rows }: TreeSweep, query: number, k: number, found: Found): boolean {
  const count = counts[query];
  found.clear(bounds[query], 0);
  for (let i = 0; i < count; i++) found.rows[i] = rows[query * k + i];
  found.count = count;
  return count >= 0;
}
