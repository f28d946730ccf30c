// Plans for cdist, pdist and nearest.
import { NormkitError, type Tensor, tensor } from '@normkit/core';
import { allocate, showList } from '@normkit/core/toolkit';
import type { Neighbors } from '@normkit/distances';
import { checkAlike, isVector, type Points } from '../data/points.js';
import { type Range, split } from '../data/source.js';
import type { Plan } from './in-order.js';
import type { Candidates, Output, Part } from './parts.js';
import { allocateNeighbors, checkRowCount, Ranking } from './ranking.js';
import { budgetFor, cutTiles, MOST_OUTPUT, type TileBudget } from './tiles.js';

/** The tiles in order: all ranges of `a` meet one range of `b` before the next, which is then read only once. */
function tileAt(index: number, as: readonly Range[], bs: readonly Range[]): [Range, Range] {
  return [as[index % as.length], bs[Math.floor(index / as.length)]];
}

function storingBudget(sides: readonly Points[], pairs: number, threads: number): TileBudget {
  const budget = budgetFor(sides, pairs, threads);
  return { ...budget, pairs: Math.min(budget.pairs, MOST_OUTPUT) };
}

/** Plans the distances from each row of `a` to each of `b`. */
export function planCdist(
  a: Points,
  b: Points,
  threads: number,
): Plan<Part, Output, Tensor<Float64Array, readonly [number, number], false>> {
  checkAlike(a, b);
  const out = allocate(a.rows * b.rows);
  const [as, bs] = out.length > 0 ? cutTiles(a, b, storingBudget([a, b], out.length, threads), 4) : [[], []];
  return {
    count: as.length * bs.length,
    part: (index) => ({ step: { kind: 'pairs' }, ranges: tileAt(index, as, bs) }),
    merge(block, index) {
      const [rows, { first, count }] = tileAt(index, as, bs);
      for (let i = 0; i < rows.count; i++) {
        out.set((block as Float64Array).subarray(i * count, (i + 1) * count), (rows.first + i) * b.rows + first);
      }
    },
    result: () => tensor(out, [a.rows, b.rows]),
  };
}

/** Plans the condensed distances: a triangle for each range of rows, and a rectangle for each two. */
export function planPdist(a: Points, threads: number): Plan<Part, Output, Float64Array> {
  if (isVector(a)) {
    throw new NormkitError('BAD_RANK', `pdist needs a matrix, not shape ${showList(a.shape)}. Give each point a row.`);
  }
  const out = allocate((a.rows * Math.max(a.rows - 1, 0)) / 2);
  const { pairs, side } = storingBudget([a], out.length, threads);
  const ranges = split(a, Math.min(Math.sqrt(pairs), side));
  const tile = (index: number): [Range, Range] => {
    const later = Math.floor((Math.sqrt(8 * index + 1) - 1) / 2);
    return [ranges[index - (later * (later + 1)) / 2], ranges[later]];
  };
  return {
    count: (ranges.length * (ranges.length + 1)) / 2,
    part: (index) => ({ step: { kind: 'pairs' }, ranges: [...new Set(tile(index))] }),
    merge(block, index) {
      const [rows, columns] = tile(index);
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

/** Plans the `wanted` nearest rows of each query. */
export function planNearest(
  queries: Points,
  rows: Points,
  wanted: number,
  threads: number,
): Plan<Part, Output, Neighbors> {
  checkAlike(queries, rows);
  checkRowCount(rows.rows);
  const k = Math.min(wanted, rows.rows);
  const pairs = queries.rows * rows.rows;
  // Each tile starts its search with no bound to prune by, which takes many rows to repay; but it also reads its
  // rows anew, which takes many queries to repay if they are in a file.
  const aspect = rows.inFiles ? 16 : 128;
  const budget = budgetFor([queries, rows], pairs, threads);
  const [as, bs] = pairs > 0 ? cutTiles(queries, rows, budget, aspect, MOST_OUTPUT / k) : [[], []];
  const result = allocateNeighbors(queries, k);
  const rankings = as.map(({ count }) => new Ranking(count, k));
  return {
    count: as.length * bs.length,
    part: (index) => ({ step: { kind: 'nearest', k }, ranges: tileAt(index, as, bs) }),
    merge(found, index) {
      const [{ first }, searched] = tileAt(index, as, bs);
      const ranking = rankings[index % as.length];
      ranking.offer(found as Candidates, searched.count);
      if (ranking.rows === rows.rows) ranking.copyTo(result, first);
    },
    result: () => result,
  };
}
