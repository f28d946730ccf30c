import { NormkitError, type Tensor, tensor, type Value } from '@normkit/core';
import { operandOf, showList } from '@normkit/core/toolkit';

/** The error for a parameter that `name` cannot take. */
export function badParameter(name: string, needs: string, found: string): NormkitError {
  return new NormkitError('BAD_PARAMETER', `${name} needs ${needs}, not ${found}.`);
}

/** A copy of a parameter that must be a real vector of `things`. */
export function checkedVector(name: string, value: Value, things: string): Float64Array {
  if (value === undefined) throw badParameter(name, `a vector of ${things}`, 'undefined');
  const { data, shape, complex } = operandOf(value).toTensor();
  if (complex) throw badParameter(name, `real ${things}`, 'complex ones');
  if (shape.length === 1 || (shape.length === 2 && shape.includes(1))) return data;
  throw badParameter(name, `a vector of ${things}`, `shape ${showList(shape)}`);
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
