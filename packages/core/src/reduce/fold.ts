import type { Floats } from '@normkit/kernels';
import type { BlockReduction } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { magnitudeOf } from '../read/values/elements.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { sizesOf } from './sizes.js';
import { lineFolder, linesOf } from './sparse-lines.js';
import { takeUnderflow } from './underflow.js';
import { addZeros } from './zeros.js';

/** Folds the stored elements of a sparse `x`, and then its zeros. */
function foldStored<State>(reduction: BlockReduction<State>, start: State, x: Expression): State {
  const lines = x.plain ? linesOf(x.permute(x.storageOrder()).a) : undefined;
  const entries = lines && lineFolder(reduction, lines)(0, lines.shape[1]);
  if (entries !== undefined) return reduction.merge(start, entries);
  const scratch = borrow();
  const block = scratch.first(BLOCK);
  let state = start;
  let stored = 0;
  x.forEachStored((position) => {
    const at = stored++ % BLOCK;
    block[at] = magnitudeOf(x.scalar(position));
    state = takeUnderflow(reduction, state, x, position, block, at);
    if (stored % BLOCK === 0) state = reduction.stepBlock(state, block, undefined);
  });
  if (stored % BLOCK > 0) state = reduction.stepBlock(state, scratch.first(stored % BLOCK), undefined);
  release(scratch);
  return addZeros(reduction, state, x.size - stored, false);
}

/** Whether two blocks exist and have one element type, as a fused kernel needs. */
export function arePaired(x: Floats | undefined, y: Floats | undefined): boolean {
  return x !== undefined && x.BYTES_PER_ELEMENT === y?.BYTES_PER_ELEMENT;
}

/** Feeds a norm's reduction the elements of `operand`, in storage order. */
export function fold<State>(reduction: BlockReduction<State>, start: State, operand: Expression): State {
  if (operand.size === 0) return start;
  const x = operand.inStorageOrder();
  if (x.sparse) return foldStored(reduction, start, x);
  const { a, size } = x;
  const b = reduction.subtracts && x.weights.length === 0 ? x.b : undefined;
  const direct = x.plain || b ? a.floats(0, size) : undefined;
  const other = direct && b?.floats(0, size);
  if (direct && (!b || arePaired(direct, other))) return reduction.stepBlock(start, direct, other);

  const span = Math.min(a.span, (x.b ?? a).span);
  const readSizes = sizesOf(x);
  const first = borrow();
  const second = borrow();
  let state = start;
  for (let position = 0; position < size; position += span) {
    const xs = first.first(Math.min(span, size - position));
    const ys = b && second.first(xs.length);
    const fused = ys && a.gather(position, xs) && b.gather(position, ys);
    if (!fused && !readSizes(position, xs)) {
      for (let i = 0; i < xs.length; i++) state = takeUnderflow(reduction, state, x, position + i, xs, i);
    }
    state = reduction.stepBlock(state, xs, fused ? ys : undefined);
  }
  release(second);
  release(first);
  return state;
}
