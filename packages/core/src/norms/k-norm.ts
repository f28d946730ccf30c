import type { Floats } from '@normkit/kernels';
import { defineNorm } from '../define/define.js';
import { CORE } from '../define/make-descriptor.js';
import { checkCount } from '../protocol/checks.js';
import type { BlockReduction, Norm } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { SMALLEST_NORMAL } from '../read/values/wide.js';
import { fold } from '../reduce/fold.js';
import { powerNorm } from '../reduce/power-sum.js';
import { scaled } from '../support/rounding.js';
import { Sum } from './entrywise.js';
import { ascending, checkRoom, type Largest, offer } from './largest.js';

interface State extends Largest {
  /** The magnitudes that underflowed, in units of the smallest normal double. */
  tiny?: State;
}

// From this many elements, a norm that takes them all is worth finding without keeping them.
const MANY = 65_536;

const start = (): State => ({ heap: [], sawNaN: false });

function merge(k: number, into: State, other: State): State {
  if (other.tiny) into.tiny = merge(k, into.tiny ?? start(), other.tiny);
  return offer(k, into, other.sawNaN ? [NaN] : other.heap, true);
}

function finish(k: number, state: State): number {
  // Sorted, so that the result does not depend on the order in which the elements came.
  const sorted = ascending(state);
  const sum = state.sawNaN ? NaN : powerNorm(1, sorted, undefined);
  if (!(state.tiny && sum < 1e-200)) return sum;
  const inUnits = sorted.map((magnitude) => magnitude / SMALLEST_NORMAL);
  return SMALLEST_NORMAL * finish(k, offer(k, offer(k, start(), state.tiny.heap), inUnits));
}

function isState(k: number, { heap, sawNaN, tiny }: State): boolean {
  const isHeap = Array.isArray(heap) && heap.length <= k && heap.every((each) => typeof each === 'number' && each > 0);
  return isHeap && typeof sawNaN === 'boolean' && (tiny === undefined || isState(k, tiny));
}

// Up to this k, a sorted list in place of a heap spares a short vector the cost of making a state.
const FEW = 8;
const few = /* @__PURE__ */ new Float64Array(FEW + 1);

/** The norm of `x` or `x − y`, for a k of at most `FEW`. */
function sumOfFew(k: number, x: Floats, y: Floats | undefined): number {
  for (let i = 0; i < k; i++) few[i] = 0;
  few[k] = Infinity;
  let least = 0;
  for (let i = 0, { length } = x; i < length; i++) {
    const magnitude = Math.abs(y === undefined ? x[i] : x[i] - y[i]);
    if (magnitude <= least) continue;
    if (Number.isNaN(magnitude)) return NaN;
    let at = 0;
    for (; few[at + 1] < magnitude; at++) few[at] = few[at + 1];
    few[at] = magnitude;
    least = few[0];
  }
  let sum = 0;
  for (let i = 0; i < k; i++) sum += few[i];
  return sum;
}

/** The sum of the `k` largest magnitudes, or of all if there are fewer. */
export function KNorm(k: number): Norm<'entrywise'> {
  checkCount('KNorm', k);
  const reduction: BlockReduction<State> = {
    ignoresZeros: true,
    start,
    stepBlock: (state, x) => offer(k, state, x),
    stepScaled(state, magnitude, exponent) {
      state.tiny = offer(k, state.tiny ?? start(), [scaled(magnitude, exponent + 1022)]);
      return state;
    },
    merge: (into, other) => merge(k, into, other),
    finish: (state) => finish(k, state),
    isState: (state) => isState(k, state),
  };
  return defineNorm<State>({
    name: 'KNorm',
    parameters: [k],
    module: CORE,
    formula: { kind: 'largest', count: k },
    ...reduction,
    ...(k <= FEW && { measureFloats: (x: Floats, y: Floats | undefined) => sumOfFew(k, x, y) }),
    measure(x: Expression) {
      if (x.size <= k && x.size >= MANY) return Sum.measure(x);
      if (x.size > k && !x.sparse) checkRoom(k);
      return finish(k, fold(reduction, start(), x));
    },
  });
}
