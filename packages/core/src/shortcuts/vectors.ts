// What `norm` tries before it lays a grid over a value.
import type { Distance } from '../protocol/descriptor.js';
import type { View } from '../protocol/view.js';
import { registeredAdapter } from '../read/values/adapters.js';
import { isTensor } from '../read/values/tensor.js';
import { gatherArray, startsWithNumber } from '../read/views/gather.js';
import { isFloats } from '../read/views/store.js';
import { BLOCK, borrow, release } from '../support/scratch.js';

/** The norm of a float array or a plain array of numbers that fits in a block; undefined for the rest. */
export function normOfVector({ measureFloats }: Distance, x: unknown): number | undefined {
  if (!measureFloats) return undefined;
  if (!Array.isArray(x)) return isFloats(x) && x.length > 0 ? measureFloats(x) : undefined;
  if (!startsWithNumber(x) || x.length > BLOCK) return undefined;
  const scratch = borrow();
  const block = scratch.first(x.length);
  const result = gatherArray(x, 0, block.length, block, 0) ? measureFloats(block) : undefined;
  release(scratch);
  return result;
}

/** The view of a tensor or of an adapter's container, which costs too much to take twice; undefined for the rest. */
export function viewOfContainer(value: unknown): View | undefined {
  if (typeof value !== 'object' || Array.isArray(value) || ArrayBuffer.isView(value)) return undefined;
  const adapter = registeredAdapter(value);
  return adapter ? adapter.view(value) : isTensor(value) ? value : undefined;
}

/**
 * The shortcut for small matrices, whole or along an axis, which gives undefined where it has no answer. It weighs
 * 2 kB, so `defineNorm` brings it: a bundle of nothing but `norm` and the p-norms leaves them to the general path.
 */
export const smallMatrices: {
  norm?: (
    descriptor: Distance,
    options: { axis?: unknown; keepDims?: unknown } | undefined,
    value: unknown,
    view: View | undefined,
  ) => unknown;
} = {};
