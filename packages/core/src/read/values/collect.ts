// Reads an iterable whole, for the functions that must see its elements more than once.
import { allocate, checkHeap } from '../../support/allocate.js';

// More numbers than this are kept off the heap, which an iterable of unknown length could otherwise fill.
const MANY = 2 ** 20;

/** The elements of an iterable, in a plain array or, if they are many and all numbers, in a typed one. */
export function collect(iterable: Iterable<unknown>): ArrayLike<unknown> {
  let list: unknown[] | Float64Array = [];
  let count = 0;
  let others = 0;
  let objects = 0;
  for (const element of iterable) {
    if (typeof element !== 'number') {
      others++;
      if (typeof element !== 'boolean') objects++;
      if (!Array.isArray(list)) list = Array.from(list.subarray(0, count));
    }
    if (Array.isArray(list)) list.push(element);
    else list[count] = element as number;
    if (++count % MANY !== 0) continue;
    checkHeap(count, objects, 'the elements of an iterable', 'Pass a typed array, or measure it with a reduction.');
    if (others > 0 || count < list.length) continue;
    const longer = allocate(2 * count);
    longer.set(list as Float64Array);
    list = longer;
  }
  return Array.isArray(list) ? list : list.subarray(0, count);
}
