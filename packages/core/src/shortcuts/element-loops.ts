import type { Floats } from '@normkit/kernels';

/** A reduction's step for one magnitude or, in a distance, one pair of elements. */
export type Step = (state: unknown, x: number, y: number) => unknown;

type Loop = (step: Step, state: unknown, x: Floats) => unknown;

// V8 inlines a callback only at a call site that has met no other, and a step that is not inlined boxes
// every number, at five to ten times the cost. Code cannot be generated under a content security policy,
// so the same loop is written several times, and each norm that meets a long block takes one for itself.
// biome-ignore format: one loop a line shows that they are the same
const LOOPS: Loop[] = [
  (step, state, x) => { for (let i = 0; i < x.length; i++) state = step(state, Math.abs(x[i]), 0); return state; },
  (step, state, x) => { for (let i = 0; i < x.length; i++) state = step(state, Math.abs(x[i]), 0); return state; },
  (step, state, x) => { for (let i = 0; i < x.length; i++) state = step(state, Math.abs(x[i]), 0); return state; },
  (step, state, x) => { for (let i = 0; i < x.length; i++) state = step(state, Math.abs(x[i]), 0); return state; },
  (step, state, x) => { for (let i = 0; i < x.length; i++) state = step(state, Math.abs(x[i]), 0); return state; },
  (step, state, x) => { for (let i = 0; i < x.length; i++) state = step(state, Math.abs(x[i]), 0); return state; },
  (step, state, x) => { for (let i = 0; i < x.length; i++) state = step(state, Math.abs(x[i]), 0); return state; },
  (step, state, x) => { for (let i = 0; i < x.length; i++) state = step(state, Math.abs(x[i]), 0); return state; },
];

// A norm earns a loop of its own once it has seen this many elements. The first loop is shared by the rest.
const HOT = 100_000;

/** Runs a norm's step over each magnitude of a block. */
export function overMagnitudes(step: Step): (state: unknown, x: Floats) => unknown {
  let loop = LOOPS[0];
  let seen = 0;
  return (state, x) => {
    seen += x.length;
    if (seen >= HOT && loop === LOOPS[0] && LOOPS.length > 1) loop = LOOPS.pop() as Loop;
    return loop(step, state, x);
  };
}

/** Runs a distance's step over each pair of two blocks. */
export function overPairs(step: Step): (state: unknown, x: Floats, y: Floats | undefined) => unknown {
  return (start, x, y) => {
    let state = start;
    for (let i = 0; i < x.length; i++) state = step(state, x[i], (y as Floats)[i]);
    return state;
  };
}
