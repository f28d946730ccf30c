import type { Distance } from '@normkit/core';
import { METRIC } from './support/description.js';
import { defineOfCounts } from './support/sets.js';

/** `Jaccard` when disagreements count double. It is NaN for two empty sets. */
export const SokalSneath: Distance<'entrywise'> = /* @__PURE__ */ defineOfCounts({
  name: 'SokalSneath',
  laws: METRIC,
  formula: ({ sum: unequal, x, y }) => (4 * unequal) / (x + y + 3 * unequal),
});
