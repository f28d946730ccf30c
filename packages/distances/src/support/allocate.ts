import { allocateArray } from '@normkit/core/internal';

/** Room for the distances of all pairs, whose counts are given in words. */
export function allocateDistances(length: number, pairs: string): Float64Array {
  const remedy = 'Use nearest or within, which keep only the rows that matter.';
  return allocateArray(Float64Array, length, `the distances of ${pairs}`, remedy);
}
