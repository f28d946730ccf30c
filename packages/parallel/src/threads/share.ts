import { NormkitError, type Tensor, type TypedArray, type Value } from '@normkit/core';
import { InMemory } from '../data/in-memory.js';
import { allocateShared } from '../data/staging.js';

/**
 * The value as a tensor in shared memory, which jobs then read in place. Use it for data that serves many calls.
 * Typed storage keeps its type, and is not copied if it is gapless and shared already.
 */
export async function share(value: Value): Promise<Tensor<TypedArray>> {
  const memory = new InMemory(value, { borrow: allocateShared, released: false });
  const shared = await memory.take(0, memory.operand.shape);
  if (!Array.isArray(shared.data)) return shared as Tensor<TypedArray>;
  throw new NormkitError('BAD_ELEMENT', 'Only numbers and booleans can be shared. Put the elements in a typed array.');
}
