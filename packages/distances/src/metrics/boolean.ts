// Dissimilarities of two sets, each given as a vector in which anything but zero counts as true.
import { type Distance, defineDistance, type Floats, type Laws } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { addAll, addProduct, quotient } from '../support/total.js';
import { emptyFraction, type Fraction, mergeFractions } from './ratios.js';
import { DISTANCES, METRIC, SEMIMETRIC } from './support/description.js';
import { forEachPiece, left, right } from './support/pieces.js';

/** How many positions there are, and in how many the first, the second and both are true. A NaN spoils `size`. */
interface Counts {
  size: number;
  first: number;
  second: number;
  both: number;
}

function count(counts: Counts, x: Floats, y: Floats): Counts {
  let first = 0;
  let second = 0;
  let both = 0;
  for (let i = 0; i < x.length; i++) {
    const inFirst = +(x[i] !== 0);
    const inSecond = +(y[i] !== 0);
    first += inFirst;
    second += inSecond;
    both += inFirst & inSecond;
    if (Number.isNaN(x[i]) || Number.isNaN(y[i])) counts.size = NaN;
  }
  return mergeCounts(counts, { size: x.length, first, second, both });
}

function mergeCounts(into: Counts, other: Counts): Counts {
  into.size += other.size;
  into.first += other.first;
  into.second += other.second;
  into.both += other.both;
  return into;
}

function ofCounts(
  name: string,
  laws: Laws,
  formula: (counts: Counts, unequal: number) => number,
): Distance<'entrywise'> {
  return defineDistance<Counts>({
    name,
    module: DISTANCES,
    laws,
    start: () => ({ size: 0, first: 0, second: 0, both: 0 }),
    stepBlock: count,
    merge: mergeCounts,
    finish: (counts) =>
      Number.isNaN(counts.size) ? NaN : formula(counts, counts.first + counts.second - 2 * counts.both),
  });
}

/** The share of the union of two sets that is outside their intersection. It is 0 for two empty sets. */
export const Jaccard: Distance<'entrywise'> = /* @__PURE__ */ ofCounts('Jaccard', METRIC, ({ both }, unequal) =>
  unequal === 0 ? 0 : unequal / (both + unequal),
);

/** The share of positions that disagree, when those count double. */
export const RogersTanimoto: Distance<'entrywise'> = /* @__PURE__ */ ofCounts(
  'RogersTanimoto',
  METRIC,
  ({ size }, unequal) => (2 * unequal) / (size + unequal),
);

/** The share of positions that are not true in both. A point is not at 0 from itself. */
export const RussellRao: Distance<'entrywise'> = /* @__PURE__ */ ofCounts(
  'RussellRao',
  { symmetric: true, triangle: true, zeroToSelf: false, nonNegative: true },
  ({ size, both }) => (size - both) / size,
);

/** `Jaccard` when disagreements count double. It is NaN for two empty sets. */
export const SokalSneath: Distance<'entrywise'> = /* @__PURE__ */ ofCounts(
  'SokalSneath',
  METRIC,
  ({ both }, unequal) => (2 * unequal) / (both + 2 * unequal),
);

/** One less Yule's coefficient of association, from 0 to 2. It is 0 where one set holds the other. */
export const Yule: Distance<'entrywise'> = /* @__PURE__ */ ofCounts(
  'Yule',
  SEMIMETRIC,
  ({ size, first, second, both }, unequal) => {
    const discordant = (first - both) * (second - both);
    return discordant === 0 ? 0 : (2 * discordant) / (both * (size - both - unequal) + discordant);
  },
);

function addOverlap({ top, bottom }: Fraction, x: Floats, y: Floats): void {
  const [unshared, members] = [left.first(x.length), right.first(x.length)];
  for (let i = 0; i < x.length; i++) {
    unshared[i] = x[i] * (1 - y[i]) + y[i] * (1 - x[i]);
    members[i] = x[i] + y[i];
  }
  if (powerSum(Infinity, unshared) + powerSum(Infinity, members) < 1e250) {
    addAll(top, unshared);
    addAll(bottom, members);
    return;
  }
  for (let i = 0; i < x.length; i++) {
    addProduct(addProduct(top, x[i], 1 - y[i]), y[i], 1 - x[i]);
    addProduct(addProduct(bottom, x[i], 1), y[i], 1);
  }
}

/**
 * 1 − 2Σxy / Σ(x + y): for two sets, the share of their members that the other lacks. As in SciPy, other
 * numbers enter the formula as they are, and only symmetry survives that. It is NaN for two empty sets.
 */
export const Dice: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Fraction>({
  name: 'Dice',
  module: DISTANCES,
  laws: { symmetric: true },
  start: emptyFraction,
  stepBlock(fraction: Fraction, x: Floats, y: Floats) {
    forEachPiece(x, y, (first, second) => addOverlap(fraction, first, second));
    return fraction;
  },
  merge: mergeFractions,
  finish: ({ top, bottom }) => quotient(top, bottom),
  ignoresZeros: true,
});
