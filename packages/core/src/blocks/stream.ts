// Reduces iterables a block at a time, so that they are read once and never held whole.
import { checkResult } from '../checks.js';
import { feed } from '../descriptors/descriptor.js';
import type { BlockReduction, Distance } from '../descriptors/protocol.js';
import { iterables } from '../values/builtin-adapters.js';
import { adapterOf } from '../values/resolve.js';
import { gather } from '../views/gather.js';
import { Grid } from '../views/grid.js';
import { shapeMismatch, shapesMatch, sizeOf } from '../views/shape.js';
import type { Store } from '../views/store.js';
import { Expression } from './expression.js';
import { plainGrid } from './operand-of.js';
import { BLOCK } from './scratch.js';

/** Whether `value` can only be read by iterating over it. */
export function isStream(value: unknown): boolean {
  return adapterOf(value) === iterables;
}

/** A value's elements in consecutive blocks. */
class Blocks {
  /** The value's shape; for an iterable, as far as it has been read. */
  shape: readonly number[] = [0];
  private readonly whole: Grid | undefined;
  private readonly iterator: Iterator<unknown> | undefined;
  private start = 0;
  private ended = false;

  constructor(value: unknown) {
    if (isStream(value)) this.iterator = (value as Iterable<unknown>)[Symbol.iterator]();
    else this.whole = plainGrid(value);
    if (this.whole) this.shape = this.whole.shape;
  }

  /** The next block, which is empty at the end. */
  next(): Expression {
    const { whole, start } = this;
    const grid = whole ? this.cut(whole) : this.pull();
    this.start = start + grid.shape[0];
    return new Expression(grid);
  }

  private cut(whole: Grid): Grid {
    const size = sizeOf(whole.shape);
    // Anything but a vector yields nothing, and fails the comparison of shapes.
    const count = shapesMatch(whole.shape, [size]) ? Math.min(BLOCK, size - this.start) : 0;
    return whole.with([count], [whole.step], whole.offset + this.start * whole.step);
  }

  private pull(): Grid {
    const { start } = this;
    const block: unknown[] = [];
    while (!this.ended && block.length < BLOCK) {
      const { done, value } = (this.iterator as Iterator<unknown>).next();
      if (done) this.ended = true;
      else block.push(value);
    }
    this.shape = [start + block.length];
    // Addresses count from the start of the iterable, so that an error quotes the right index.
    const store: Store = {
      element: (address) => block[address - start],
      gather: (address, stride, count, out, at) => gather(block, address - start, stride, count, out, at),
    };
    return new Grid(store, [block.length], [1], start, new Grid(store, this.shape, [1], 0));
  }
}

/** Runs a descriptor's reduction over one value or two, of which at least one is an iterable. */
export function measureStream(descriptor: Distance, values: readonly unknown[]): number {
  const reduction = descriptor.reduction as BlockReduction<unknown>;
  const [a, b]: (Blocks | undefined)[] = values.map((value) => new Blocks(value));
  let state = reduction.start();
  for (let x = a?.next(), y = b?.next(); x?.size || y?.size; x = a?.next(), y = b?.next()) {
    if (x && (!y || y.size === x.size)) state = feed(descriptor, state, x, y);
  }
  if (a && b && !shapesMatch(a.shape, b.shape)) throw shapeMismatch(a.shape, b.shape);
  return checkResult(descriptor.name, reduction.finish(state));
}
