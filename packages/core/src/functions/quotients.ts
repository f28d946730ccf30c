// Divides plain numbers by the norms of their slices, which `divisors` lays over them.
import type { Floats } from '@normkit/kernels';
import { divideColumns, divideRows } from '@normkit/kernels/internal';
import type { SparseView } from '../protocol/view.js';
import { Expression } from '../read/expression.js';
import { denseGrid, type Grid } from '../read/views/grid.js';
import { storedView } from '../read/views/transpose.js';
import { arePaired } from '../reduce/fold.js';
import { holdsNumbers } from '../reduce/sparse-pairs.js';
import { checkHeap } from '../support/allocate.js';
import { BLOCK, borrow, release } from '../support/scratch.js';

/** The kernel that takes the norms as they are, if each run of `divisors` repeats the next one or lists them all. */
function kernelFor({ store, step, run, strides }: Grid, size: number): typeof divideRows | undefined {
  const { length } = store.floats as Floats;
  if (step === 1 && run === length) return divideColumns;
  const inOrder = strides.filter(Boolean).every((stride, i, all) => i === 0 || stride <= all[i - 1]);
  return step === 0 && run * length === size && inOrder ? divideRows : undefined;
}

/** Hands `write` the quotients a block at a time; false on meeting an element that is not a plain number. */
export function forEachQuotient(
  x: Expression,
  divisors: Grid,
  write: (block: Float64Array, start: number) => void,
): boolean {
  const norms = divisors.store.floats as Float64Array;
  const { run } = divisors;
  const kernel = run <= BLOCK ? kernelFor(divisors, x.size) : undefined;
  const span = kernel ? BLOCK - (BLOCK % run) : BLOCK;
  const first = borrow();
  const second = borrow();
  let start = 0;
  for (; start < x.size; start += span) {
    const block = first.first(Math.min(span, x.size - start));
    if (!x.gather(start, block)) break;
    if (kernel === divideRows) kernel(block, norms.subarray(start / run, (start + span) / run), block);
    else if (kernel) kernel(block, norms, block);
    else if (divisors.gather(start, second.first(block.length)))
      divideColumns(block, second.first(block.length), block);
    write(block, start);
  }
  release(second);
  release(first);
  return start >= x.size;
}

/** Writes every quotient to `out`, which may be the storage of `x`; false unless all are plain numbers. */
export function writeQuotients(x: Expression, divisors: Grid, out: Floats): boolean {
  const direct = x.size > 0 ? x.floats() : undefined;
  const kernel = arePaired(direct, out) && kernelFor(divisors, x.size);
  if (!kernel) return forEachQuotient(x, divisors, (block, start) => out.set(block, start));
  kernel(direct as Floats, divisors.store.floats as Float64Array, out);
  return true;
}

/** The quotients of a sparse matrix's entries, slot by slot; undefined unless all are plain numbers. */
export function sparseQuotients(view: SparseView, divisors: Grid): number[] | undefined {
  const stored = storedView(view);
  const { shape, values, rowIndices, columnStarts } = stored;
  const count = columnStarts[shape[1]];
  checkHeap(count, 0, 'a copy of a sparse matrix');
  if (!values || !holdsNumbers(new Expression(denseGrid(values, [count])))) return undefined;
  const norms = divisors.store.floats as Float64Array;
  const [along, across] = stored === view ? divisors.strides : [...divisors.strides].reverse();
  const quotients: number[] = [];
  for (let line = 0, slot = 0; line < shape[1]; line++) {
    for (const end = columnStarts[line + 1]; slot < end; slot++) {
      quotients.push((values[slot] as number) / norms[rowIndices[slot] * along + line * across]);
    }
  }
  return quotients;
}
