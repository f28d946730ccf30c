import { NormkitError } from '@normkit/core';
import { allocateArray, checkHeap } from '@normkit/core/internal';
import { describe } from '@normkit/core/toolkit';
import { bytesOf, fieldsOf } from '../bytes.js';

/** A fraction of two signed 64-bit integers. */
export interface Rational {
  readonly kind: 'rational';
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** A colour as four doubles, by convention from 0 to 1. */
export interface Color {
  readonly kind: 'color';
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** `value` as a signed 64-bit integer. Throws if it is anything else. */
export function int64(subject: string, value: bigint | number): bigint {
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) {
    throw new NormkitError(
      typeof value === 'number' ? 'OUT_OF_RANGE' : 'BAD_ELEMENT',
      `${subject} is ${describe(value)}. Pass a bigint, or a whole number below 2^53 in size.`,
    );
  }
  const integer = BigInt(value);
  if (BigInt.asIntN(64, integer) === integer) return integer;
  throw new NormkitError(
    'OUT_OF_RANGE',
    `${subject} is ${integer}, which 64 bits cannot hold. Keep it from ${-(2n ** 63n)} to ${2n ** 63n - 1n}, or pack it as a number.`,
  );
}

/** A fraction to pack. It is kept as given, not reduced, so that bytes survive a round trip. */
export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  const [top, bottom] = [int64('The numerator', numerator), int64('The denominator', denominator)];
  if (bottom === 0n) throw new NormkitError('OUT_OF_RANGE', `${top}/0 is no number. Give a non-zero denominator.`);
  return Object.freeze({ kind: 'rational', numerator: top, denominator: bottom });
}

/** A colour to pack; opaque unless `a` is given. Its components are kept as they are, even outside 0 to 1. */
export function color(r: number, g: number, b: number, a = 1): Color {
  for (const [name, component] of Object.entries({ r, g, b, a })) {
    if (typeof component === 'number') continue;
    throw new NormkitError('BAD_ELEMENT', `A colour's ${name} is ${describe(component)}. Pass a number.`);
  }
  return Object.freeze({ kind: 'color', r, g, b, a });
}

/** A string's UTF-16 code units, lone surrogates included. */
export function encodeString(text: string): Uint8Array {
  const units = allocateArray(Uint16Array, text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return bytesOf(units);
}

const UNITS_PER_CALL = 8192;

/** The string of some code units. `TextDecoder` would replace lone surrogates and drop a leading U+FEFF. */
export function decodeString(bytes: Uint8Array): string {
  checkHeap(Math.ceil(bytes.length / 8), 0, 'the string', 'Unpack smaller parts.');
  const fields = fieldsOf(bytes);
  const units: number[] = [];
  let text = '';
  for (let at = 0; at < bytes.length; at += 2) {
    if (units.push(fields.getUint16(at, true)) === UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
  }
  return text + String.fromCharCode(...units);
}
