import { NormkitError, type TypedArray } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { describe } from '@normkit/core/toolkit';

/** Binary data: a buffer, or the part of one that a `Uint8Array`, `Buffer` or `DataView` covers. */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/** `Uint8Array<ArrayBuffer>`, spelled so that TypeScript before 5.7 can read it. */
export type NewBytes = ReturnType<Uint8Array['slice']>;

/** The name of a built-in type, which unlike `instanceof` holds across realms. */
export function tagOf(value: unknown): string | undefined {
  return (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
}

/** Whether `value` is an `ArrayBuffer`, shared or not. */
export function isBuffer(value: unknown): value is ArrayBufferLike {
  return tagOf(value) === 'ArrayBuffer' || tagOf(value) === 'SharedArrayBuffer';
}

/** The same memory as a `Uint8Array`. */
export function bytesOf(source: Bytes): Uint8Array {
  if (source instanceof Uint8Array && source.length > 0) return source;
  if (ArrayBuffer.isView(source) || isBuffer(source)) {
    try {
      return isBuffer(source)
        ? new Uint8Array(source)
        : new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
    } catch (cause) {
      throw new NormkitError('BAD_VIEW', 'These bytes are detached: they were transferred. Transfer a copy.', {
        cause,
      });
    }
  }
  throw new NormkitError(
    'UNSUPPORTED_VALUE',
    `Expected bytes, not ${describe(source)}. Pass a Uint8Array, Buffer, ArrayBuffer or DataView.`,
  );
}

/** The same memory as a `DataView`. */
export function fieldsOf(bytes: ArrayBufferView): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Throws `TOO_LARGE` unless a result of `size` bytes can be had, before any work is done for it. */
export function checkRoom(size: number): void {
  // Memory that is never written to costs nothing, and no engine refuses less than this by its length alone.
  if (size > 2 ** 30)
    allocateArray(Uint8Array, size, 'the bytes', 'Work on smaller parts, or write a file with writeNpy.');
}

/** The constructor of a typed array. */
export interface ArrayType {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): TypedArray;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): TypedArray;
}

/** Bytes as an array of another type: a view where they are aligned and no copy is asked for. */
export function typedArrayOf(
  type: ArrayType,
  bytes: Uint8Array,
  start: number,
  size: number,
  copy = false,
): TypedArray {
  const [byteOffset, length] = [bytes.byteOffset + start, size / type.BYTES_PER_ELEMENT];
  if (!copy && byteOffset % type.BYTES_PER_ELEMENT === 0)
    return new type(bytes.buffer as ArrayBuffer, byteOffset, length);
  const data = allocateArray(type, length);
  bytesOf(data).set(bytes.subarray(start, start + size));
  return data;
}

/** The total size of some parts. */
export function byteLengthOf(parts: readonly ArrayBufferView[]): number {
  return parts.reduce((sum, part) => sum + part.byteLength, 0);
}

/** The parts one after another, in a buffer of their own. */
export function concatenate(parts: readonly ArrayBufferView[]): NewBytes {
  const whole = allocateArray(Uint8Array, byteLengthOf(parts));
  let at = 0;
  for (const part of parts) {
    whole.set(bytesOf(part), at);
    at += part.byteLength;
  }
  return whole;
}

const PIECE = 2 ** 24;

/** The bytes of `data` in consecutive pieces, since a `Float64Array` can outgrow the longest `Uint8Array`. */
export function* piecesOf(data: ArrayBufferView, size: number = PIECE): Generator<Uint8Array> {
  for (let at = 0; at < data.byteLength; at += size) {
    yield new Uint8Array(data.buffer, data.byteOffset + at, Math.min(size, data.byteLength - at));
  }
}

/** Bytes in memory or in a file, of which a parser reads only the small parts that it needs. */
export interface ByteSource {
  readonly size: number;
  /** Up to `length` bytes from `position`: fewer at the end. */
  read(position: number, length: number): Uint8Array;
}

/** A source over bytes in memory. */
export function sourceOf(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (position, length) => bytes.subarray(position, position + length) };
}
