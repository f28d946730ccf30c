// The entries of a sparse matrix, from the array `data` of its file.
import type { Complex, Sparse, TypedArray } from '@normkit/core';
import { allocateArray, checkHeap } from '@normkit/core/internal';
import type { ArrayType } from '../bytes.js';
import type { NpyArray } from '../npy/decode.js';

/** The entries in the given order, or in their own. Complex ones become objects, as `sparse` has no interleaving. */
export function valuesOf(
  { data, complex, shape: [count] }: NpyArray,
  order?: ArrayLike<number>,
): TypedArray | Complex[] {
  if (complex) {
    checkHeap(count, count, 'the complex entries', 'Save the real and imaginary parts as two matrices.');
    return Array.from({ length: count }, (_, i) => {
      const at = 2 * (order?.[i] ?? i);
      return { re: data[at], im: data[at + 1] };
    });
  }
  if (order === undefined) return data;
  const sorted = allocateArray(data.constructor as ArrayType, count);
  for (let i = 0; i < count; i++) sorted[i] = data[order[i]];
  return sorted;
}

/** Boolean entries with each repeat of a true one made false, since in SciPy true and true add up to true. */
export function withoutRepeats({ indptr, indices, data }: Sparse): Uint8Array {
  const flags = allocateArray(Uint8Array, data.length);
  const slots = allocateArray(Uint32Array, data.length);
  for (let line = 0; line + 1 < indptr.length; line++) {
    let count = 0;
    for (let slot = Number(indptr[line]); slot < indptr[line + 1]; slot++) if (data[slot]) slots[count++] = slot;
    if (count > 1) slots.subarray(0, count).sort((a, b) => Number(indices[a]) - Number(indices[b]));
    for (let i = 0; i < count; i++) flags[slots[i]] = Number(i === 0 || indices[slots[i]] !== indices[slots[i - 1]]);
  }
  return flags;
}
