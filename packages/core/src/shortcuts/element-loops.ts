// Runs a definition's `step` over float vectors, for the benchmark rows "Custom reduction".
import type { Floats } from '@normkit/kernels';
import type { BlockReduction, ReductionSteps } from '../protocol/descriptor.js';
import { checkResult } from '../support/checks.js';
import { NormkitError } from '../support/errors.js';

/** A reduction's step for one magnitude or, in a distance, one pair of elements. */
export type Step = (state: unknown, x: number, y: number) => unknown;

type End = (state: unknown) => unknown;

/**
 * Steps from `state`, or from a new one, through all of `x`, and gives what `end`, or `finish`, makes of it. With a
 * `mask` of -1 each element meets its like in `y`, and with 0 the first, which is quicker than asking if there is a `y`.
 */
type ElementLoop = (x: Floats, y: Floats, mask: number, state?: unknown, end?: End) => unknown;

type Copy = (start: () => unknown, step: Step, finish: End, read: (x: number, y: number) => number) => ElementLoop;

// V8 inlines a callback only at a call site that has met no other, and a step that is not inlined boxes every number,
// at five to ten times the cost. Code cannot be generated under a content security policy, so the same loop is written
// several times, and each step that sees much use takes one for itself. The first is shared by the rest.
// biome-ignore format: one loop a line shows that they are the same
const COPIES: Copy[] = [
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
  (start, step, finish, read) => (x, y, mask, s = start(), end = finish) => { for (let i = 0; i < x.length; i++) s = step(s, read(x[i], y[i & mask]), y[i & mask]); return end(s); },
];

// Steps that a factory makes from one piece of source are one callback to V8, and so need only one copy between them.
const owners = /* @__PURE__ */ new Map<string, Copy>();

// A step earns a copy once it has seen this many elements.
const HOT = 20_000;

function copyFor(step: Step): Copy {
  const source = String(step);
  if (!owners.has(source) && COPIES.length > 1) owners.set(source, COPIES.pop() as Copy);
  return owners.get(source) ?? COPIES[0];
}

const ZERO = /* @__PURE__ */ new Float64Array(1);
const magnitude = (x: number, y: number): number => Math.abs(x - y);
const first = (x: number): number => x;

const keep: End = (state) => state;

/** A step's work on a block, and on whole vectors from `start` to `finish`. */
export function loopsOver(
  name: string,
  isNorm: boolean,
  { start, finish }: ReductionSteps<unknown>,
  step: Step,
): Pick<BlockReduction<unknown>, 'stepBlock'> & { measureFloats(x: Floats, y?: Floats): number } {
  const loopFrom = (copy: Copy): ElementLoop => copy(start, step, finish, isNorm ? magnitude : first);
  const shared = loopFrom(COPIES[0]);
  let seen = 0;
  let loop: ElementLoop = (x, y, mask, state = start(), end = finish) => {
    if (seen === 0 && x.length > 0) {
      // The very first element goes alone, to catch a step that forgets to return before the next one misuses that.
      const next = shared(x.subarray(0, 1), y, mask, state, keep);
      if (next === undefined) throw new NormkitError('BAD_DEFINITION', `The step of ${name} must return the state.`);
      seen = 1;
      return loop(x.subarray(1), y.subarray(mask & 1), mask, next, end);
    }
    seen += x.length;
    if (seen >= HOT) loop = loopFrom(copyFor(step));
    return (seen >= HOT ? loop : shared)(x, y, mask, state, end);
  };
  return {
    stepBlock: (state, x, y) => loop(x, y ?? ZERO, y === undefined ? 0 : -1, state, keep),
    measureFloats(x, y) {
      const result = loop(x, y ?? ZERO, y === undefined ? 0 : -1, undefined, undefined);
      return typeof result === 'number' ? result : checkResult(name, result);
    },
  };
}
