// `Weighted` of a distance that no norm induces.

import type { Floats } from '@normkit/kernels';
import type { DistanceExtras } from '../define/define.js';
import type { Distance } from '../protocol/descriptor.js';
import type { Operand } from '../protocol/operand.js';
import type { Tensor } from '../protocol/tensor.js';
import type { Expression } from '../read/expression.js';
import { operandOf } from '../read/operand-of.js';
import { packedTensor } from '../read/values/tensor.js';
import { SMALLEST_NORMAL } from '../read/values/wide.js';
import { gridOf } from '../read/views/grid.js';
import { sizeOf } from '../read/views/shape.js';
import { allocate } from '../support/allocate.js';
import { NormkitError } from '../support/errors.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { measureProducts, needsIntegers } from './products.js';
import { fitWeights } from './weights.js';

/** `inner` of the products of float vectors that fit a block, where rounded ones will do; otherwise undefined. */
function measureFloatProducts(inner: Distance, x: Floats, y: Floats, weights: Float64Array): number | undefined {
  const ofGaps = inner.scaling?.of === 'gaps';
  const first = borrow();
  const second = borrow();
  const [xs, ys] = [first.first(x.length), second.first(x.length)];
  let [gaps, sizes, fits] = [0, 0, true];
  for (let i = 0; i < xs.length; i++) {
    const a = ofGaps ? x[i] - y[i] : x[i];
    const b = ofGaps ? 0 : y[i];
    const weight = weights[i];
    xs[i] = a * weight;
    ys[i] = b * weight;
    gaps += Math.abs((a - b) * weight);
    sizes += Math.abs(xs[i]);
    if (Math.abs(xs[i]) < SMALLEST_NORMAL && a !== 0 && weight !== 0) fits = false;
    if (Math.abs(ys[i]) < SMALLEST_NORMAL && b !== 0 && weight !== 0) fits = false;
  }
  const willDo = fits && gaps + sizes < 1e300 && !needsIntegers(inner, gaps, sizes);
  const result = willDo ? inner.measureFloats?.(xs, ys) : undefined;
  release(second);
  release(first);
  return result;
}

/** 1 for each weight that is not zero, which is all that matters where pairs may be scaled freely. */
function maskOf({ data, shape, complex }: Tensor<Float64Array>): Tensor<Float64Array> {
  const mask = allocate(sizeOf(shape)).map(
    (_, i) => +(complex ? data[2 * i] !== 0 || data[2 * i + 1] !== 0 : data[i] !== 0),
  );
  return packedTensor(mask, shape);
}

/** How to measure `outer` between two values times `given`. */
export function weightedPair(
  outer: Distance,
  given: Tensor<Float64Array>,
): DistanceExtras & { measure(a: Operand, b: Operand): number } {
  // Weights upon weights are applied together, since a product by some of them may be out of range.
  let inner = outer;
  const layers = [given];
  for (; inner.formula?.kind === 'weighted'; inner = inner.formula.inner)
    layers.push(inner.formula.weights as Tensor<Float64Array>);
  const all = inner.scaling?.of === 'pairs' ? layers.map(maskOf) : layers;
  const grids = all.map(gridOf);
  const areOnes = all.every(({ data, complex }) => !complex && data.every((weight) => weight === 1));
  const [{ data, shape, complex }] = all;
  const isVector = all.length === 1 && !complex && shape.length === 1 && data.length <= BLOCK;
  const measure = (a: Operand, b: Operand): number => {
    const fitted = grids.map((grid) => fitWeights(grid, a.shape));
    return areOnes ? inner.measure(a, b) : measureProducts(inner, a as Expression, b as Expression, fitted);
  };
  const measureFloats = (x: Floats, y: Floats): number =>
    (x.length === data.length ? measureFloatProducts(inner, x, y, data) : undefined) ??
    measure(operandOf(x), operandOf(y));
  const measureSets = (): never => {
    throw new NormkitError('UNSUPPORTED_VALUE', 'A Set has no positions to weigh. Pass vectors of zeros and ones.');
  };
  return {
    scaling: inner.scaling,
    measure,
    ...(inner.measureFloats && isVector && { measureFloats }),
    ...(inner.measureSets && { measureSets }),
  };
}
