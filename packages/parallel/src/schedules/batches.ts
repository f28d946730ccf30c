// Schedules for cdist, pdist and nearest.
import { NormkitError, type Tensor, tensor } from '@normkit/core';
import { allocate, showList } from '@normkit/core/toolkit';
import type { Neighbors } from '@normkit/distances';
import { checkAlike, isVector, type Side } from '../data/side.js';
import { type Span, split } from '../data/supply.js';
import type { Schedule } from './in-order.js';
import { allocateNeighbors, checkRowCount, NeighborMerge } from './neighbors.js';
import type { Candidates, Output, Part } from './parts.js';
import { budgetFor, cutRectangles, MOST_OUTPUT, type PartBudget } from './rectangles.js';

/** The rectangles in order: all spans of `a` meet one span of `b` before the next, which is then read only once. */
function rectangleAt(index: number, as: readonly Span[], bs: readonly Span[]): [Span, Span] {
  return [as[index % as.length], bs[Math.floor(index / as.length)]];
}

function storingBudget(sides: readonly Side[], pairs: number, threads: number): PartBudget {
  const budget = budgetFor(sides, pairs, threads);
  return { ...budget, pairs: Math.min(budget.pairs, MOST_OUTPUT) };
}

/** Schedules the distances from each row of `a` to each of `b`. */
export function scheduleCdist(
  a: Side,
  b: Side,
  threads: number,
): Schedule<Part, Output, Tensor<Float64Array, readonly [number, number], false>> {
  checkAlike(a, b);
  const out = allocate(a.rows * b.rows);
  const [as, bs] = out.length > 0 ? cutRectangles(a, b, storingBudget([a, b], out.length, threads), 4) : [[], []];
  return {
    count: as.length * bs.length,
    part: (index) => ({ operation: { kind: 'pairs' }, spans: rectangleAt(index, as, bs) }),
    merge(block, index) {
      const [rows, { first, count }] = rectangleAt(index, as, bs);
      for (let i = 0; i < rows.count; i++) {
        out.set((block as Float64Array).subarray(i * count, (i + 1) * count), (rows.first + i) * b.rows + first);
      }
    },
    result: () => tensor(out, [a.rows, b.rows]),
  };
}

/** Schedules the condensed distances: a triangle for each span of rows, and a rectangle for each two. */
export function schedulePdist(a: Side, threads: number): Schedule<Part, Output, Float64Array> {
  if (isVector(a)) {
    throw new NormkitError('BAD_RANK', `pdist needs a matrix, not shape ${showList(a.shape)}. Give each point a row.`);
  }
  const out = allocate((a.rows * Math.max(a.rows - 1, 0)) / 2);
  const { pairs, side } = storingBudget([a], out.length, threads);
  const spans = split(a, Math.min(Math.sqrt(pairs), side));
  const rectangle = (index: number): [Span, Span] => {
    const later = Math.floor((Math.sqrt(8 * index + 1) - 1) / 2);
    return [spans[index - (later * (later + 1)) / 2], spans[later]];
  };
  return {
    count: (spans.length * (spans.length + 1)) / 2,
    part: (index) => ({ operation: { kind: 'pairs' }, spans: [...new Set(rectangle(index))] }),
    merge(block, index) {
      const [rows, columns] = rectangle(index);
      for (let i = rows.first, read = 0; i < rows.first + rows.count; i++) {
        const j = Math.max(columns.first, i + 1);
        const length = columns.first + columns.count - j;
        const pairsBefore = (i * (2 * a.rows - i - 1)) / 2;
        out.set((block as Float64Array).subarray(read, read + length), pairsBefore + j - i - 1);
        read += length;
      }
    },
    result: () => out,
  };
}

/** Schedules the `wanted` nearest rows of each query. */
export function scheduleNearest(
  queries: Side,
  rows: Side,
  wanted: number,
  threads: number,
): Schedule<Part, Output, Neighbors> {
  checkAlike(queries, rows);
  checkRowCount(rows.rows);
  const k = Math.min(wanted, rows.rows);
  const pairs = queries.rows * rows.rows;
  // Each rectangle starts its search with no bound to prune by, which takes many rows to repay; but it also reads its
  // rows anew, which takes many queries to repay if they are in a file.
  const aspect = rows.inFiles ? 16 : 128;
  const budget = budgetFor([queries, rows], pairs, threads);
  const [as, bs] = pairs > 0 ? cutRectangles(queries, rows, budget, aspect, MOST_OUTPUT / k) : [[], []];
  const result = allocateNeighbors(queries, k);
  const merges = as.map(({ count }) => new NeighborMerge(count, k));
  return {
    count: as.length * bs.length,
    part: (index) => ({ operation: { kind: 'nearest', k }, spans: rectangleAt(index, as, bs) }),
    merge(found, index) {
      const [{ first }, searched] = rectangleAt(index, as, bs);
      const neighbors = merges[index % as.length];
      neighbors.offer(found as Candidates, searched.count);
      if (neighbors.rows === rows.rows) neighbors.copyTo(result, first);
    },
    result: () => result,
  };
}
