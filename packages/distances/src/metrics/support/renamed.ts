import { defineNorm, type Floats, type Norm } from '@normkit/core';
import { DISTANCES } from './description.js';

/** One of the core's p-norms, under the name by which it is known as a distance. */
export function renamed(name: string, norm: Norm<'entrywise'>): Norm<'entrywise'> {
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
