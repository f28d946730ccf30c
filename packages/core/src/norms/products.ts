// A distance that no norm induces, between two elementwise products. Rounding those to doubles would make close
// points cancel and extreme ones overflow; the way round that depends on how the distance responds to scaling.

import type { Distance } from '../protocol/descriptor.js';
import type { Ratio } from '../protocol/element.js';
import { Expression } from '../read/expression.js';
import { ratioOf } from '../read/values/arithmetic.js';
import { magnitudeOf } from '../read/values/elements.js';
import { denseGrid, type Grid, gridOf } from '../read/views/grid.js';
import { rowMajorStrides } from '../read/views/shape.js';
import { differenceOf } from '../reduce/operands.js';
import { shifted } from '../reduce/rescale.js';
import { exponentOf, scaled } from '../support/rounding.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { Sum, Sup } from './entrywise.js';

// Points nearer than this share of their size lose more than a few digits to the rounding of their products.
const CLOSE = 2 ** -8;

/** The powers of two by which a value can be multiplied without an element leaving the range, least and most. */
type Room = readonly [least: number, most: number];

const weighed = (x: Expression, weights: readonly Grid[]): Expression =>
  weights.reduce((product, each) => product.times(each), x);

/** Whether every product is a normal double or a true zero. */
function isInRange(x: Expression): boolean {
  const scratch = borrow();
  let fits = !x.sparse;
  for (let at = 0; fits && at < x.size; at += BLOCK) fits = x.gather(at, scratch.first(Math.min(BLOCK, x.size - at)));
  release(scratch);
  return fits;
}

function roomOf(...values: Expression[]): Room {
  let [least, most] = [-Infinity, Infinity];
  for (const x of values) {
    x.forEachStored((position) => {
      const [scalar, exponent] = x.wide(position);
      const size = magnitudeOf(scalar);
      if (!(size > 0 && size < Infinity)) return;
      least = Math.max(least, -1000 - exponent - exponentOf(size));
      most = Math.min(most, 1000 - exponent);
    });
  }
  return [least, most];
}

/** The shift in `room` that is nearest to `wanted`. Where none suits all elements, the largest are kept. */
const nearestIn = ([least, most]: Room, wanted: number): number => Math.min(Math.max(wanted, least), most);

/** The real products times `2^shift`, as big integers, whose differences the core takes exactly. */
function asIntegers(x: Expression, weights: readonly Grid[], shift: number): Expression {
  const strides = rowMajorStrides(x.shape);
  const get = (index: readonly number[]): bigint => {
    const position = index.reduce((sum, i, axis) => sum + i * strides[axis], 0);
    const [a, b] = ratioOf(x.element(position)) ?? (ratioOf(x.real(position)) as Ratio);
    const [c, d] = weights
      .map((grid) => ratioOf(grid.element(position)) as Ratio)
      .reduce(([e, f], [g, h]) => [e * g, f * h]);
    return ((a * c) << BigInt(Math.max(shift, 0))) / ((b * d) << BigInt(Math.max(-shift, 0)));
  };
  return new Expression(gridOf({ layout: 'getter', shape: x.shape, get }));
}

function isReal(x: Expression): boolean {
  let real = true;
  x.forEachStored((position) => {
    real &&= typeof x.scalar(position) === 'number';
  });
  return real;
}

/** Whether `inner` can be given exact elements, and needs them where the gaps are this small beside the values. */
export function needsIntegers({ reduction, scaling }: Distance, gaps: number, sizes: number): boolean {
  // Gaps smaller still are those of small elements, which the integers would cut off.
  const areClose = gaps > 1e-110 * sizes && gaps < CLOSE * sizes;
  return areClose && scaling?.of === 'both' && reduction?.stepElements !== undefined;
}

function measureTogether(
  inner: Distance,
  degree: number,
  a: Expression,
  b: Expression,
  weights: readonly Grid[],
): number {
  const [x, y] = [weighed(a, weights), weighed(b, weights)];
  const shift = isInRange(x) && isInRange(y) ? 0 : nearestIn(roomOf(x, y), 0);
  const [first, second] = [shifted(x, shift), shifted(y, shift)];
  const gaps = Sum.measure(shifted(weighed(differenceOf(a, b), weights), shift));
  const sizes = Sum.measure(first);
  if (!(needsIntegers(inner, gaps, sizes) && sizes < Infinity && isReal(x) && isReal(y))) {
    return scaled(inner.measure(first, second), -degree * shift);
  }
  // The largest get 480 bits, whose squares still fit a double.
  const wide = shift + 480 - exponentOf(Sup.measure(first));
  return scaled(inner.measure(asIntegers(a, weights, wide), asIntegers(b, weights, wide)), -degree * wide);
}

function measureApart(inner: Distance, degree: number, x: Expression, y: Expression): number {
  if (isInRange(x) && isInRange(y)) return inner.measure(x, y);
  const [xRoom, yRoom] = [roomOf(x), roomOf(y)];
  // As far as they can, the shifts cancel, which keeps the result itself in range.
  const yShift = nearestIn(yRoom, -nearestIn(xRoom, 0));
  const xShift = nearestIn(xRoom, -yShift);
  return scaled(inner.measure(shifted(x, xShift), shifted(y, yShift)), -degree * (xShift + yShift));
}

/** The distance `inner` from `a` to `b`, each times all the `weights`. */
export function measureProducts(inner: Distance, a: Expression, b: Expression, weights: readonly Grid[]): number {
  const { scaling } = inner;
  switch (scaling?.of) {
    case 'gaps':
      return inner.measure(weighed(differenceOf(a, b), weights), new Expression(denseGrid([0], []).fitTo(a.shape)));
    case 'both':
      return measureTogether(inner, scaling.degree, a, b, weights);
    case 'each':
      return measureApart(inner, scaling.degree, weighed(a, weights), weighed(b, weights));
    default:
      return inner.measure(weighed(a, weights), weighed(b, weights));
  }
}
