// Reads a sparse matrix straight from its compressed arrays, where they hold plain numbers.
import type { BlockReduction } from '../protocol/descriptor.js';
import type { SparseView } from '../protocol/view.js';
import type { Grid } from '../read/views/grid.js';
import { BufferStore } from '../read/views/strided-store.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { addZeros } from './zeros.js';

/** The matrix whose columns are the rows of `grid`; undefined unless that shows all of a sparse matrix. */
export function linesOf({ store, shape, strides }: Grid): SparseView | undefined {
  if (shape.length !== 2 || strides.includes(0)) return undefined;
  return store.compressed?.(strides[1] === 1 && strides[0] === shape[1]);
}

/** Gives the state of a norm's reduction over a range of columns; undefined unless all are plain numbers. */
export function lineFolder<State>(
  reduction: BlockReduction<State>,
  { shape, values = [], columnStarts }: SparseView,
): (first: number, end: number) => State | undefined {
  const store = new BufferStore(values);
  return (first, end) => {
    const scratch = borrow();
    const last = columnStarts[end];
    let state = reduction.start();
    let slot = columnStarts[first];
    for (; slot < last; slot += BLOCK) {
      const block = scratch.first(Math.min(BLOCK, last - slot));
      if (!store.gather(slot, 1, block.length, block, 0)) break;
      state = reduction.stepBlock(state, block, undefined);
    }
    release(scratch);
    const zeros = (end - first) * shape[0] - last + columnStarts[first];
    return slot < last ? undefined : addZeros(reduction, state, zeros, false);
  };
}
