import { NormkitError, type Sparse, sparse, type Tensor, type TypedArray, type Value } from '@normkit/core';
import { isSparse } from '@normkit/core/internal';
import { InMemory } from '../data/in-memory.js';
import { allocateShared } from '../data/staging.js';

async function shareDense(value: Value): Promise<Tensor<TypedArray>> {
  const memory = new InMemory(value, { borrow: allocateShared, released: false });
  const shared = memory.isExotic ? undefined : await memory.take(0, memory.operand.shape);
  if (shared && !Array.isArray(shared.data)) return shared as Tensor<TypedArray>;
  throw new NormkitError('BAD_ELEMENT', 'Only numbers and booleans can be shared. Put the elements in a typed array.');
}

/** A matrix from `sparse`, with its arrays in shared memory. Jobs read sorted compressed rows in place. */
export function share(value: Sparse): Promise<Sparse<TypedArray>>;
/**
 * The value as a tensor in shared memory, which jobs then read in place. Use it for data that serves many calls.
 * Typed storage keeps its type, and is not copied if it is gapless and shared already.
 */
export function share(value: Value): Promise<Tensor<TypedArray>>;
export async function share(value: Value): Promise<Tensor<TypedArray> | Sparse<TypedArray>> {
  if (!isSparse(value)) return shareDense(value);
  const { shape, format, indptr, indices, data } = sparse(value.shape, value);
  // Plain lists of indices may hold bigints, which are safe as numbers here.
  const asNumbers = (list: ArrayLike<unknown>): unknown => (Array.isArray(list) ? list.map(Number) : list);
  const lists = [asNumbers(indptr), asNumbers(indices), data].map(
    async (list) => (await shareDense(list as Value)).data,
  );
  const [starts, places, entries] = await Promise.all(lists);
  return sparse(shape, { format, indptr: starts, indices: places, data: entries });
}
