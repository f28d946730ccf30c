// NumPy's text arrays: `U` in UTF-32 and `S` in bytes, each element padded with NULs.

import { NormkitError } from '@normkit/core';
import { checkHeap } from '@normkit/core/internal';
import { sizeOf } from '@normkit/core/toolkit';
import { fieldsOf } from '../bytes.js';
import { utf8Decoder } from '../utf8.js';
import type { TextHeader } from './header.js';

/** An array of text. */
export interface StringArray {
  readonly dtype: 'string';
  readonly shape: readonly number[];
  /** In row-major order, whatever the file's. */
  readonly data: string[];
}

const LAST_CODE_POINT = 0x10ffff;
const POINTS_PER_CALL = 8192;

/** An element's bytes without its padding. */
function trimmed(bytes: Uint8Array, characterBytes: number): Uint8Array {
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] === 0) end--;
  return bytes.subarray(0, Math.ceil(end / characterBytes) * characterBytes);
}

/** The text of some code points, of one byte or four each. Lone surrogates are kept, as in Python. */
function fromCodePoints(bytes: Uint8Array, { characterBytes, littleEndian }: TextHeader): string {
  const fields = fieldsOf(bytes);
  const points: number[] = [];
  let text = '';
  for (let at = 0; at < bytes.length; at += characterBytes) {
    const point = characterBytes === 1 ? bytes[at] : fields.getUint32(at, littleEndian);
    if (point > LAST_CODE_POINT) {
      throw new NormkitError('BAD_FORMAT', `The text holds ${point}, which is no character. Save the file again.`);
    }
    if (points.push(point) === POINTS_PER_CALL) text += String.fromCodePoint(...points.splice(0));
  }
  return text + String.fromCodePoint(...points);
}

/** Reads each element in row-major order. */
function mapElements<Result>(header: TextHeader, bytes: Uint8Array, read: (element: Uint8Array) => Result): Result[] {
  const { shape, fortranOrder, characters, characterBytes } = header;
  const [size, width] = [sizeOf(shape), characters * characterBytes];
  return Array.from({ length: size }, (_, position) => {
    let slot = fortranOrder ? 0 : position;
    for (let axis = shape.length - 1, rest = position; fortranOrder && axis >= 0; axis--) {
      slot = slot * shape[axis] + (rest % shape[axis]);
      rest = Math.floor(rest / shape[axis]);
    }
    return read(trimmed(bytes.subarray(slot * width, (slot + 1) * width), characterBytes));
  });
}

/** Byte strings as UTF-8, or undefined unless all of them are. */
function asUtf8(header: TextHeader, bytes: Uint8Array): string[] | undefined {
  try {
    return mapElements(header, bytes, utf8Decoder(true));
  } catch {
    return undefined;
  }
}

/** Throws `TOO_LARGE` unless the heap can hold the strings of all these arrays, at two bytes a character. */
export function checkText(headers: readonly TextHeader[]): void {
  const strings = headers.reduce((sum, { shape }) => sum + sizeOf(shape), 0);
  const characters = headers.reduce((sum, { shape, characters }) => sum + sizeOf(shape) * characters, 0);
  checkHeap(strings + Math.ceil(characters / 4), strings, 'the strings', 'Save them in parts.');
}

/** The text in an array's data. Byte strings are UTF-8, or failing that Latin-1, which loses no byte. */
export function decodeText(header: TextHeader, bytes: Uint8Array): StringArray {
  checkText([header]);
  const utf8 = header.characterBytes === 1 ? asUtf8(header, bytes) : undefined;
  const data = utf8 ?? mapElements(header, bytes, (element) => fromCodePoints(element, header));
  return { dtype: 'string', shape: header.shape, data };
}
