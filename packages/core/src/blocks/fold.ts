import type { Floats } from '@normkit/kernels';
import type { BlockReduction } from '../descriptors/protocol.js';
import { magnitudeOf } from '../values/elements.js';
import { Expression } from './expression.js';
import { BLOCK, borrow, release } from './scratch.js';

/** Takes in `count` zeros, by doubling, so that unstored entries cost only their logarithm. */
function addZeros<State>(reduction: BlockReduction<State>, state: State, count: number, paired: boolean): State {
  if (count === 0 || reduction.ignoresZeros) return state;
  const zero = new Float64Array(1);
  let total = state;
  let zeros = reduction.stepBlock(reduction.start(), zero, paired ? zero : undefined);
  for (let left = count; left > 0; left = Math.floor(left / 2)) {
    if (left % 2) total = reduction.merge(total, zeros);
    zeros = reduction.merge(reduction.merge(reduction.start(), zeros), zeros);
  }
  return total;
}

/** Folds the positions stored in `stored`, reading them from `x` and, for a pair reduction, `y`. */
function foldSparse<State>(
  reduction: BlockReduction<State>,
  start: State,
  stored: Expression,
  x: Expression,
  y?: Expression,
): State {
  const first = borrow();
  const second = borrow();
  const [xs, ys] = [first.first(BLOCK), second.first(BLOCK)];
  let state = start;
  let count = 0;
  let unstored = x.size;
  const flush = (): void => {
    if (count > 0) state = reduction.stepBlock(state, first.first(count), y && second.first(count));
    unstored -= count;
    count = 0;
  };
  stored.forEachStored((position) => {
    if (y && reduction.stepElements) {
      const [own, other] = [x.element(position), y.element(position)];
      if (typeof own !== 'number' || typeof other !== 'number') {
        state = reduction.stepElements(state, own, other);
        unstored--;
        return;
      }
    }
    xs[count] = y ? x.real(position) : magnitudeOf(x.scalar(position));
    if (y) ys[count] = y.real(position);
    if (++count === BLOCK) flush();
  });
  flush();
  release(second);
  release(first);
  return addZeros(reduction, state, unstored, y !== undefined);
}

/** Whether two blocks exist and have one element type, as a fused kernel needs. */
function arePaired(x: Floats | undefined, y: Floats | undefined): boolean {
  return x !== undefined && x.BYTES_PER_ELEMENT === y?.BYTES_PER_ELEMENT;
}

/** Feeds a norm's reduction the elements of `operand`, in storage order. */
export function fold<State>(reduction: BlockReduction<State>, start: State, operand: Expression): State {
  if (operand.size === 0) return start;
  const x = operand.inStorageOrder();
  if (x.sparse) return foldSparse(reduction, start, x, x);
  const { a, size } = x;
  const b = reduction.subtracts && x.weights.length === 0 ? x.b : undefined;
  const direct = x.plain || b ? a.floats(0, size) : undefined;
  const other = direct && b?.floats(0, size);
  if (direct && (!b || arePaired(direct, other))) return reduction.stepBlock(start, direct, other);

  const first = borrow();
  const second = borrow();
  let state = start;
  for (let position = 0; position < size; position += BLOCK) {
    const xs = first.first(Math.min(BLOCK, size - position));
    const ys = b && second.first(xs.length);
    const fused = ys && a.gather(position, xs) && b.gather(position, ys);
    if (!fused) x.readSizes(position, xs);
    state = reduction.stepBlock(state, xs, fused ? ys : undefined);
  }
  release(second);
  release(first);
  return state;
}

/** Feeds a distance's reduction the real elements of `a` and `b` in pairs, in storage order. */
export function foldPairs<State>(reduction: BlockReduction<State>, start: State, a: Expression, b: Expression): State {
  const { size } = a;
  if (size === 0) return start;
  const both = new Expression(a.a, b.a);
  const order = both.storageOrder();
  const [x, y] = order.length > 1 ? [a.permute(order), b.permute(order)] : [a, b];
  if (both.sparse && !a.b && !b.b) return foldSparse(reduction, start, both.permute(order), x, y);
  const [direct, other] = [x.floats(), y.floats()];
  if (direct && arePaired(direct, other)) return reduction.stepBlock(start, direct, other);

  const first = borrow();
  const second = borrow();
  let state = start;
  for (let position = 0; position < size; position += BLOCK) {
    const xs = first.first(Math.min(BLOCK, size - position));
    const ys = second.first(xs.length);
    if (!reduction.stepElements) {
      x.read(position, xs);
      y.read(position, ys);
    } else if (!(x.gather(position, xs) && y.gather(position, ys))) {
      for (let i = position; i < position + xs.length; i++)
        state = reduction.stepElements(state, x.element(i), y.element(i));
      continue;
    }
    state = reduction.stepBlock(state, xs, ys);
  }
  release(second);
  release(first);
  return state;
}
