import {
  norm as coreNorm,
  Euclidean,
  Frobenius,
  KNorm,
  MaxColumnSum,
  MaxRowSum,
  type Norm,
  NormkitError,
  PNorm,
  Spectral,
  Sum,
  Sup,
  type Value,
} from '@normkit/core';
import { describe } from '@normkit/core/toolkit';

export { apply } from '@normkit/core';

/** Algosim's names for its norms. */
export type Kind =
  'Euclidean' | 'Frobenius' | 'p' | 'max' | 'sum' | 'k' | 'max column sum' | 'max row sum' | 'spectral';

const DESCRIPTORS: Record<Kind, (param: number) => Norm> = {
  Euclidean: () => Euclidean,
  Frobenius: () => Frobenius,
  p: PNorm,
  max: () => Sup,
  sum: () => Sum,
  k: KNorm,
  'max column sum': () => MaxColumnSum,
  'max row sum': () => MaxRowSum,
  spectral: () => Spectral,
};

/**
 * Algosim's `norm`; `param` is the p of 'p' or the k of 'k'. A number gives its magnitude under every kind.
 * A vector is a column, which 'spectral' refuses.
 *
 * @example
 * norm([3, -4, 1], 'k', 2); // 7
 */
export function norm(x: Value, kind: Kind = 'Euclidean', param = 2): number {
  if (typeof kind === 'string' && Object.hasOwn(DESCRIPTORS, kind)) return coreNorm(x, DESCRIPTORS[kind](param));
  const kinds = Object.keys(DESCRIPTORS).join("', '");
  throw new NormkitError('BAD_PARAMETER', `The kind must be one of '${kinds}', not ${describe(kind)}.`);
}
