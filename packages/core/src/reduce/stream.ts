// Reduces iterables a block at a time, so that they are read once and never held whole.

import type { BlockReduction, Distance, Norm } from '../protocol/descriptor.js';
import { Expression } from '../read/expression.js';
import { plainGrid } from '../read/operand-of.js';
import { iterables } from '../read/values/builtin-adapters.js';
import { adapterOf } from '../read/values/resolve.js';
import { Grid } from '../read/views/grid.js';
import { shapeMismatch, shapesMatch, sizeOf } from '../read/views/shape.js';
import { BufferStore } from '../read/views/strided-store.js';
import { checkResult } from '../support/checks.js';
import { BLOCK } from '../support/scratch.js';
import { fold } from './fold.js';
import { feed } from './operands.js';

/** Whether `value` can only be read by iterating over it. */
export function isStream(value: unknown): boolean {
  return adapterOf(value) === iterables;
}

/** Consecutive blocks of a value's elements; the last is not full. It ends with the value's shape. */
type Blocks = Generator<Expression, readonly number[]>;

function* pull(iterable: Iterable<unknown>): Blocks {
  let start = 0;
  let block: unknown[] = [];
  const wrap = (): Expression => {
    const store = new BufferStore(block);
    // The root reaches back to the start of the iterable, so that an error quotes the right index.
    return new Expression(new Grid(store, [block.length], [1], 0, new Grid(store, [start + BLOCK], [1], -start)));
  };
  for (const element of iterable) {
    if (block.push(element) < BLOCK) continue;
    yield wrap();
    start += BLOCK;
    block = [];
  }
  yield wrap();
  return [start + block.length];
}

function* cut(whole: Grid): Blocks {
  const size = sizeOf(whole.shape);
  // Anything but a vector yields nothing, and fails the comparison of shapes.
  for (let start = 0; start <= size && shapesMatch(whole.shape, [size]); start += BLOCK) {
    yield new Expression(whole.with([Math.min(BLOCK, size - start)], [whole.step], whole.offset + start * whole.step));
  }
  return whole.shape;
}

/** Runs a norm's reduction over an iterable. */
export function normOfStream(descriptor: Norm, iterable: unknown): number {
  const steps = descriptor.reduction as BlockReduction<unknown>;
  let state = steps.start();
  for (const block of pull(iterable as Iterable<unknown>)) {
    state = steps.stepOperands ? steps.stepOperands(state, block, undefined) : fold(steps, state, block);
  }
  return checkResult(descriptor.name, steps.finish(state));
}

/** Runs a descriptor's reduction over two values, of which at least one is an iterable. */
export function distanceOfStreams(descriptor: Distance, a: unknown, b: unknown): number {
  const reduction = descriptor.reduction as BlockReduction<unknown>;
  const sources = [a, b].map((value) => (isStream(value) ? pull(value as Iterable<unknown>) : cut(plainGrid(value))));
  let state = reduction.start();
  let [x, y] = sources.map((blocks) => blocks.next());
  while (!x.done || !y.done) {
    if (!x.done && !y.done && x.value.size === y.value.size) state = feed(descriptor, state, x.value, y.value);
    if (!x.done) x = sources[0].next();
    if (!y.done) y = sources[1].next();
  }
  if (!shapesMatch(x.value, y.value)) throw shapeMismatch(x.value, y.value);
  return checkResult(descriptor.name, reduction.finish(state));
}
