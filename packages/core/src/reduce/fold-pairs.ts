import type { Floats } from '@normkit/kernels';
import type { BlockReduction } from '../protocol/descriptor.js';
import type { Operand } from '../protocol/operand.js';
import { Expression } from '../read/expression.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { arePaired } from './fold.js';
import { forEachStoredPair, numberLinesOf } from './sparse-pairs.js';
import { addZeros } from './zeros.js';

type VisitBlocks = (x: Floats, y: Floats) => void;
type VisitElements = (x: unknown, y: unknown) => void;

/** Visits the pairs that either of the sparse `x` and `y` stores, and counts the rest. */
function walkStored(x: Expression, y: Expression, visit: VisitBlocks, visitElements?: VisitElements): number {
  const a = x.plain && y.plain ? numberLinesOf(x.a) : undefined;
  const b = a && numberLinesOf(y.a);
  if (a && b) return forEachStoredPair(a, b, 0, a.shape[1], visit);
  const first = borrow();
  const second = borrow();
  const [xs, ys] = [first.first(BLOCK), second.first(BLOCK)];
  let count = 0;
  let unstored = x.size;
  const flush = (): void => {
    if (count > 0) visit(first.first(count), second.first(count));
    count = 0;
  };
  new Expression(x.a, y.a).forEachStored((position) => {
    unstored--;
    if (visitElements) {
      const [own, other] = [x.element(position), y.element(position)];
      if (typeof own !== 'number' || typeof other !== 'number') return visitElements(own, other);
    }
    xs[count] = x.real(position);
    ys[count] = y.real(position);
    if (++count === BLOCK) flush();
  });
  flush();
  release(second);
  release(first);
  return unstored;
}

function walkDense(x: Expression, y: Expression, visit: VisitBlocks, visitElements?: VisitElements): void {
  const first = borrow();
  const second = borrow();
  const span = Math.min(x.a.span, y.a.span);
  for (let position = 0; position < x.size; position += span) {
    const xs = first.first(Math.min(span, x.size - position));
    const ys = second.first(xs.length);
    if (!visitElements) {
      x.read(position, xs);
      y.read(position, ys);
    } else if (!(x.gather(position, xs) && y.gather(position, ys))) {
      for (let i = position; i < position + xs.length; i++) visitElements(x.element(i), y.element(i));
      continue;
    }
    visit(xs, ys);
  }
  release(second);
  release(first);
}

/**
 * Visits the real elements of two operands of one shape in matching blocks, in storage order, and returns how many
 * pairs of zeros sparse storage left out. `visitElements` takes the pairs of a block that is not all plain numbers.
 */
export function forEachBlockPair(
  first: Operand,
  second: Operand,
  visit: VisitBlocks,
  visitElements?: VisitElements,
): number {
  const [a, b] = [first as Expression, second as Expression];
  if (a.size === 0) return 0;
  const both = new Expression(a.a, b.a);
  const order = both.storageOrder();
  const [x, y] = order.length > 1 ? [a.permute(order), b.permute(order)] : [a, b];
  if (both.sparse && !a.b && !b.b) return walkStored(x, y, visit, visitElements);
  const [direct, other] = [x.floats(), y.floats()];
  if (direct && arePaired(direct, other)) visit(direct, other as Floats);
  else walkDense(x, y, visit, visitElements);
  return 0;
}

/** Feeds a distance's reduction the elements of `a` and `b` in pairs. */
export function foldPairs<State>(reduction: BlockReduction<State>, start: State, a: Expression, b: Expression): State {
  let state = start;
  const unstored = forEachBlockPair(
    a,
    b,
    (x, y) => {
      state = reduction.stepBlock(state, x, y);
    },
    reduction.stepElements &&
      ((x, y) => {
        state = reduction.stepElements?.(state, x, y) as State;
      }),
  );
  return addZeros(reduction, state, unstored, true);
}
