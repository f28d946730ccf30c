import { NormkitError } from '@normkit/core';
import type { ArrayType } from '../bytes.js';

/** The NumPy types that can be read and written. */
export type Dtype =
  | 'bool'
  | 'int8'
  | 'int16'
  | 'int32'
  | 'int64'
  | 'uint8'
  | 'uint16'
  | 'uint32'
  | 'uint64'
  | 'float16'
  | 'float32'
  | 'float64'
  | 'complex64'
  | 'complex128';

/** How a dtype lies in a file. */
export interface Storage {
  /** NumPy's code, without its byte order. */
  readonly code: string;
  /** The array that holds the file's bits. */
  readonly type: ArrayType;
  /** The entries of that array per element. */
  readonly parts: 1 | 2;
}

/** The storage of each dtype. */
export const STORAGE: Readonly<Record<Dtype, Storage>> = {
  float64: { code: 'f8', type: Float64Array, parts: 1 },
  float32: { code: 'f4', type: Float32Array, parts: 1 },
  int8: { code: 'i1', type: Int8Array, parts: 1 },
  int16: { code: 'i2', type: Int16Array, parts: 1 },
  int32: { code: 'i4', type: Int32Array, parts: 1 },
  int64: { code: 'i8', type: BigInt64Array, parts: 1 },
  uint8: { code: 'u1', type: Uint8Array, parts: 1 },
  uint16: { code: 'u2', type: Uint16Array, parts: 1 },
  uint32: { code: 'u4', type: Uint32Array, parts: 1 },
  uint64: { code: 'u8', type: BigUint64Array, parts: 1 },
  complex64: { code: 'c8', type: Float32Array, parts: 2 },
  complex128: { code: 'c16', type: Float64Array, parts: 2 },
  // These two come last, so that a search by array type finds the array's own dtype first.
  float16: { code: 'f2', type: Uint16Array, parts: 1 },
  bool: { code: 'b1', type: Uint8Array, parts: 1 },
};

/** Every dtype. */
export const DTYPES = /* @__PURE__ */ Object.keys(STORAGE) as readonly Dtype[];

/** The bytes of one element. */
export function itemBytes(dtype: Dtype): number {
  const { type, parts } = STORAGE[dtype];
  return type.BYTES_PER_ELEMENT * parts;
}

const CAST = 'Save it as numbers, with astype(float)';
const LONG_DOUBLE = 'Its layout depends on the machine that saved it; save it with astype';

const REFUSED: Readonly<Record<string, readonly [name: string, remedy: string]>> = {
  O: ['an object array', `Those are pickled Python. ${CAST}`],
  U: ['a string array', CAST],
  S: ['a byte string array', CAST],
  V: ['a structured or void array', 'Save each field as an array of its own'],
  M: ['a datetime array', "Save it with astype('int64')"],
  m: ['a timedelta array', "Save it with astype('int64')"],
  f: ['a longdouble array', `${LONG_DOUBLE}(float)`],
  c: ['a complex longdouble array', `${LONG_DOUBLE}(complex)`],
};

/** The error for an array of a kind that is not read, given as its letter in NumPy. */
export function unsupportedDtype(kind: string, descr: string): NormkitError {
  const [name, remedy] = REFUSED[kind] ?? ['an array of this type', `The types are: ${DTYPES.join(', ')}`];
  return new NormkitError('UNSUPPORTED_DTYPE', `Cannot read ${name} (dtype ${descr.slice(0, 60)}). ${remedy}.`);
}

function listDescrs(): Map<string, Dtype> {
  const orders = ['<', '>', '|', '=', ''];
  return new Map(DTYPES.flatMap((dtype) => orders.map((order) => [order + STORAGE[dtype].code, dtype] as const)));
}

const BY_DESCR = /* @__PURE__ */ listDescrs();

/** The dtype of a header's `descr`, such as `<f8`. */
export function dtypeOf(descr: string): Dtype {
  const known = BY_DESCR.get(descr);
  if (known) return known;
  const code = descr.replace(/^[<>|=]/, '');
  const isUnknownFloat = /^[fc](?!(12|16|24|32)$)/.test(code);
  throw unsupportedDtype(isUnknownFloat ? '' : code[0], JSON.stringify(descr));
}
