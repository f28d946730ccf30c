import { defineNorm } from '../define/define.js';
import { CORE } from '../define/make-descriptor.js';
import { checkNorm } from '../protocol/checks.js';
import type { Norm } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { operandOf } from '../read/operand-of.js';
import { denseGrid } from '../read/views/grid.js';
import { measureSlices } from '../reduce/slices.js';
import { NormkitError } from '../support/errors.js';
import { Sum, Sup } from './entrywise.js';

type VectorNorm = Norm<'entrywise' | 'vector' | 'columns'>;

const SHIFT = 0x1_0000_0000_0000_0000;

function nested(
  name: string,
  axis: number,
  inner: VectorNorm,
  outer: VectorNorm,
  parameters?: Norm[],
): Norm<'columns'> {
  const measure = (x: Expression): number => outer.measure(operandOf(measureSlices(inner, [axis], x)));
  return defineNorm({
    name,
    parameters,
    module: CORE,
    domain: 'columns',
    laws: { triangle: inner.laws.triangle && outer.laws.triangle },
    measure(x: Expression): number {
      const result = measure(x);
      // An inner norm may overflow where a weighted outer one would bring it back.
      if (result !== Infinity || outer.power !== undefined) return result;
      return SHIFT * measure(x.times(denseGrid([1 / SHIFT], []).fitTo(x.shape)));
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
