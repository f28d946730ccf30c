import type { Distance } from '@normkit/core';
import { METRIC } from './support/description.js';
import { defineOfCounts } from './support/sets.js';

/** The share of the union of two sets that is outside their intersection. It is 0 for two empty sets. */
export const Jaccard: Distance<'entrywise'> = /* @__PURE__ */ defineOfCounts({
  name: 'Jaccard',
  laws: METRIC,
  formula: ({ sum: unequal, x, y }) => (unequal === 0 ? 0 : (2 * unequal) / (x + y + unequal)),
});
