import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { exponentOf, productError } from '@normkit/core/internal';
import { defineForm } from '../forms/define-form.js';
import { addAll, addProduct, emptyTotal, isSafe, type Total, totalValue } from '../support/total.js';
import { centre } from './support/centring.js';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import { addMoments, cosineDistance, cosineOfMoments, emptyMoments } from './support/moments.js';
import { nearOrigin } from './support/origin.js';
import { largestIn, type Pass, passOver, passOverFloats, times } from './support/pieces.js';

/** The mean of a vector times `scale`, as `high + low`. A mean rounded to one double would swamp a small spread. */
interface Centre {
  readonly scale: number;
  readonly high: number;
  readonly low: number;
}

function centreOf({ sum, error }: Total, scale: number, size: number): Centre {
  const high = (sum + error) / size;
  return { scale, high, low: (sum - high * size + error - productError(high, size)) / size };
}

function centresOf(pass: Pass, size: number): [Centre, Centre] {
  const [xScale, yScale] = largestIn(pass).map((largest) => 2 ** -exponentOf(largest));
  const [xSum, ySum] = [emptyTotal(), emptyTotal()];
  pass((x, y, left) => {
    addAll(xSum, times(x, xScale, left));
    addAll(ySum, times(y, yScale, left));
  });
  return [centreOf(xSum, xScale, size), centreOf(ySum, yScale, size)];
}

function subtractCentre(x: Floats, { scale, high, low }: Centre, out: Float64Array): Float64Array {
  for (let i = 0; i < x.length; i++) out[i] = x[i] * scale - high - low;
  return out;
}

function plainSum(x: Floats): number {
  let even = 0;
  let odd = x.length % 2 ? x[x.length - 1] : 0;
  for (let i = 1; i < x.length; i += 2) {
    even += x[i - 1];
    odd += x[i];
  }
  return even + odd;
}

function roughCentresOf(pass: Pass, size: number): Centre[] {
  const sums = [0, 0];
  pass((x, y) => {
    sums[0] += plainSum(x);
    sums[1] += plainSum(y);
  });
  return sums.map((sum) => ({ scale: 1, high: sum / size, low: 0 }));
}

/** The correlation distance about two centres, and whether they proved near enough to the means. */
function measureAbout(pass: Pass, size: number, [first, second]: Centre[]): [number, boolean] {
  const moments = emptyMoments();
  const rests = [0, 0];
  let unstored = size;
  pass((x, y, left, right) => {
    const xs = subtractCentre(x, first, left);
    const ys = subtractCentre(y, second, right);
    rests[0] += plainSum(xs);
    rests[1] += plainSum(ys);
    addMoments(moments, xs, ys);
    unstored -= x.length;
  });
  if (unstored > 0) {
    addProduct(moments.xy, first.high * second.high, unstored);
    addProduct(moments.xx, first.high * first.high, unstored);
    addProduct(moments.yy, second.high * second.high, unstored);
  }
  // A centre that misses by a share of the spread moves the result by the square of that share.
  const isNear = (rest: number, { high }: Centre, squares: Total): boolean =>
    isSafe(totalValue(squares)) && (rest - unstored * high) ** 2 <= 1e-17 * size * totalValue(squares);
  const trusted = isNear(rests[0], first, moments.xx) && isNear(rests[1], second, moments.yy);
  return [cosineDistance(cosineOfMoments(moments)), trusted];
}

function correlation(pass: Pass, size: number): number {
  const [result, trusted] = measureAbout(pass, size, roughCentresOf(pass, size));
  return trusted ? result : measureAbout(pass, size, centresOf(pass, size))[0];
}

/** One less Pearson's correlation coefficient, from 0 to 2. It is NaN for a constant vector. */
export const Correlation: Distance<'entrywise'> = /* @__PURE__ */ defineDistance({
  name: 'Correlation',
  module: DISTANCES,
  laws: SEMIMETRIC,
  scaling: { of: 'each', degree: 0 },
  form: /* @__PURE__ */ defineForm({ rows: centre, term: 'products', outcome: 'cosine' }),
  measure: (a, b) => correlation(passOver(nearOrigin(a), nearOrigin(b)), a.size),
  measureFloats: (x, y) => correlation(passOverFloats(x, y), x.length),
});
