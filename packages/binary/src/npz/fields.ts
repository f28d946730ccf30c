// Reads parts of an archive at positions that the archive itself gives, and which may be wrong.
import { NormkitError } from '@normkit/core';
import { type ByteSource, fieldsOf } from '../bytes.js';

/** The error for an archive that contradicts itself. */
export function damaged(fault: string): NormkitError {
  return new NormkitError('BAD_FORMAT', `The archive is damaged: ${fault}. Copy or save it again.`);
}

/** An unsigned 64-bit field. */
export const uint64 = (fields: DataView, at: number): number => Number(fields.getBigUint64(at, true));

const isInside = (source: ByteSource, position: number, length: number): boolean =>
  position >= 0 && position + length <= source.size;

/** Throws unless `length` bytes from `position` lie inside the source. */
export function checkInside(source: ByteSource, position: number, length: number): void {
  if (isInside(source, position, length)) return;
  throw damaged(`it points to ${length} bytes at ${position}, but has ${source.size}`);
}

/** Exactly `length` bytes, which must lie inside the source. */
export function part(source: ByteSource, position: number, length: number): Uint8Array {
  checkInside(source, position, length);
  return source.read(position, length);
}

/** The record at a position, if it has that signature. */
export function recordAt(
  source: ByteSource,
  position: number,
  length: number,
  signature: number,
): DataView | undefined {
  const fields = isInside(source, position, length) ? fieldsOf(source.read(position, length)) : undefined;
  return fields?.getUint32(0, true) === signature ? fields : undefined;
}

/** The record that must be at a position. */
export function record(source: ByteSource, position: number, length: number, signature: number): DataView {
  const fields = recordAt(source, position, length, signature);
  if (fields) return fields;
  throw damaged(`the record at byte ${position} is not the one announced`);
}
