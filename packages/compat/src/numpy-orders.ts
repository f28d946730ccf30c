// NumPy's orders of zero and below. They are no norms, so the core has no descriptors for them.
import { defineNorm, type Floats, type Norm } from '@normkit/core';
import { singularValues } from '@normkit/core/toolkit';

/** Order 0: the number of elements that are not zero. As in NumPy, NaN is one of them. */
export const NonzeroCount: Norm<'entrywise'> = /* @__PURE__ */ defineNorm({
  name: 'NonzeroCount',
  ignoresZeros: true,
  start: () => 0,
  step: (count, magnitude) => (magnitude === 0 ? count : count + 1),
  merge: (a, b) => a + b,
  finish: (count) => count,
});

/** Order −∞: the smallest magnitude. */
export const Smallest: Norm<'entrywise'> = /* @__PURE__ */ defineNorm({
  name: 'Smallest',
  start: () => Infinity,
  step: (least, magnitude) => Math.min(least, magnitude),
  merge: (a, b) => Math.min(a, b),
  finish: (least) => least,
});

/** Order −2 of a matrix. */
export const SmallestSingularValue: Norm<'matrix'> = /* @__PURE__ */ defineNorm({
  name: 'SmallestSingularValue',
  domain: 'matrix',
  measure: (x) => singularValues(x).at(-1) as number,
});

/** Stands for `least^p · (sum + error)`. The smallest magnitude gives the largest term, so no term is above 1. */
interface ScaledSum {
  least: number;
  sum: number;
  error: number;
}

/** The p-th root of the sum of magnitudes to the power p, for a finite p < 0. */
export function NegativeOrder(p: number): Norm<'entrywise'> {
  // Near p = 0 each power is in range as it is, while a quotient could overflow and still matter.
  const term = (magnitude: number, least: number): number =>
    p > -0.5 ? magnitude ** p / least ** p : (magnitude / least) ** p;

  const rescale = (state: ScaledSum, least: number): void => {
    if (least >= state.least) return;
    const factor = term(state.least, least);
    Object.assign(state, { least, sum: state.sum * factor, error: state.error * factor });
  };
  const add = (state: ScaledSum, addend: number): void => {
    const next = state.sum + addend;
    state.error += state.sum > addend ? state.sum - next + addend : addend - next + state.sum;
    state.sum = next;
  };
  const leastOf = (x: Floats, start: number): number => {
    let least = start;
    for (let i = 0; i < x.length; i++) least = Math.min(least, Math.abs(x[i]));
    return least;
  };

  return defineNorm<ScaledSum>({
    name: 'NegativeOrder',
    start: () => ({ least: Infinity, sum: 0, error: 0 }),
    stepBlock(state, x) {
      rescale(state, leastOf(x, state.least));
      if (state.least < Infinity) for (let i = 0; i < x.length; i++) add(state, term(Math.abs(x[i]), state.least));
      return state;
    },
    merge(into, other) {
      rescale(into, Math.min(into.least, other.least));
      if (into.least < Infinity) add(into, (other.sum + other.error) * term(other.least, into.least));
      return into;
    },
    finish({ least, sum, error }) {
      if (!(least > 0 && least < Infinity)) return least;
      // In two halves, since the whole root may underflow although the result does not.
      const half = (sum + error) ** (0.5 / p);
      return least * half * half;
    },
  });
}
