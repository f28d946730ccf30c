import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { exponentOf, productGap } from '@normkit/core/internal';
import { dot } from '@normkit/kernels/pairs';
import { defineForm } from '../forms/define-form.js';
import { add, emptyTotal, quotient, type Total, totalExponent, totalValue } from '../support/total.js';
import { DISTANCES, METRIC } from './support/description.js';
import { addMoments, cosineOfMoments, emptyMoments } from './support/moments.js';
import { largestIn, type Pass, passOver, passOverFloats, times } from './support/pieces.js';

/** Nearer to ±1 than this, an arccosine magnifies the rounding of its argument too much. */
const STEEP = 0.9;

/** The pair of elements in which `x` is largest. */
function pivotOf(pass: Pass): [number, number] {
  const pivot: [number, number] = [0, 0];
  pass((x, y) => {
    for (let i = 0; i < x.length; i++) {
      if (Math.abs(x[i]) <= Math.abs(pivot[0])) continue;
      pivot[0] = x[i];
      pivot[1] = y[i];
    }
  });
  return pivot;
}

/**
 * The sine of the angle between two nearly parallel vectors. Eliminating the pivot's coordinate, with exact
 * products, leaves a residual that has all of `y`'s part across `x` and is itself far from parallel to `x`.
 */
function sineOf(pass: Pass, ySquares: Total): number {
  const [xExponent, yExponent] = largestIn(pass).map(exponentOf);
  const [xScale, yScale] = [2 ** -xExponent, 2 ** -yExponent];
  const pivot = pivotOf(pass);
  const [xPivot, yPivot] = [pivot[0] * xScale, pivot[1] * yScale];
  const residual = (x: Floats, y: Floats, along: number, out: Float64Array): Float64Array => {
    for (let i = 0; i < out.length; i++) {
      out[i] = productGap(xPivot, y[i] * yScale, yPivot, x[i] * xScale) - along * (x[i] * xScale);
    }
    return out;
  };

  const [shared, xx] = [emptyTotal(), emptyTotal()];
  pass((x, y, left, right) => {
    const unit = times(x, xScale, left);
    add(shared, dot(unit, residual(x, y, 0, right)));
    add(xx, dot(unit, unit));
  });
  const along = quotient(shared, xx);
  const across = emptyMoments();
  pass((x, y, left, right) => addMoments(across, times(x, xScale, left), residual(x, y, along, right)));
  const yLength = Math.sqrt(totalValue(ySquares, 2 * yExponent));
  const shift = totalExponent(across.yy) >> 1;
  return (Math.sqrt(totalValue(across.yy, 2 * shift)) / Math.abs(xPivot) / yLength) * 2 ** shift;
}

/** The first difference `x − y` that is not zero, if there is one. */
function compare(pass: Pass): number {
  let order = 0;
  pass((x, y) => {
    for (let i = 0; order === 0 && i < x.length; i++) order = x[i] - y[i];
  });
  return order;
}

function angle(pass: Pass): number {
  const moments = emptyMoments();
  pass((x, y) => addMoments(moments, x, y));
  const estimate = cosineOfMoments(moments);
  if (!(Math.abs(estimate) > STEEP)) return Math.acos(estimate);
  // The sine treats its two vectors differently, so they are put in an order of their own.
  const order = compare(pass);
  if (order === 0) return 0;
  const swapped: Pass = (visit) => pass((x, y, left, right) => visit(y, x, left, right));
  const acute = Math.asin(order < 0 ? sineOf(pass, moments.yy) : sineOf(swapped, moments.xx));
  return estimate > 0 ? acute : Math.PI - acute;
}

/** The angle between two vectors in radians, from 0 to π, accurate at both ends. It is NaN for a zero vector. */
export const Angular: Distance<'entrywise'> = /* @__PURE__ */ defineDistance({
  name: 'Angular',
  module: DISTANCES,
  laws: METRIC,
  scaling: { of: 'each', degree: 0 },
  form: /* @__PURE__ */ defineForm({
    term: 'products',
    outcome: 'cosine',
    finish: ({ sum }) => (Math.abs(1 - sum) <= STEEP ? Math.acos(1 - sum) : NaN),
    inverse: (angle) => 1 - Math.cos(Math.max(0, Math.min(angle, Math.PI))),
  }),
  measure: (a, b) => angle(passOver(a, b)),
  measureFloats: (x, y) => angle(passOverFloats(x, y)),
});
