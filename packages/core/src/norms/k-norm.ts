import { defineNorm } from '../define/define.js';
import { CORE } from '../define/make-descriptor.js';
import { checkCount } from '../protocol/checks.js';
import type { Norm } from '../protocol/descriptor.js';
import { powerNorm } from '../reduce/power-sum.js';

interface Largest {
  /** The largest magnitudes so far, at most k, as a heap with the smallest first. */
  heap: number[];
  sawNaN: boolean;
}

function push(heap: number[], value: number): void {
  let at = heap.length;
  for (; at > 0 && heap[(at - 1) >> 1] > value; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[at] = value;
}

function replaceSmallest(heap: number[], value: number): void {
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++;
    if (heap[child] >= value) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = value;
}

function offer(k: number, state: Largest, values: ArrayLike<number>): Largest {
  const { heap } = state;
  let threshold = heap.length < k ? 0 : heap[0];
  for (let i = 0; i < values.length; i++) {
    const magnitude = Math.abs(values[i]);
    if (magnitude <= threshold) continue;
    if (Number.isNaN(magnitude)) state.sawNaN = true;
    else if (heap.length < k) push(heap, magnitude);
    else replaceSmallest(heap, magnitude);
    if (heap.length === k) threshold = heap[0];
  }
  return state;
}

/** The sum of the `k` largest magnitudes, or of all if there are fewer. */
export function KNorm(k: number): Norm<'entrywise'> {
  checkCount('KNorm', k);
  return defineNorm<Largest>({
    name: 'KNorm',
    parameters: [k],
    module: CORE,
    ignoresZeros: true,
    start: () => ({ heap: [], sawNaN: false }),
    stepBlock: (state, x) => offer(k, state, x),
    merge: (into, other) => offer(k, into, other.sawNaN ? Float64Array.of(NaN) : Float64Array.from(other.heap)),
    // Sorted, so that the result does not depend on the order in which the elements came.
    finish: ({ heap, sawNaN }) => (sawNaN ? NaN : powerNorm(1, Float64Array.from(heap).sort(), undefined)),
  });
}
