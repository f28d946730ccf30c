// Measures each line of a sparse matrix against one dense vector, in time that follows the entries.
//
// Where a line stores nothing, the vector meets zeros, and that is the same work for every line. It is done once, for
// each chunk of the vector and for each aligned group of 2, 4, 8... chunks. A line then takes in the chunks that it
// touches, and merges a few such states for each gap between them. Nothing is subtracted, so nothing cancels.
import type { BlockReduction, Distance } from '../protocol/descriptor.js';
import type { SparseView } from '../protocol/view.js';
import { checkResult } from '../support/checks.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { pairStep } from './sparse-pairs.js';

const CHUNK = 64;

/** The states of a reduction over zeros against parts of a vector. */
class Gaps {
  /** A binary tree in the order of a heap, filled on demand. Its leaves are the chunks. */
  private readonly states: unknown[];
  private readonly leaves: number;

  constructor(
    private readonly reduction: BlockReduction<unknown>,
    chunks: number,
    private readonly leaf: (chunk: number) => unknown,
  ) {
    this.leaves = chunks;
    this.states = new Array(2 * chunks);
  }

  private node(index: number): unknown {
    const { reduction, leaves, states } = this;
    states[index] ??=
      index >= leaves
        ? this.leaf(index - leaves)
        : reduction.merge(reduction.merge(reduction.start(), this.node(2 * index)), this.node(2 * index + 1));
    return states[index];
  }

  /** Takes the chunks from `first` up to `end` into a state. */
  add(start: unknown, first: number, end: number): unknown {
    let state = start;
    for (let low = first + this.leaves, high = end + this.leaves; low < high; low >>= 1, high >>= 1) {
      if (low & 1) state = this.reduction.merge(state, this.node(low++));
      if (high & 1) state = this.reduction.merge(state, this.node(--high));
    }
    return state;
  }
}

/**
 * Gives the distance, under a reduction, from a column of `lines` to `vector`. The columns are in order. With
 * `weights`, the reduction is a norm's, and takes each difference times its weight.
 */
export function sparseToVectorMeasure(
  descriptor: Distance,
  { values, rowIndices, columnStarts }: SparseView,
  vector: Float64Array,
  weights?: Float64Array,
): (column: number) => number {
  const reduction = descriptor.reduction as BlockReduction<unknown>;
  const step = pairStep(descriptor);
  const chunks = Math.ceil(vector.length / CHUNK);
  // Weighed beforehand, the differences are the first block, and the second is zeros.
  const bare = weights ? vector.map((y, i) => -y * weights[i]) : undefined;
  const gaps = new Gaps(reduction, chunks, (chunk) => {
    const part = (bare ?? vector).slice(chunk * CHUNK, (chunk + 1) * CHUNK);
    const zeros = new Float64Array(part.length);
    return bare ? step(reduction.start(), part, zeros) : step(reduction.start(), zeros, part);
  });

  return (column) => {
    const first = borrow();
    const second = borrow();
    const [xs, ys] = [first.first(BLOCK), second.first(BLOCK)];
    const end = columnStarts[column + 1];
    let state = reduction.start();
    let count = 0;
    let done = 0;
    for (let slot = columnStarts[column]; slot < end; ) {
      const chunk = Math.floor(rowIndices[slot] / CHUNK);
      state = gaps.add(state, done, chunk);
      done = chunk + 1;
      const shift = count - chunk * CHUNK;
      const stop = Math.min(done * CHUNK, vector.length);
      for (let i = chunk * CHUNK; i < stop; i++, count++) {
        xs[count] = bare ? bare[i] : 0;
        ys[count] = bare ? 0 : vector[i];
      }
      for (; slot < end && rowIndices[slot] < stop; slot++) {
        const row = rowIndices[slot];
        const value = values ? (values[slot] as number) : 1;
        xs[shift + row] = weights ? (value - vector[row]) * weights[row] : value;
      }
      if (count < BLOCK && slot < end) continue;
      state = step(state, first.first(count), second.first(count));
      count = 0;
    }
    release(second);
    release(first);
    return checkResult(descriptor.name, reduction.finish(gaps.add(state, done, chunks)));
  };
}
