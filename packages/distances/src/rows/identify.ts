import type { Distance } from '@normkit/core';
import { DISTANCES } from '../metrics/support/description.js';

/** The name under which this package exports a metric, or its factory. A user's own may have any name. */
export function builtInName({ module, name }: Distance): string | undefined {
  return module === DISTANCES ? name : undefined;
}

/** Whether two descriptors are certain to be the same metric, such as two results of `Minkowski(1)`. */
export function areSame(first: Distance, second: Distance): boolean {
  return first === second || (first.power !== undefined && first.power === second.power);
}

const BLIND_TO_ZEROS: readonly (string | undefined)[] = ['SquaredEuclidean', 'Cosine', 'Angular', 'NegativeDot'];

/** Whether dropping the columns in which both points are zero leaves their distance as it is. */
export function ignoresZeros(metric: Distance): boolean {
  if (metric.reduction?.ignoresZeros) return true;
  return metric.power !== undefined || BLIND_TO_ZEROS.includes(builtInName(metric));
}
