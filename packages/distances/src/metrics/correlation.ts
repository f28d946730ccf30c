import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { exponentOf, productError, sumError } from '@normkit/core/internal';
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

const RUN = 64;

/** Writes both pieces less their centres. `rests` gains the sum of each, and then what each sum has rounded away. */
function subtractCentres(
  x: Floats,
  y: Floats,
  [first, second]: Centre[],
  xs: Float64Array,
  ys: Float64Array,
  rests: Float64Array,
): void {
  const { scale, high, low } = first;
  const { scale: otherScale, high: otherHigh, low: otherLow } = second;
  for (let i = 0, { length } = xs; i < length; ) {
    let own = 0;
    let other = 0;
    // Short runs keep the rounding of the rests below that of the moments.
    for (const end = Math.min(i + RUN, length); i < end; i++) {
      const a = x[i] * scale - high - low;
      const b = y[i] * otherScale - otherHigh - otherLow;
      xs[i] = a;
      ys[i] = b;
      own += a;
      other += b;
    }
    rests[2] += sumError(rests[0], own);
    rests[3] += sumError(rests[1], other);
    rests[0] += own;
    rests[1] += other;
  }
}

// The mean of so many elements usually misses that of all by an eighth of their spread.
const SAMPLE = 64;

function sampledCentre(x: Floats): Centre {
  const step = Math.ceil(x.length / SAMPLE);
  let sum = 0;
  for (let i = 0; i < x.length; i += step) sum += x[i];
  return { scale: 1, high: sum / Math.ceil(x.length / step), low: 0 };
}

/** The correlation distance about two centres, by default from a sample, and whether they proved near enough. */
function measureAbout(pass: Pass, size: number, given?: Centre[]): [number, boolean] {
  const moments = emptyMoments();
  const rests = new Float64Array(4);
  let centres = given;
  let unstored = size;
  pass((x, y, left, right) => {
    centres ??= [sampledCentre(x), sampledCentre(y)];
    subtractCentres(x, y, centres, left, right, rests);
    addMoments(moments, left, right);
    unstored -= x.length;
  });
  if (!centres) return [NaN, true];
  const [first, second] = centres;
  if (unstored > 0) {
    addProduct(moments.xy, first.high * second.high, unstored);
    addProduct(moments.xx, first.high * first.high, unstored);
    addProduct(moments.yy, second.high * second.high, unstored);
  }
  if (given) return [cosineDistance(cosineOfMoments(moments)), true];
  // What the centres miss is taken out again. Up to half the spread, that cancels less than a bit.
  const [x, y] = [rests[0] + rests[2] - unstored * first.high, rests[1] + rests[3] - unstored * second.high];
  const [xx, yy] = [totalValue(moments.xx), totalValue(moments.yy)];
  const isNear = isSafe(xx) && isSafe(yy) && 4 * x * x <= size * xx && 4 * y * y <= size * yy;
  addProduct(moments.xy, -(x * y), 1 / size);
  addProduct(moments.xx, -(x * x), 1 / size);
  addProduct(moments.yy, -(y * y), 1 / size);
  return [cosineDistance(cosineOfMoments(moments)), isNear];
}

function correlation(pass: Pass, size: number): number {
  const [result, trusted] = measureAbout(pass, size);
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
