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

const LONG_DOUBLE = 'Its layout depends on the machine that saved it; save it with astype';
const AS_TEXT = 'To read it as text, pass { strings: true } to decodeNpy, decodeNpz, readNpy or readNpz';
const WIDEN = "the file does not say. Save it with astype('float32')";

const REFUSED: readonly (readonly [code: RegExp, name: string, remedy: string])[] = [
  [/^O/, 'an object array', 'Those are pickled Python. Save numbers with astype(float), and text with astype(str)'],
  [/^U/, 'a string array', AS_TEXT],
  [/^[Sa]\d/, 'a byte string array', AS_TEXT],
  [/^\[/, 'a structured array', "Save each field of the records as an array of its own, such as x['field']"],
  [/^V2$/, 'an array of 2-byte voids', `It is probably bfloat16 from ml_dtypes, but ${WIDEN}`],
  [/^[Vf]1$/, 'an array of 1-byte voids or floats', `It is probably a float8 or int4 from ml_dtypes, but ${WIDEN}`],
  [/^V/, 'a void array', 'Its bytes have no type. Save it as numbers, with view(dtype)'],
  [/^M/, 'a datetime array', "Save it with astype('int64')"],
  [/^m/, 'a timedelta array', "Save it with astype('int64')"],
  [/^(f1[26]|g)$/, 'a longdouble array', `${LONG_DOUBLE}(float)`],
  [/^(c24|c32|G)$/, 'a complex longdouble array', `${LONG_DOUBLE}(complex)`],
];

/** The error for an array of a type that is not read. A structured one is given as the list of its fields' names. */
export function unsupportedDtype(descr: string): NormkitError {
  const code = descr.replace(/^[<>|=]/, '');
  const [, name = 'an array of this type', remedy = `The types are: ${DTYPES.join(', ')}`] =
    REFUSED.find(([pattern]) => pattern.test(code)) ?? [];
  const shown = code[0] === '[' ? `fields ${descr}` : `dtype ${JSON.stringify(descr)}`;
  return new NormkitError('UNSUPPORTED_DTYPE', `Cannot read ${name} (${shown}). ${remedy}.`);
}

// NumPy reads these too, and other writers use them. A C long has 64 bits, as on Linux and macOS.
const OTHER_SPELLINGS: Readonly<Record<Dtype, string>> = {
  bool: '? bool_',
  int8: 'b byte',
  int16: 'h short',
  int32: 'i intc',
  int64: 'l q n p int int_ intp long longlong',
  uint8: 'B ubyte',
  uint16: 'H ushort',
  uint32: 'I uintc',
  uint64: 'L Q N P uint uintp ulong ulonglong',
  float16: 'e half',
  float32: 'f single',
  float64: 'd double float',
  complex64: 'F csingle',
  complex128: 'D cdouble complex',
};

function listDescrs(): Map<string, Dtype> {
  const descrs = new Map<string, Dtype>();
  for (const dtype of DTYPES) {
    for (const code of [STORAGE[dtype].code, dtype, ...OTHER_SPELLINGS[dtype].split(' ')]) {
      for (const order of ['<', '>', '|', '=', '']) descrs.set(order + code, dtype);
    }
  }
  return descrs;
}

const BY_DESCR = /* @__PURE__ */ listDescrs();

/** The dtype of a header's `descr`, such as `<f8`. */
export function dtypeOf(descr: string): Dtype {
  const known = BY_DESCR.get(descr);
  if (known) return known;
  throw unsupportedDtype(descr);
}

/** How a text array's elements lie in a file: each is padded with NULs to one length. */
export interface TextType {
  readonly characters: number;
  /** 4 for UTF-32, and 1 for a byte string. */
  readonly characterBytes: 1 | 4;
}

/** The type of a `descr` such as `<U8` or `|S8`; undefined for any other. */
export function textTypeOf(descr: string): TextType | undefined {
  const match = /^[<>|=]?([USa])(\d+)$/.exec(descr);
  return match ? { characters: Number(match[2]), characterBytes: match[1] === 'U' ? 4 : 1 } : undefined;
}
