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
  if (Math.abs(x) <= period / 2) return x;
  const rest = x % period;
  return Math.abs(rest) <= period / 2 ? rest : rest - Math.sign(rest) * period;
}

/** The gap the short way round. Across the edge it is two distances to the edge, which are exact if they are small. */
function wrappedGap(x: number, y: number, period: number): number {
  const a = centred(x, period);
  const b = centred(y, period);
  const gap = Math.abs(a - b);
  return gap > period / 2 ? period / 2 - Math.abs(a) + (period / 2 - Math.abs(b)) : gap;
}

/** The length of a vector of `size` gaps. */
function lengthOf(size: number, gapAt: (index: number) => number): number {
  const total = emptyTotal();
  const scratch = borrow();
  for (let at = 0; at < size; at += BLOCK) {
    const gaps = scratch.first(Math.min(BLOCK, size - at));
    for (let i = 0; i < gaps.length; i++) gaps[i] = gapAt(at + i);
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
  return defineDistance({
    name: NAME,
    module: DISTANCES,
    parameters: [isOne ? periods : published(data, [data.length])],
    domain: 'vector',
    laws: METRIC,
    scaling: { of: 'gaps' },
    form: isOne
      ? undefined
      : defineForm({
          rows(row) {
            for (let i = 0; i < row.length; i++) row[i] = centred(row[i], data[i * stride]);
          },
          term: 'wrappedSquares',
          periods: data,
          outcome: 'root',
        }),
    measure(a: Operand, b: Operand) {
      if (!isOne) checkDimension(NAME, data.length, a.size);
      const difference = subtracted(a, b);
      return lengthOf(a.size, (i) => {
        const [x, y] = [a.get(i), b.get(i)];
        // Exact types are subtracted before they are rounded.
        const arePlain = typeof a.element(i) === 'number' && typeof b.element(i) === 'number';
        return arePlain ? wrappedGap(x, y, data[i * stride]) : wrappedGap(difference.get(i), 0, data[i * stride]);
      });
    },
    measureFloats(x: Floats, y: Floats) {
      if (!isOne) checkDimension(NAME, data.length, x.length);
      return lengthOf(x.length, (i) => wrappedGap(x[i], y[i], data[i * stride]));
    },
  });
}
