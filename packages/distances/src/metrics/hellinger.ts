import { type Distance, defineDistance } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { DISTANCES, METRIC } from './support/description.js';
import { rootGapTerms, rootOfTerms } from './support/distributions.js';
import { passOver } from './support/pieces.js';

/** √(½ Σ(√p − √q)²), from 0 to 1. Each side is divided by its sum. */
export const Hellinger: Distance<'entrywise'> = /* @__PURE__ */ defineDistance({
  name: 'Hellinger',
  module: DISTANCES,
  laws: METRIC,
  scaling: { of: 'each', degree: 0 },
  form: /* @__PURE__ */ defineForm({
    rows: 'roots',
    term: 'squares',
    // Rounding the roots moves the distance by a rounding of 1, which must be small beside it.
    finish: ({ sum }) => (sum >= 1 / 128 ? Math.min(Math.sqrt(sum / 2), 1) : NaN),
    inverse: (distance) => 2 * distance * Math.abs(distance),
  }),
  measure: (a, b) => Math.min(rootOfTerms(passOver(a, b), rootGapTerms), 1),
});
