import { defineNorm } from '../define/define.js';
import { CORE } from '../define/make-descriptor.js';
import { checkNorm } from '../protocol/checks.js';
import type { Norm } from '../protocol/descriptor.js';
import { Expression } from '../read/expression.js';
import { expressionOf } from '../read/operand-of.js';
import { SMALLEST_NORMAL } from '../read/values/wide.js';
import { denseGrid } from '../read/views/grid.js';
import { factorsOf, measureWide } from '../reduce/rescale.js';
import { measureSlices } from '../reduce/slices.js';
import { allocate } from '../support/allocate.js';
import { NormkitError } from '../support/errors.js';
import { scaled } from '../support/rounding.js';
import { Sum, Sup } from './entrywise.js';

type VectorNorm = Norm<'entrywise' | 'vector' | 'columns'>;

/** The `norms` of the slices along `axis`, with each that left the range of doubles found again as a product. */
function widened(inner: Norm, axis: number, x: Expression, norms: Float64Array): Expression {
  const slices = x.permute([1 - axis, axis]);
  const factors: Float64Array[] = [];
  let largest: Float64Array | undefined;
  const isZero = (slice: number): boolean => {
    if (inner.power !== undefined && x.weights.length === 0) return true;
    largest ??= measureSlices(Sup, [axis], new Expression(x.a, x.b));
    return largest[slice] === 0;
  };
  for (let i = 0; i < norms.length; i++) {
    if (!(norms[i] === Infinity || (norms[i] === 0 ? !isZero(i) : norms[i] < SMALLEST_NORMAL))) continue;
    const [value, exponent] = measureWide(inner.measure, slices.slice(i), norms[i]);
    norms[i] = value;
    for (const [k, factor] of factorsOf(exponent).entries()) {
      factors[k] ??= allocate(norms.length).fill(1);
      factors[k][i] = factor;
    }
  }
  return factors.reduce((product, each) => product.times(denseGrid(each, [each.length])), expressionOf(norms));
}

function nested(name: string, axis: 0 | 1, inner: VectorNorm, outer: VectorNorm, parameters?: Norm[]): Norm<'columns'> {
  return defineNorm({
    name,
    parameters,
    module: CORE,
    domain: 'columns',
    laws: { triangle: inner.laws.triangle && outer.laws.triangle },
    formula: { kind: 'nested', inner, outer, axis },
    measure(x: Expression): number {
      const norms = measureSlices(inner, [axis], x);
      if ((outer.power ?? 0) >= 1) {
        // Such a norm is no smaller than any element, and beside this much no underflow shows.
        const result = outer.measure(expressionOf(norms));
        if (!(result < 1e-280)) return result;
      }
      const wide = widened(inner, axis, x, norms);
      const result = outer.measure(wide);
      // A norm such as a mean may be finite although an element is not.
      return result === Infinity ? scaled(...measureWide(outer.measure, wide, result)) : result;
    },
  });
}

/** The largest sum of magnitudes in a column: the induced 1-norm. A vector is one column. */
export const MaxColumnSum: Norm<'columns'> = /* @__PURE__ */ nested('MaxColumnSum', 0, Sum, Sup);

/** The largest sum of magnitudes in a row: the induced ∞-norm. A vector is one column. */
export const MaxRowSum: Norm<'columns'> = /* @__PURE__ */ nested('MaxRowSum', 1, Sum, Sup);

/** The `outer` norm of the columns' `inner` norms. A vector is one column. */
export function Mixed(inner: VectorNorm, outer: VectorNorm): Norm<'columns'> {
  for (const part of [inner, outer] as Norm[]) {
    checkNorm(part);
    if (part.domain === 'matrix' || part.domain === 'scalar') {
      throw new NormkitError('BAD_PARAMETER', `Mixed needs norms that measure a vector, which ${part.name} does not.`);
    }
  }
  return nested('Mixed', 0, inner, outer, [inner, outer]);
}
