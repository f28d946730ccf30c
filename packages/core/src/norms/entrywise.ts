import type { Floats } from '@normkit/kernels';
import { defineNorm } from '../define/define.js';
import { CORE, makeDescriptor } from '../define/make-descriptor.js';
import { checkPower } from '../protocol/checks.js';
import type { Formula, Norm } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { magnitudeOf } from '../read/values/elements.js';
import { fold } from '../reduce/fold.js';
import { differenceOf } from '../reduce/operands.js';
import { euclideanNorm, kernelPower, powerNorm, powerReduction } from '../reduce/power-sum.js';
import { asRealParts } from '../reduce/sizes.js';

function powerDescriptor(
  name: string,
  power: number,
  formula?: Formula,
  parameters?: readonly number[],
): Norm<'entrywise'> {
  const p = kernelPower(power);
  const reduction = powerReduction(p);
  const term = p === 1 ? 'magnitudes' : p === 2 ? 'squares' : p === Infinity ? 'largest' : undefined;
  const measureFloats =
    p === 2
      ? euclideanNorm
      : (x: Floats, y?: Floats): number => (x.length === 1 ? Math.abs(x[0] - (y?.[0] ?? 0)) : powerNorm(p, x, y));
  return makeDescriptor('norm', {
    name,
    parameters,
    module: CORE,
    laws: { triangle: p >= 1 },
    power: p,
    formula,
    reduction,
    measure(a, b): number {
      const x = differenceOf(a, b);
      // A power and its root would each round; a lone element is its own answer.
      if (x.size === 1) return magnitudeOf(x.scalar(0));
      return reduction.finish(fold(reduction, reduction.start(), (p === 2 && asRealParts(x)) || x));
    },
    measureFloats: Object.assign(measureFloats, { fromSum: term && { term, finish: p === 2 ? Math.sqrt : undefined } }),
  });
}

const ROOT_OF_SQUARES: Formula = { kind: 'sum', term: 'squaredGap', finish: 'root' };

/** The root of the sum of squared magnitudes, at any rank. The default everywhere. */
export const Euclidean: Norm<'entrywise'> = /* @__PURE__ */ powerDescriptor('Euclidean', 2, ROOT_OF_SQUARES);

/** {@link Euclidean} under the name it has for matrices. */
export const Frobenius: Norm<'entrywise'> = /* @__PURE__ */ powerDescriptor('Frobenius', 2, ROOT_OF_SQUARES);

/** The sum of magnitudes. */
export const Sum: Norm<'entrywise'> = /* @__PURE__ */ powerDescriptor('Sum', 1, { kind: 'sum', term: 'gap' });

/** The largest magnitude. */
export const Sup: Norm<'entrywise'> = /* @__PURE__ */ powerDescriptor('Sup', Infinity);

/** (Σ|x|^p)^(1/p), for any p > 0, Infinity included. Below p = 1 the triangle inequality does not hold. */
export function PNorm(p: number): Norm<'entrywise'> {
  checkPower('PNorm', p);
  return powerDescriptor('PNorm', p, undefined, [p]);
}

/** The magnitude of a scalar. It is how every container measures its elements. */
export const Abs: Norm<'scalar'> = /* @__PURE__ */ defineNorm({
  name: 'Abs',
  module: CORE,
  domain: 'scalar',
  formula: { kind: 'largest', count: 1 },
  measure: (x: Expression): number => magnitudeOf(x.scalar(0)),
});
