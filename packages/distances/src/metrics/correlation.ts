import { type Distance, defineDistance, type Floats, type Operand, tensor } from '@normkit/core';
import { operandOf, subtracted } from '@normkit/core/toolkit';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import { addMoments, cosineDistance, cosineOfMoments, emptyMoments } from './support/moments.js';
import { largestIn, left, type Pass, passOver, passOverFloats, right } from './support/pieces.js';
import { exponentOf, productError } from './support/rounding.js';
import { addAll, addProduct, emptyTotal, type Total } from './support/total.js';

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
  pass((x, y) => {
    addAll(xSum, left.times(x, xScale));
    addAll(ySum, left.times(y, yScale));
  });
  return [centreOf(xSum, xScale, size), centreOf(ySum, yScale, size)];
}

function subtractCentre(x: Floats, { scale, high, low }: Centre, out: Float64Array): Float64Array {
  for (let i = 0; i < x.length; i++) out[i] = x[i] * scale - high - low;
  return out;
}

function correlation(pass: Pass, size: number): number {
  const [first, second] = centresOf(pass, size);
  const moments = emptyMoments();
  let unstored = size;
  pass((x, y) => {
    addMoments(
      moments,
      subtractCentre(x, first, left.first(x.length)),
      subtractCentre(y, second, right.first(x.length)),
    );
    unstored -= x.length;
  });
  addProduct(moments.xy, first.high * second.high, unstored);
  addProduct(moments.xx, first.high * first.high, unstored);
  addProduct(moments.yy, second.high * second.high, unstored);
  return cosineDistance(cosineOfMoments(moments));
}

/** Big integers and fractions less the first of them, so that rounding cannot erase their spread. */
function nearOrigin(x: Operand): Operand {
  const first = x.size === 0 || x.sparse ? 0 : x.element(0);
  if (typeof first === 'number' || typeof first === 'boolean') return x;
  return subtracted(x, operandOf(tensor([first], x.shape, { strides: x.shape.map(() => 0) })));
}

/** One less Pearson's correlation coefficient, from 0 to 2. It is NaN for a constant vector. */
export const Correlation: Distance<'entrywise'> = /* @__PURE__ */ defineDistance({
  name: 'Correlation',
  module: DISTANCES,
  laws: SEMIMETRIC,
  measure: (a, b) => correlation(passOver(nearOrigin(a), nearOrigin(b)), a.size),
  measureFloats: (x, y) => correlation(passOverFloats(x, y), x.length),
});
