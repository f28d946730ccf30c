import type { Expression } from '../blocks/expression.js';
import type { Operand } from '../blocks/operand.js';
import { operandOf } from '../blocks/operand-of.js';
import { measureSlices } from '../blocks/slices.js';
import { NormkitError } from '../errors.js';
import { checkNorm } from './checks.js';
import { defineNorm } from './define.js';
import { CORE } from './descriptor.js';
import { Sum, Sup } from './entrywise.js';
import type { Norm } from './protocol.js';

type VectorNorm = Norm<'entrywise' | 'vector' | 'columns'>;

function nested(
  name: string,
  axis: number,
  inner: VectorNorm,
  outer: VectorNorm,
  parameters?: Norm[],
): Norm<'columns'> {
  return defineNorm({
    name,
    parameters,
    module: CORE,
    domain: 'columns',
    laws: { triangle: inner.laws.triangle && outer.laws.triangle },
    measure: (x: Operand) => outer.measure(operandOf(measureSlices(inner, [axis], x as Expression))),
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
