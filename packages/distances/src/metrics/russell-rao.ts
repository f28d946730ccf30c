import type { Distance } from '@normkit/core';
import { defineOfCounts } from './support/sets.js';

/** The share of positions that are not true in both. A point is not at 0 from itself. */
export const RussellRao: Distance<'entrywise'> = /* @__PURE__ */ defineOfCounts({
  name: 'RussellRao',
  laws: { symmetric: true, triangle: true, zeroToSelf: false, nonNegative: true },
  needsUniverse: true,
  formula: ({ sum: unequal, x, y, size }) => (size - (x + y - unequal) / 2) / size,
});
