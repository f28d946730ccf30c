import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { isCount } from '../support/counts.js';
import { DISTANCES, METRIC } from './support/description.js';
import { complexOf, gapBetween, isMissing } from './support/elements.js';

interface Tally {
  size: number;
  unequal: number;
}

/** 1 where two elements differ and 0 where they do not; NaN if either is. */
function mismatch(x: unknown, y: unknown): number {
  if (typeof x === typeof y && (typeof x === 'boolean' || typeof x === 'bigint')) return x === y ? 0 : 1;
  const gap = gapBetween(x, y);
  if (!Number.isNaN(gap)) return Math.sign(gap);
  // Equal infinities have no difference either.
  const [a, b] = [complexOf(x), complexOf(y)];
  return isMissing(x) || isMissing(y) ? NaN : +(a.re !== b.re || a.im !== b.im);
}

/** The share of positions at which two values differ, from 0 to 1. */
export const Hamming: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Tally>({
  name: 'Hamming',
  module: DISTANCES,
  laws: METRIC,
  scaling: { of: 'pairs' },
  form: /* @__PURE__ */ defineForm({ term: 'unequal', finish: ({ sum, size }) => sum / size }),
  start: () => ({ size: 0, unequal: 0 }),
  isState: ({ size, unequal }) => isCount(size) && (isCount(unequal, size) || Number.isNaN(unequal)),
  stepBlock(tally: Tally, x: Floats, y: Floats) {
    let unequal = 0;
    for (let i = 0; i < x.length; i++) {
      unequal += +(x[i] !== y[i]);
      if (Number.isNaN(x[i]) || Number.isNaN(y[i])) tally.unequal = NaN;
    }
    return { size: tally.size + x.length, unequal: tally.unequal + unequal };
  },
  stepElements(tally: Tally, x: unknown, y: unknown) {
    tally.size++;
    tally.unequal += mismatch(x, y);
    return tally;
  },
  merge: (into, other) => ({ size: into.size + other.size, unequal: into.unequal + other.unequal }),
  finish: ({ size, unequal }) => unequal / size,
});
