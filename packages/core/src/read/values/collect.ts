// Reads an iterable whole, for the functions that must see its elements more than once.
import { allocate, checkHeap } from '../../support/allocate.js';

// More numbers than this are kept off the heap, which an iterable of unknown length could otherwise fill.
const CHUNK = 2 ** 20;
const TOO_LONG = ['the elements of an iterable', 'Pass a typed array, or measure it with a reduction.'] as const;

/** The first `count` numbers of some chunks. */
function join(chunks: readonly (unknown[] | Float64Array)[], count: number): Float64Array {
  const whole = allocate(chunks.length * CHUNK);
  for (const [i, chunk] of chunks.entries()) whole.set(chunk as Float64Array, i * CHUNK);
  return whole.subarray(0, count);
}

/** The elements of an iterable, in a plain array or, if they are many and all numbers, in a typed one. */
export function collect(iterable: Iterable<unknown>): ArrayLike<unknown> {
  let list: unknown[] = [];
  let chunks: Float64Array[] = [];
  let chunk: Float64Array | undefined;
  let count = 0;
  let others = 0;
  let objects = 0;
  for (const element of iterable) {
    if (typeof element !== 'number') {
      others++;
      if (typeof element !== 'boolean') objects++;
      if (chunk) [list, chunks, chunk] = [Array.from(join([list, ...chunks], count)), [], undefined];
    }
    if (chunk) chunk[count % CHUNK] = element as number;
    else list.push(element);
    if (++count % CHUNK !== 0) continue;
    checkHeap(count, objects, ...TOO_LONG);
    if (others > 0) continue;
    chunk = allocate(CHUNK);
    chunks.push(chunk);
  }
  return chunk ? join([list, ...chunks], count) : list;
}
