import type { Distance } from '@normkit/core';
import { SEMIMETRIC } from './support/description.js';
import { defineOfCounts } from './support/sets.js';

/** One less Yule's coefficient of association, from 0 to 2. It is 0 where one set holds the other. */
export const Yule: Distance<'entrywise'> = /* @__PURE__ */ defineOfCounts({
  name: 'Yule',
  laws: SEMIMETRIC,
  needsUniverse: true,
  formula({ sum: unequal, x, y, size }) {
    const both = (x + y - unequal) / 2;
    const discordant = (x - both) * (y - both);
    return discordant === 0 ? 0 : (2 * discordant) / (both * (size - both - unequal) + discordant);
  },
});
