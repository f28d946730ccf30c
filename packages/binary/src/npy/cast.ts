// Converts elements to a dtype. Floats round to nearest; nothing else may change a value.

import type { Operand, TypedArray } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { ratioOf } from '@normkit/core/toolkit';
import { doesNotFit, doublesOf } from '../elements.js';
import { narrow } from '../narrow.js';
import { type Dtype, STORAGE } from './dtypes.js';

const WIDER = 'Choose a dtype that can';

/** The element if it is a whole number, exactly. */
function integerAt(x: Operand, position: number): number | bigint | undefined {
  const element = x.element(position);
  if (typeof element === 'bigint') return element;
  if (typeof element !== 'object') return Number.isInteger(Number(element)) ? Number(element) : undefined;
  const ratio = ratioOf(element);
  return ratio && ratio[0] % ratio[1] === 0n ? ratio[0] / ratio[1] : undefined;
}

function toIntegers(x: Operand, dtype: Dtype): TypedArray {
  const { type } = STORAGE[dtype];
  const data = allocateArray(type, x.size);
  const bits = dtype === 'bool' ? 1 : 8 * type.BYTES_PER_ELEMENT;
  const least = dtype.startsWith('int') ? -(2 ** (bits - 1)) : 0;
  const beyond = least + 2 ** bits;
  for (let position = 0; position < x.size; position++) {
    const integer = integerAt(x, position);
    if (integer === undefined || integer < least || integer >= beyond) throw doesNotFit(x, position, dtype, WIDER);
    data[position] = bits === 64 ? BigInt(integer) : Number(integer);
  }
  return data;
}

function toFloats(x: Operand, dtype: Dtype): TypedArray {
  const { type, parts } = STORAGE[dtype];
  const { data: doubles, complex } = doublesOf(x, parts === 2);
  for (let position = 0; complex && parts === 1; position++) {
    if (typeof x.value(position) !== 'number') throw doesNotFit(x, position, dtype, WIDER);
  }
  if (type === Float64Array) return doubles;
  return narrow(x, doubles, dtype === 'float16' ? dtype : 'float32', dtype, WIDER);
}

/** The elements of `x` in row-major order, as a file of this dtype stores them. */
export function cast(x: Operand, dtype: Dtype): TypedArray {
  return /^(float|complex)/.test(dtype) ? toFloats(x, dtype) : toIntegers(x, dtype);
}
