import type { Distance } from '@normkit/core';
import { METRIC } from './support/description.js';
import { defineOfCounts } from './support/sets.js';

/** The share of positions that disagree, when those count double. */
export const RogersTanimoto: Distance<'entrywise'> = /* @__PURE__ */ defineOfCounts({
  name: 'RogersTanimoto',
  laws: METRIC,
  needsUniverse: true,
  formula: ({ sum: unequal, size }) => (2 * unequal) / (size + unequal),
});
