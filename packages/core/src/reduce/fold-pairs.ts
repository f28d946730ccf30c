import type { BlockReduction } from '../protocol/descriptor.js';
import { Expression } from '../read/expression.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { arePaired } from './fold.js';
import { addZeros } from './zeros.js';

/** Folds the pairs that either of the sparse `x` and `y` stores, and then the pairs of zeros. */
function foldStoredPairs<State>(reduction: BlockReduction<State>, start: State, x: Expression, y: Expression): State {
  const first = borrow();
  const second = borrow();
  const [xs, ys] = [first.first(BLOCK), second.first(BLOCK)];
  let state = start;
  let count = 0;
  let unstored = x.size;
  const flush = (): void => {
    if (count > 0) state = reduction.stepBlock(state, first.first(count), second.first(count));
    count = 0;
  };
  new Expression(x.a, y.a).forEachStored((position) => {
    unstored--;
    if (reduction.stepElements) {
      const [own, other] = [x.element(position), y.element(position)];
      if (typeof own !== 'number' || typeof other !== 'number') {
        state = reduction.stepElements(state, own, other);
        return;
      }
    }
    xs[count] = x.real(position);
    ys[count] = y.real(position);
    if (++count === BLOCK) flush();
  });
  flush();
  release(second);
  release(first);
  return addZeros(reduction, state, unstored, true);
}

/** Feeds a distance's reduction the real elements of `a` and `b` in pairs, in storage order. */
export function foldPairs<State>(reduction: BlockReduction<State>, start: State, a: Expression, b: Expression): State {
  const { size } = a;
  if (size === 0) return start;
  const both = new Expression(a.a, b.a);
  const order = both.storageOrder();
  const [x, y] = order.length > 1 ? [a.permute(order), b.permute(order)] : [a, b];
  if (both.sparse && !a.b && !b.b) return foldStoredPairs(reduction, start, x, y);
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
