import { type Norm, PNorm } from '@normkit/core';
import { checkPower } from '@normkit/core/toolkit';
import { renamed } from './support/renamed.js';

/** (Σ|x − y|^p)^(1/p), for any p > 0, Infinity included: the distance of `PNorm(p)`. */
export function Minkowski(p: number): Norm<'entrywise'> {
  checkPower('Minkowski', p);
  return renamed('Minkowski', PNorm(p));
}
