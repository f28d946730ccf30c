// Data as JSON, without losing NaN, bigints or typed arrays. Every object is tagged, so none can pose as another.
import { NormkitError, sparse } from '@normkit/core';
import { checkHeap, isSparse } from '@normkit/core/internal';
import { describe } from '@normkit/core/toolkit';

/** A value that `JSON.stringify` keeps as it is. */
export type Encoded = null | boolean | number | string | readonly Encoded[] | Tagged;

/** A value that JSON has no form for. */
export interface Tagged {
  readonly type: string;
  readonly value?: Encoded;
}

const TYPED_ARRAYS = [
  Float64Array,
  Float32Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  BigInt64Array,
  BigUint64Array,
];

function typedArrayNamed(name: string): (new (buffer: ArrayBuffer) => ArrayBufferView) | undefined {
  return TYPED_ARRAYS.find((type) => type.name === name);
}

function tooLong(cause: unknown): unknown {
  // A string that is too long has its own code in Buffer, and is a RangeError elsewhere, as is a stack that overflows.
  if (!(cause instanceof RangeError) && (cause as NodeJS.ErrnoException)?.code !== 'ERR_STRING_TOO_LONG') return cause;
  const message = 'Cannot send data of over 400 MB, or data that contains itself, to or from a worker. Send less.';
  return new NormkitError('TOO_LARGE', message, { cause });
}

/** Encoded data as text. Throws `TOO_LARGE` where no string can hold it. */
export function toJson(encoded: unknown): string {
  try {
    return JSON.stringify(encoded);
  } catch (cause) {
    throw tooLong(cause);
  }
}

/** Encodes plain data. `special` is offered every object first, and may give it a tag of its own. */
export function encode(value: unknown, special?: (value: object) => Tagged | undefined): Encoded {
  try {
    return encodeValue(value, special);
  } catch (cause) {
    throw tooLong(cause);
  }
}

function encodeValue(value: unknown, special?: (value: object) => Tagged | undefined): Encoded {
  if (value === null || typeof value === 'boolean' || typeof value === 'string') return value;
  if (value === undefined) return { type: 'undefined' };
  if (typeof value === 'bigint') return { type: 'bigint', value: String(value) };
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { type: 'number', value: '-0' };
    return Number.isFinite(value) ? value : { type: 'number', value: String(value) };
  }
  const encodeChild = (child: unknown): Encoded => encodeValue(child, special);
  if (Array.isArray(value)) {
    checkHeap(value.length, 0, 'a list for a worker', 'Use a typed array.');
    return Array.from(value, encodeChild);
  }
  if (ArrayBuffer.isView(value)) {
    const type = (value as Float64Array)[Symbol.toStringTag];
    const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
    if (typedArrayNamed(type)) return { type, value: bytes.toString('base64') };
  } else if (typeof value === 'object') {
    const tagged = special?.(value);
    if (tagged) return tagged;
    if ([Object.prototype, null].includes(Object.getPrototypeOf(value))) {
      return { type: 'object', value: Object.entries(value).map(encodeChild) };
    }
  }
  throw new NormkitError(
    'NOT_PORTABLE',
    `Cannot send ${describe(value)} to a worker. Use numbers, strings, arrays, tensors, plain objects and descriptors.`,
  );
}

/** Reverses {@link encode}. `special` is given the tags that are not its own. */
export function decode(encoded: Encoded, special?: (tagged: Tagged) => unknown): unknown {
  if (typeof encoded !== 'object' || encoded === null) return encoded;
  if (Array.isArray(encoded)) return encoded.map((child) => decode(child, special));
  const { type, value } = encoded as Tagged;
  if (type === 'undefined') return undefined;
  if (type === 'bigint') return BigInt(value as string);
  if (type === 'number') return Number(value);
  if (type === 'object') {
    const object = Object.fromEntries(decode(value as Encoded, special) as [string, unknown][]);
    return isSparse(object) ? sparse(object.shape, object) : object;
  }
  const Typed = typedArrayNamed(type);
  // Copied, since a Buffer may be an unaligned part of a larger one.
  if (Typed) return new Typed(new Uint8Array(Buffer.from(String(value), 'base64')).buffer);
  if (special) return special(encoded as Tagged);
  throw new NormkitError('WORKER_FAILED', `Cannot read data tagged ${describe(type)}. Run one version of normkit.`);
}
