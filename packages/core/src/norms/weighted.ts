import type { Floats } from '@normkit/kernels';
import { defineDistance, defineNorm, type NormExtras } from '../define/define.js';
import { CORE, type Description } from '../define/make-descriptor.js';
import { checkDistance } from '../protocol/checks.js';
import type { Distance, Domain, Norm } from '../protocol/descriptor.js';
import type { Operand } from '../protocol/operand.js';
import type { Tensor } from '../protocol/tensor.js';
import type { Value } from '../protocol/values.js';
import type { Expression } from '../read/expression.js';
import { operandOf } from '../read/operand-of.js';
import { gridOf } from '../read/views/grid.js';
import { reducing } from '../reduce/each-row.js';
import { foldWeighted, measureWeighted, weightedLength } from '../reduce/fold-weighted.js';
import { differenceOf } from '../reduce/operands.js';
import { BLOCK } from '../support/scratch.js';
import { weightedPair } from './weighted-pair.js';
import { copyWeights, fitWeights } from './weights.js';

function weightedNorm(inner: Norm, copy: Tensor<Float64Array>): NormExtras & { measure(x: Operand): number } {
  const grid = gridOf(copy);
  const { reduction } = inner;
  const { data, shape } = copy;
  // Without the triangle inequality, products too small for a double can still count.
  const onKernels =
    reduction && !reduction.stepOperands && inner.laws.triangle && !copy.complex && shape.length > 0 && data.length > 1;
  const measure = (x: Expression): number => {
    const fitted = fitWeights(grid, x.shape);
    const direct = onKernels && !x.sparse && x.weights.length === 0 ? foldWeighted(reduction, x, data) : undefined;
    return direct ?? inner.measure(x.times(fitted));
  };
  const measureProducts = inner.measureFloats ?? reducing(inner);
  const measureDirectly = (x: Floats, y: Floats | undefined): number | undefined =>
    (inner.power === 2 ? weightedLength(x, y, data) : undefined) ??
    (x.length <= BLOCK ? measureWeighted(measureProducts, x, y, data) : undefined);
  const measureFloats = (x: Floats, y: Floats | undefined): number =>
    (x.length === data.length ? measureDirectly(x, y) : undefined) ??
    measure(differenceOf(operandOf(x), y && operandOf(y)));
  return { measure, ...(onKernels && shape.length === 1 && { measureFloats }) };
}

/**
 * The norm `inner` of the elementwise product with `weights`, which are copied. They are finite, and either
 * one scalar or of the shape that is measured: with `axis`, that of the reduced axes in the order given.
 */
export function Weighted<D extends Domain>(inner: Norm<D>, weights: Value): Norm<D>;
/** The distance `inner` between the two elementwise products with `weights`. */
export function Weighted<D extends Domain>(inner: Distance<D>, weights: Value): Distance<D>;
export function Weighted(inner: Distance, weights: Value): Distance {
  checkDistance(inner);
  const copy = copyWeights(weights);
  const description: Description<Domain> = {
    name: 'Weighted',
    parameters: [inner, copy],
    module: CORE,
    domain: inner.domain,
    laws: inner.laws,
    formula: { kind: 'weighted', inner, weights: copy },
  };
  return inner.kind === 'norm'
    ? defineNorm({ ...description, ...weightedNorm(inner as Norm, copy) })
    : defineDistance({ ...description, ...weightedPair(inner, copy) });
}
