// Schedules for cdist and pdist.
import { NormkitError, type Tensor, tensor } from '@normkit/core';
import { allocate, showList } from '@normkit/core/toolkit';
import { rowOffset } from '@normkit/distances/internal';
import { checkAlike, isVector, type Side } from '../data/side.js';
import { rowSizeOf, type Span, split } from '../data/supply.js';
import type { Schedule } from './in-order.js';
import type { Output, Part } from './parts.js';
import { budgetFor, cutRectangles, MOST_OUTPUT, type PartBudget, rectangleAt } from './rectangles.js';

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
  const { pairs, elements } = storingBudget([a], out.length, threads);
  const spans = split(a, Math.min(Math.sqrt(pairs), elements / rowSizeOf(a)));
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
        out.set((block as Float64Array).subarray(read, read + length), rowOffset(i, a.rows) + j);
        read += length;
      }
    },
    result: () => out,
  };
}
