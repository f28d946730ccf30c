// Walks two sparse matrices side by side, through their compressed arrays.
import type { Floats } from '@normkit/kernels';
import type { BlockReduction, Distance } from '../protocol/descriptor.js';
import type { SparseView } from '../protocol/view.js';
import { Expression } from '../read/expression.js';
import { denseGrid, type Grid } from '../read/views/grid.js';
import { isFloats } from '../read/views/store.js';
import { transposeSparse } from '../read/views/transpose.js';
import { checkResult } from '../support/checks.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { linesOf } from './sparse-lines.js';
import { addZeros } from './zeros.js';

/** Whether every element is a plain number. */
export function holdsNumbers(x: Expression): boolean {
  const scratch = borrow();
  let start = 0;
  while (start < x.size && x.gather(start, scratch.first(Math.min(BLOCK, x.size - start)))) start += BLOCK;
  release(scratch);
  return start >= x.size;
}

/** Like `linesOf`, for plain numbers only, and with each column in order. */
export function numberLinesOf(grid: Grid): SparseView | undefined {
  const lines = linesOf(grid);
  if (!lines) return undefined;
  const { shape, values, columnStarts } = lines;
  if (values && !isFloats(values) && !holdsNumbers(new Expression(denseGrid(values, [columnStarts[shape[1]]])))) {
    return undefined;
  }
  const isOwn = lines === grid.store.compressed?.(true);
  if (!isOwn || grid.store.sorted) return lines;
  // Sorting by two transpositions takes a counter for each row, which a long thin matrix cannot afford.
  return shape[0] <= BLOCK * (columnStarts[shape[1]] + shape[1]) ? transposeSparse(transposeSparse(lines)) : undefined;
}

/** Visits the pairs that either matrix stores in a range of columns, and counts the rest. `visit` may change them. */
export function forEachStoredPair(
  a: SparseView,
  b: SparseView,
  firstColumn: number,
  endColumn: number,
  visit: (x: Float64Array, y: Float64Array) => void,
): number {
  const first = borrow();
  const second = borrow();
  const [xs, ys] = [first.first(BLOCK), second.first(BLOCK)];
  const { rowIndices: aRows, values: aValues } = a;
  const { rowIndices: bRows, values: bValues } = b;
  let unstored = (endColumn - firstColumn) * a.shape[0];
  let count = 0;
  for (let column = firstColumn; column < endColumn; column++) {
    const aEnd = a.columnStarts[column + 1];
    const bEnd = b.columnStarts[column + 1];
    for (let i = a.columnStarts[column], j = b.columnStarts[column]; i < aEnd || j < bEnd; ) {
      const order = i === aEnd ? 1 : j === bEnd ? -1 : aRows[i] - bRows[j];
      xs[count] = order > 0 ? 0 : aValues ? (aValues[i] as number) : 1;
      ys[count] = order < 0 ? 0 : bValues ? (bValues[j] as number) : 1;
      i += +(order <= 0);
      j += +(order >= 0);
      if (++count < BLOCK) continue;
      visit(xs, ys);
      unstored -= BLOCK;
      count = 0;
    }
  }
  if (count > 0) visit(first.first(count), second.first(count));
  release(second);
  release(first);
  return unstored - count;
}

/** A descriptor's step over two blocks of its own, the first of which it may change. */
export function pairStep({ kind, reduction }: Distance): (state: unknown, x: Floats, y: Floats) => unknown {
  const steps = reduction as BlockReduction<unknown>;
  if (kind !== 'norm' || steps.subtracts) return (state, x, y) => steps.stepBlock(state, x, y);
  return (state, x, y) => {
    for (let i = 0; i < x.length; i++) x[i] -= y[i];
    return steps.stepBlock(state, x, undefined);
  };
}

/** Gives the distance, under a reduction, between a range of columns of two matrices. */
export function sparsePairMeasure(
  descriptor: Distance,
  a: SparseView,
  b: SparseView,
): (first: number, end: number) => number {
  const reduction = descriptor.reduction as BlockReduction<unknown>;
  const step = pairStep(descriptor);
  let state: unknown;
  const visit = (x: Floats, y: Floats): void => {
    state = step(state, x, y);
  };
  return (first, end) => {
    state = reduction.start();
    const unstored = forEachStoredPair(a, b, first, end, visit);
    return checkResult(
      descriptor.name,
      reduction.finish(addZeros(reduction, state, unstored, descriptor.kind !== 'norm')),
    );
  };
}
