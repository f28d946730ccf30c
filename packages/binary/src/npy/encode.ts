import type { Operand, TypedArray, Value, View } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { checkOptions, storageTypeOf } from '@normkit/core/toolkit';
import { checkRoom, concatenate, type NewBytes } from '../bytes.js';
import { isInterleaved, readable } from '../elements.js';
import { badOption } from '../errors.js';
import { copyRowMajor, gaplessData } from '../row-major.js';
import { cast } from './cast.js';
import { DTYPES, type Dtype, itemBytes, STORAGE } from './dtypes.js';
import { encodeHeader } from './header.js';

/** How to write a `.npy` file. */
export interface NpyOptions {
  /** The type to store; by default, that of the data. An element that it cannot hold is an error. */
  readonly dtype?: Dtype | undefined;
}

/** The dtype of typed storage. */
function storedDtype(view: View): Dtype | undefined {
  const name = storageTypeOf(view)?.name.replace('Clamped', '');
  const parts = isInterleaved(view) ? 2 : 1;
  if (name === 'Float16Array') return parts === 1 ? 'float16' : 'complex64';
  return DTYPES.find((dtype) => STORAGE[dtype].type.name === name && STORAGE[dtype].parts === parts);
}

/** The dtype for untyped storage, going by the kinds of its elements. */
function elementsDtype(x: Operand): Dtype {
  const seen = { boolean: false, signed: false, unsigned: false, real: false, complex: false };
  x.forEachStored((position) => {
    const element = x.element(position);
    if (typeof element === 'boolean') seen.boolean = true;
    else if (typeof element === 'bigint') seen[element < 2 ** 63 ? 'signed' : 'unsigned'] = true;
    else if (typeof element === 'number' || typeof x.value(position) === 'number') seen.real = true;
    else seen.complex = true;
  });
  if (seen.complex) return 'complex128';
  if (seen.real) return 'float64';
  if (seen.unsigned) return 'uint64';
  if (seen.signed) return 'int64';
  return seen.boolean ? 'bool' : 'float64';
}

/** The two dtypes that no typed array stands for, where the value says that it has one and its storage agrees. */
function declaredDtype(value: unknown, stored: Dtype | undefined): Dtype | undefined {
  const declared = String((value as { dtype?: unknown }).dtype);
  if (declared === 'bool') return stored === 'uint8' ? declared : undefined;
  return declared === 'float16' && (stored ?? 'float32') === 'float32' ? declared : undefined;
}

/** Throws `TOO_LARGE` where no scan of the elements is needed to tell that the data cannot be built. */
function checkSize(x: Operand, dtype: Dtype | undefined, inMemory: boolean): void {
  if (x.size === 0) return;
  // Only booleans can do with less than 8 bytes, unless a dtype is given.
  const least = dtype ?? (x.sparse || typeof x.element(0) === 'boolean' ? 'bool' : 'float64');
  if (inMemory) checkRoom(x.size * itemBytes(least));
  else if (dtype === undefined && x.size > 2 ** 27) allocateArray(STORAGE[least].type, x.size);
}

/**
 * A `.npy` file as its header and its data, which may be the value's own storage.
 * `inMemory` says that they are to be joined, which bounds their size more tightly.
 */
export function npyParts(
  value: Value,
  wanted: Dtype | undefined,
  inMemory: boolean,
): [header: Uint8Array, data: TypedArray] {
  if (wanted !== undefined && !DTYPES.includes(wanted)) throw badOption('dtype', `one of ${DTYPES.join(', ')}`, wanted);
  const { view, x } = readable(value);
  const stored = storedDtype(view);
  const known = wanted ?? declaredDtype(value, stored) ?? stored ?? (isInterleaved(view) ? 'complex128' : undefined);
  checkSize(x, known, inMemory);
  const dtype = known ?? elementsDtype(x);
  if (dtype !== known) checkSize(x, dtype, inMemory);
  const header = encodeHeader(dtype, x.shape);
  const { type, parts } = STORAGE[dtype];
  // Complex halves have no dtype of their own, so they are widened.
  const hasSameBits =
    dtype === stored &&
    view.layout === 'strided' &&
    (view.data as TypedArray).BYTES_PER_ELEMENT === type.BYTES_PER_ELEMENT;
  if (!hasSameBits) return [header, cast(x, dtype)];
  let data = gaplessData(view);
  if (data === undefined) {
    data = allocateArray(type, x.size * parts);
    copyRowMajor(view, data);
  }
  return [header, data];
}

/**
 * The bytes of a `.npy` file, row-major and little endian, for any value that normkit can measure.
 *
 * @example
 * encodeNpy([[1, 2], [3, 4]], { dtype: 'float32' });
 */
export function encodeNpy(x: Value, options?: NpyOptions): NewBytes {
  checkOptions(options, ['dtype']);
  return concatenate(npyParts(x, options?.dtype, true));
}
