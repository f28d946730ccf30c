import { type Distance, defineDistance } from '@normkit/core';
import { DISTANCES, METRIC } from './support/description.js';
import { halfSquaredRootGap, rootOfTerms } from './support/distributions.js';
import { inPasses } from './support/pieces.js';

/** √(½ Σ(√p − √q)²), from 0 to 1. Each side is divided by its sum. */
export const Hellinger: Distance<'entrywise'> = /* @__PURE__ */ defineDistance({
  name: 'Hellinger',
  module: DISTANCES,
  laws: METRIC,
  ...inPasses((pass) => Math.min(rootOfTerms(pass, halfSquaredRootGap), 1)),
});
