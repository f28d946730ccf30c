import { NormkitError, type Tensor, tensor } from '@normkit/core';

/** The error for a parameter that `name` cannot take. */
export function badParameter(name: string, needs: string, found: string): NormkitError {
  return new NormkitError('BAD_PARAMETER', `${name} needs ${needs}, not ${found}.`);
}

/** A frozen tensor over a copy of `data`, to publish as a parameter: changing it cannot change the metric. */
export function published(data: Float64Array, shape: readonly number[]): Tensor<Float64Array> {
  return tensor(data.slice(), shape);
}

/** Throws `SHAPE_MISMATCH` unless a point has the `expected` number of coordinates. */
export function checkDimension(name: string, expected: number, found: number): void {
  if (found === expected) return;
  throw new NormkitError(
    'SHAPE_MISMATCH',
    `This ${name} measures points of shape [${expected}], not [${found}]. Give it points of that length.`,
  );
}
