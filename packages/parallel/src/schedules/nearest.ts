import type { Distance } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import type { NearestOptions, Neighbors } from '@normkit/distances';
import { checkExcludeSelf, checkFlags, checkRowCount, isCodable } from '@normkit/distances/internal';
import { checkAlike, type Side } from '../data/side.js';
import { rowSizeOf } from '../data/supply.js';
import type { Schedule } from './in-order.js';
import { allocateNeighbors, NeighborMerge } from './neighbors.js';
import type { Candidates, Output, Part } from './parts.js';
import { budgetFor, cutRectangles, MOST_OUTPUT, rectangleAt } from './rectangles.js';

/** A filter's flags as bytes, and how many rows pass. */
function flagsOf(filter: unknown, rows: number): { flags?: Uint8Array; passing: number } {
  if (filter === undefined) return { passing: rows };
  checkFlags(filter, rows);
  const flags = allocateArray(Uint8Array, rows, 'a flag for each row');
  let passing = 0;
  for (let row = 0; row < rows; row++) {
    flags[row] = filter[row] ? 1 : 0;
    passing += flags[row];
  }
  return { flags, passing };
}

/** Schedules the nearest rows of each query. */
export function scheduleNearest(
  queries: Side,
  rows: Side,
  { k: wanted, metric, filter, excludeSelf = false }: NearestOptions & { readonly metric: Distance },
  threads: number,
): Schedule<Part, Output, Neighbors> {
  checkAlike(queries, rows);
  checkRowCount(rows.rows);
  checkExcludeSelf(excludeSelf, queries.rows, rows.rows);
  const { flags, passing } = flagsOf(filter, rows.rows);
  const k = Math.min(wanted + +excludeSelf, passing);
  const result = allocateNeighbors(queries, Math.max(0, k - +excludeSelf));
  // Each rectangle starts its search with no bound to prune by, which takes many rows to repay; but it also reads its
  // rows anew, which takes many queries to repay if they are in a file or must be coded.
  const byCodes = rows.rowSize === undefined && isCodable(metric, rowSizeOf(rows));
  const aspect = rows.inFiles || byCodes ? 16 : 128;
  const budget = budgetFor([queries, rows], queries.rows * rows.rows, threads, byCodes);
  const [as, bs] =
    result.indices.data.length > 0 ? cutRectangles(queries, rows, budget, aspect, MOST_OUTPUT / k) : [[], []];
  const merges = as.map(({ count }) => new NeighborMerge(count, k));
  return {
    count: as.length * bs.length,
    part(index) {
      const spans = rectangleAt(index, as, bs);
      const { first, count } = spans[1];
      // A copy, since a view would be posted with its whole buffer.
      return { operation: { kind: 'nearest', k, filter: flags?.slice(first, first + count) }, spans };
    },
    merge(found, index) {
      const [{ first }, searched] = rectangleAt(index, as, bs);
      const neighbors = merges[index % as.length];
      neighbors.offer(found as Candidates, searched.count);
      if (neighbors.rows === rows.rows) neighbors.copyTo(result, first, excludeSelf);
    },
    result: () => result,
  };
}
