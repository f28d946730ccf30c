import { defineNorm, type Floats, type Norm, PNorm, Sum, Sup } from '@normkit/core';
import { checkPower } from '@normkit/core/toolkit';
import { DISTANCES } from './support/description.js';

function renamed(name: string, norm: Norm<'entrywise'>): Norm<'entrywise'> {
  return defineNorm({
    ...norm.reduction,
    name,
    module: DISTANCES,
    parameters: norm.parameters,
    laws: norm.laws,
    power: norm.power,
    measure: norm.measure,
    measureFloats: norm.measureFloats as (x: Floats, y: Floats | undefined) => number,
  });
}

/** Σ|x − y|: the distance of the `Sum` norm, and SciPy's `cityblock`. */
export const Manhattan: Norm<'entrywise'> = /* @__PURE__ */ renamed('Manhattan', Sum);

/** max |x − y|: the distance of the `Sup` norm. */
export const Chebyshev: Norm<'entrywise'> = /* @__PURE__ */ renamed('Chebyshev', Sup);

/** (Σ|x − y|^p)^(1/p), for any p > 0, Infinity included: the distance of `PNorm(p)`. */
export function Minkowski(p: number): Norm<'entrywise'> {
  checkPower('Minkowski', p);
  return renamed('Minkowski', PNorm(p));
}
