import type { Tensor } from '@normkit/core';
import { allocate, operandOf } from '@normkit/core/toolkit';
import { type OnnxTensor, type TensorClass, tagOf } from './host.js';

/** The tensor type and the buffer for a result's data. */
function storageFor(result: Tensor): [type: string, data: ArrayLike<unknown>] {
  const { data, complex } = result;
  const type = /(Float(32|64)|Int\d+|Uint\d+)Array$/.exec(tagOf(data) ?? '')?.[1].toLowerCase();
  if (type && !complex) return [type, data];
  if (Array.isArray(data) && data.length > 0 && data.every((element) => typeof element === 'boolean')) {
    return ['bool', Uint8Array.from(data, Number)];
  }
  // Reading through the core refuses complex numbers and strings, which a tensor would store as NaN.
  const operand = operandOf(result);
  const reals = allocate(operand.size);
  operand.read(0, reals);
  return ['float64', reals];
}

/** A tensor of the template's class, of the type that the result's data has. */
export function build(template: OnnxTensor, result: Tensor): OnnxTensor {
  return new (template.constructor as TensorClass)(...storageFor(result), [...result.shape]);
}
