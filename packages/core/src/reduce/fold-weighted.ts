// Weighs plain numbers on the kernels, for a norm that is a reduction.
import type { Floats } from '@normkit/kernels';
import { FLOOR, weigh, weighedSquares } from '@normkit/kernels/internal';
import type { BlockReduction } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import type { Grid } from '../read/views/grid.js';
import { BLOCK, borrow, release, type Scratch } from '../support/scratch.js';
import { arePaired } from './fold.js';

/** The result, unless a difference may have overflowed before it met its weight, or a product lost digits. */
export function trusted(result: number): number | undefined {
  return result >= FLOOR && result < Infinity ? result : undefined;
}

/** The Euclidean norm of `(x − y) · weights`; undefined where its sum of squares cannot be trusted. */
export function weightedLength(x: Floats, y: Floats | undefined, weights: Float64Array): number | undefined {
  const sum = trusted(weighedSquares(x, y, weights));
  return sum && Math.sqrt(sum);
}

/** What `measure` gives for `(x − y) · weights`, which fit a block; undefined where that cannot be trusted. */
export function measureWeighted(
  measure: (products: Floats) => number,
  x: Floats,
  y: Floats | undefined,
  weights: Float64Array,
): number | undefined {
  const scratch = borrow();
  const products = scratch.first(x.length);
  weigh(x, y, weights, products);
  const result = measure(products);
  release(scratch);
  return trusted(result);
}

function gathered(grid: Grid, start: number, count: number, scratch: Scratch): Floats | undefined {
  return grid.gather(start, scratch.first(count)) ? scratch.first(count) : undefined;
}

/** The reduction of `x` times row-major `weights`; undefined unless all are plain numbers and it can be trusted. */
export function foldWeighted<State>(
  reduction: BlockReduction<State>,
  { a, b, size }: Expression,
  weights: Float64Array,
): number | undefined {
  const first = borrow();
  const second = borrow();
  let state = reduction.start();
  let start = 0;
  for (; start < size; start += BLOCK) {
    const count = Math.min(BLOCK, size - start);
    let xs = a.floats(start, count);
    let ys = b?.floats(start, count);
    if (b ? !arePaired(xs, ys) : !xs) {
      xs = gathered(a, start, count, first);
      ys = b && gathered(b, start, count, second);
    }
    if (!xs || (b && !ys)) break;
    weigh(xs, ys, weights.subarray(start, start + count), first.first(count));
    state = reduction.stepBlock(state, first.first(count), undefined);
  }
  release(second);
  release(first);
  return start < size ? undefined : trusted(reduction.finish(state));
}
