// The metrics of sets, with the weight of some coordinates in place of their count.
import type { Distance } from '@normkit/core';
import { scaled } from '@normkit/core/internal';
import { Dice, type FormDefinition, Jaccard, RogersTanimoto, RussellRao, SokalSneath, Yule } from '@normkit/distances';
import { emptyTotal, quotient, totalExponent, totalValue } from '@normkit/distances/internal';
import { noShareOf, type Weigher, weighted } from './define.js';
import { FORMS, yuleForm } from './set-forms.js';
import { addTerm, realsOf, sumOf } from './sums.js';

/** How many times the coordinates count that are true in neither vector, in one of them, and in both. */
type Multiples = readonly [neither: number, one: number, both: number];

/** A metric of the truth of each element, which is NaN if any element is. */
function ofTruths(
  plain: Distance,
  form: FormDefinition,
  measure: (x: Float64Array, y: Float64Array) => number,
): Distance {
  const truthOf = (element: number): number => Math.sign(Math.abs(element));
  return weighted(plain, {
    form,
    measure(a, b) {
      const [x, y] = [realsOf(a).map(truthOf), realsOf(b).map(truthOf)];
      return x.includes(NaN) || y.includes(NaN) ? NaN : measure(x, y);
    },
  });
}

/** A ratio of two sums of weights. Neither is found by subtraction, which a heavy weight would spoil. */
function ratio(plain: Distance, form: FormDefinition, top: Multiples, bottom: Multiples, ofNothing = NaN): Weigher {
  return (weights) =>
    ofTruths(plain, { ...form, weights }, (x, y) => {
      const [above, below] = [top, bottom].map((multiples) => sumOf(weights, (i) => multiples[x[i] + y[i]]));
      return below.sum === 0 ? ofNothing : quotient(above, below);
    });
}

/** u / (t + u), where t is the weight that is true in both vectors, u in one, and n the whole. */
export const jaccard: Weigher = /* @__PURE__ */ ratio(Jaccard, FORMS.jaccard, [0, 1, 0], [0, 1, 1], 0);
/** 2u / (n + u) */
export const rogerstanimoto: Weigher = /* @__PURE__ */ ratio(
  RogersTanimoto,
  FORMS.rogerstanimoto,
  [0, 2, 0],
  [1, 2, 1],
);
/** (n − t) / n */
export const russellrao: Weigher = /* @__PURE__ */ ratio(RussellRao, FORMS.russellrao, [1, 1, 0], [1, 1, 1]);
/** 2u / (t + 2u) */
export const sokalsneath: Weigher = /* @__PURE__ */ ratio(SokalSneath, FORMS.sokalsneath, [0, 2, 0], [0, 2, 1]);

/** 2ab / (tf + ab), where a and b are the weights true in only the first and only the second, and f in neither. */
export const yule: Weigher = (weights) =>
  ofTruths(Yule, yuleForm(weights), (x, y) => {
    const totals = [0, 1, 2, 3].map((kind) => sumOf(weights, (i) => Number(x[i] + 2 * y[i] === kind)));
    const exponents = totals.map(totalExponent);
    const [f, a, b, t] = totals.map((total, kind) => totalValue(total, exponents[kind]));
    if (a * b === 0) return 0;
    const shift = exponents[1] + exponents[2] - exponents[0] - exponents[3];
    if (t * f === 0) return 2;
    // Divided through by the larger product, so that nothing overflows.
    if (shift > 0) return 2 / (1 + scaled((t * f) / (a * b), -shift));
    const odds = (a * b) / (t * f);
    return scaled((2 * odds) / (1 + scaled(odds, shift)), shift);
  });

/** 1 − 2Σwxy / Σw(x + y), in which numbers count as they are, as they do without weights. */
export const dice: Weigher = (weights) =>
  weighted(Dice, {
    form: { ...FORMS.dice, weights },
    measure(a, b) {
      const [x, y, unshared, members] = [realsOf(a), realsOf(b), emptyTotal(), emptyTotal()];
      for (const [i, weight] of weights.entries()) {
        // In order of size, so that swapping the vectors changes no bit.
        const [low, high] = [Math.min(x[i], y[i]), Math.max(x[i], y[i])];
        addTerm(addTerm(unshared, weight, low, 1 - high), weight, high, 1 - low);
        addTerm(addTerm(members, weight, low), weight, high);
      }
      return quotient(unshared, members);
    },
    toSelf: (x) => (x.every((element) => element === 0 || element === 1) ? noShareOf(weights, x) : undefined),
  });
