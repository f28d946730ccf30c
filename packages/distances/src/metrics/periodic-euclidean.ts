import { type Distance, defineDistance, type Floats, type Operand, type Value } from '@normkit/core';
import { BLOCK, borrow, release } from '@normkit/core/internal';
import { subtracted } from '@normkit/core/toolkit';
import { defineForm } from '../forms/define-form.js';
import { emptyTotal, rootOfTotal } from '../support/total.js';
import { DISTANCES, METRIC } from './support/description.js';
import { addSquaredGaps } from './support/gaps.js';
import { badParameter, checkDimension, checkedVector, published } from './support/parameters.js';

const NAME = 'PeriodicEuclidean';

/** The same place within half a period of 0. Neither the remainder nor the subtraction rounds. */
function centred(x: number, period: number): number {
  if (period === Infinity) return x;
  // A remainder is slow, and so is a branch that the data decides.
  const rest = Math.abs(x) <= period ? x : x % period;
  return rest - period * (+(rest > period / 2) - +(rest < -period / 2));
}

/** The gap the short way round. Across the edge it is two distances to the edge, which are exact if they are small. */
function wrappedGap(x: number, y: number, period: number): number {
  const a = centred(x, period);
  const b = centred(y, period);
  const gap = Math.abs(a - b);
  return period === Infinity ? gap : Math.min(gap, period / 2 - Math.abs(a) + (period / 2 - Math.abs(b)));
}

/** The length of a vector of `size` gaps, which `fill` writes a block at a time. */
function lengthOf(size: number, fill: (gaps: Float64Array, start: number) => void): number {
  const total = emptyTotal();
  const scratch = borrow();
  for (let start = 0; start < size; start += BLOCK) {
    const gaps = scratch.first(Math.min(BLOCK, size - start));
    fill(gaps, start);
    addSquaredGaps(total, gaps);
  }
  release(scratch);
  return rootOfTotal(total);
}

/**
 * `Euclidean` in a box whose opposite sides meet, so that each gap is taken the short way round. It takes one period
 * for all coordinates or one for each, which are copied. An infinite period does not wrap.
 */
export function PeriodicEuclidean(periods: Value): Distance<'vector'> {
  const isOne = typeof periods === 'number';
  const data = checkedVector(NAME, isOne ? [periods] : periods, 'periods');
  const bad = data.findIndex((period) => !(period > 0));
  if (bad >= 0) throw badParameter(NAME, 'periods > 0 (Infinity for none)', `${data[bad]} at index [${bad}]`);
  const stride = isOne ? 0 : 1;
  const form = defineForm({
    rows(row) {
      for (let i = 0; i < row.length; i++) row[i] = centred(row[i], data[i * stride]);
    },
    term: 'wrappedSquares',
    periods: isOne ? periods : data,
    outcome: 'root',
  });
  return defineDistance({
    name: NAME,
    module: DISTANCES,
    parameters: [isOne ? periods : published(data, [data.length])],
    domain: 'vector',
    laws: METRIC,
    scaling: { of: 'gaps' },
    form,
    measure(a: Operand, b: Operand) {
      if (!isOne) checkDimension(NAME, data.length, a.size);
      const difference = subtracted(a, b);
      return lengthOf(a.size, (gaps, start) => {
        for (let i = start; i < start + gaps.length; i++) {
          // Exact types are subtracted before they are rounded.
          const arePlain = typeof a.element(i) === 'number' && typeof b.element(i) === 'number';
          const [x, y] = [a.get(i), b.get(i)];
          gaps[i - start] = wrappedGap(arePlain ? x : difference.get(i), arePlain ? y : 0, data[i * stride]);
        }
      });
    },
    measureFloats(x: Floats, y: Floats) {
      if (!isOne) checkDimension(NAME, data.length, x.length);
      return lengthOf(x.length, (gaps, start) => {
        for (let i = start; i < start + gaps.length; i++) gaps[i - start] = wrappedGap(x[i], y[i], data[i * stride]);
      });
    },
  });
}
