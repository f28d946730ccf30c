// A form that is one plain sum takes it from the pair kernels, which lets the core read plain arrays and bytes in place.
import type { Floats } from '@normkit/core';
import type { FromSum, MeasureFloats } from '@normkit/core/internal';
import { powerSum } from '@normkit/kernels';
import { CEILING, floorFor } from '@normkit/kernels/internal';
import { cosine, dot } from '@normkit/kernels/pairs';
import { COSINE_NOISE, type DeclaredForm } from './form.js';

const POWERS = { magnitudes: 1, squares: 2, largest: Infinity } as const;

const OUTCOMES: Record<DeclaredForm['outcome'], FromSum['finish']> = {
  sum: undefined,
  root: Math.sqrt,
  negated: (sum) => 0 - sum,
  cosine: (direct) => Math.min(Math.max(1 - direct, 0), 2),
};

function finishOf({ outcome, finish }: DeclaredForm): FromSum['finish'] {
  const ofSum = OUTCOMES[outcome];
  if (!finish) return ofSum;
  const pair = { sum: NaN, second: NaN, x: 0, y: 0, size: NaN };
  return (sum, size) => {
    pair.sum = ofSum ? ofSum(sum, size) : sum;
    pair.size = size;
    return outcome === 'cosine' && pair.sum < COSINE_NOISE ? NaN : +finish(pair);
  };
}

function measurer({ term, finish }: FromSum, otherwise: MeasureFloats): MeasureFloats {
  if (term === 'cosine') {
    return (x, y) => {
      const direct = y ? cosine(x, y) : NaN;
      const value = Number.isNaN(direct) ? NaN : (finish as (sum: number, size: number) => number)(direct, x.length);
      return Number.isNaN(value) ? otherwise(x, y) : value;
    };
  }
  const p = term === 'products' ? 0 : POWERS[term];
  return (x: Floats, y?: Floats) => {
    const sum = p > 0 ? powerSum(p, x, y) : y ? dot(x, y) : NaN;
    if (!(Math.abs(sum) >= floorFor(x) && Math.abs(sum) <= CEILING)) return otherwise(x, y);
    const value = finish ? finish(sum, x.length) : sum;
    return Number.isNaN(value) ? otherwise(x, y) : value;
  };
}

/** For a form that is one plain sum, makes a `measureFloats` from the one that takes the pairs it cannot trust. */
export function byLoneSum(form: DeclaredForm): ((otherwise: MeasureFloats) => MeasureFloats) | undefined {
  const { term, outcome } = form;
  if (form.step || form.map || form.embedding || form.weights || form.secondTerm || form.known) return undefined;
  if (term !== 'products' && term !== 'magnitudes' && term !== 'squares' && term !== 'largest') return undefined;
  const fromSum: FromSum = { term: outcome === 'cosine' ? outcome : term, finish: finishOf(form) };
  return (otherwise) => Object.assign(measurer(fromSum, otherwise), { fromSum });
}
