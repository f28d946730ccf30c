// The k largest magnitudes of a stream.
import { allocateArray, checkHeap } from '../support/allocate.js';

/** The largest magnitudes so far. */
export interface Largest {
  /** At most k of them. Once there are k, they are a heap with the smallest first. */
  heap: number[] | Float64Array;
  sawNaN: boolean;
  /** How many places at the start of a typed `heap` are still zero. */
  free?: number;
}

// A longer list moves to a typed array, as the engine ends the process when its own heap is full.
const LONGEST_LIST = 2 ** 20;
const TOO_MANY = ['the largest magnitudes', 'Use a smaller k, or Sum.'] as const;

/** Throws `TOO_LARGE` at once if `k` magnitudes cannot be kept. */
export function checkRoom(k: number): void {
  if (k > LONGEST_LIST) allocateArray(Float64Array, k, ...TOO_MANY);
}

function push(heap: number[], value: number): void {
  let at = heap.length;
  for (; at > 0 && heap[(at - 1) >> 1] > value; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[at] = value;
}

function replaceSmallest(heap: Largest['heap'], value: number): void {
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++;
    if (heap[child] >= value) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = value;
}

function append(k: number, state: Largest, value: number): void {
  if (!state.free) {
    const larger = allocateArray(Float64Array, Math.min(k, 2 * state.heap.length), ...TOO_MANY);
    state.free = larger.length - state.heap.length;
    larger.set(state.heap, state.free);
    state.heap = larger;
  }
  state.heap[--state.free] = value;
  if (state.free === 0 && state.heap.length === k) (state.heap as Float64Array).sort();
}

/** The first place from `start` whose magnitude is above `threshold` or NaN; the length if there is none. */
function firstAbove(values: ArrayLike<number>, start: number, threshold: number): number {
  const { abs } = Math;
  const { length } = values;
  let i = start;
  // Few pass, so four are judged at once.
  for (; i + 4 <= length; i += 4) {
    const areBelow = abs(values[i]) <= threshold && abs(values[i + 1]) <= threshold;
    if (!(areBelow && abs(values[i + 2]) <= threshold && abs(values[i + 3]) <= threshold)) break;
  }
  while (i < length && abs(values[i]) <= threshold) i++;
  return i;
}

/** Takes in the magnitudes of `values`. A state that is to be saved must stay `plain`. */
export function offer(k: number, state: Largest, values: ArrayLike<number>, plain = false): Largest {
  if (plain) checkHeap(Math.min(k, state.heap.length + values.length), 0, ...TOO_MANY);
  let full = state.heap.length === k && !state.free;
  let threshold = full ? state.heap[0] : 0;
  for (let i = firstAbove(values, 0, threshold); i < values.length; i = firstAbove(values, i + 1, threshold)) {
    const magnitude = Math.abs(values[i]);
    const { heap } = state;
    if (Number.isNaN(magnitude)) state.sawNaN = true;
    else if (full) replaceSmallest(heap, magnitude);
    else if (Array.isArray(heap) && (plain || heap.length < LONGEST_LIST)) push(heap, magnitude);
    else append(k, state, magnitude);
    full ||= state.heap.length === k && !state.free;
    if (full) threshold = state.heap[0];
  }
  return state;
}

/** The magnitudes from the smallest up, in an array of their own. */
export function ascending({ heap, free = 0 }: Largest): Float64Array {
  const sorted = allocateArray(Float64Array, heap.length - free, ...TOO_MANY);
  sorted.set(Array.isArray(heap) ? heap : heap.subarray(free));
  return sorted.sort();
}
