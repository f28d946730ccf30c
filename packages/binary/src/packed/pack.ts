import { NormkitError, type Value } from '@normkit/core';
import { checkOptions, describe } from '@normkit/core/toolkit';
import { bytesOf, concatenate, isBuffer, type NewBytes, tagOf } from '../bytes.js';
import { isInterleaved, readable } from '../elements.js';
import { badOption } from '../errors.js';
import type { NarrowFormat } from '../narrow.js';
import { gaplessData } from '../row-major.js';
import { type ImageLike, type Pixmap, pixmap } from './pixmap.js';
import { encodeReals, FORMAT_NAMES, type Format, isFormat, type RealFormat } from './reals.js';
import { type Color, color, encodeString, int64, type Rational, rational } from './scalars.js';
import { encodeSound, type Sound } from './sound.js';

/** What is needed of a mathjs `Fraction`: its sign, numerator and denominator. */
export interface FractionLike {
  readonly s: bigint | number;
  readonly n: bigint | number;
  readonly d: bigint | number;
}

/** Anything that has a packed form. */
export type Packable =
  Value | string | Rational | FractionLike | Color | Pixmap | ImageLike | Sound | ArrayBufferLike | DataView;

/** How to pack. */
export interface PackOptions {
  /** How real numbers and the parts of complex ones are stored; `float64` by default. */
  readonly real?: RealFormat | undefined;
}

/** How to pack, the formats that round included. */
export interface BlobOptions {
  /** How real numbers and the parts of complex ones are stored. A narrow format rounds to nearest, ties to even. */
  readonly real?: RealFormat | NarrowFormat | undefined;
}

/** The typed arrays whose bytes are already those of a format. */
const OWN_ARRAYS: Partial<Record<Format, string>> = {
  float64: 'Float64Array',
  float32: 'Float32Array',
  float16: 'Float16Array',
};

function packRational({ numerator, denominator }: Pick<Rational, 'numerator' | 'denominator'>): Uint8Array {
  const checked = rational(numerator, denominator);
  return bytesOf(BigInt64Array.of(checked.numerator, checked.denominator));
}

function packColor(value: Color): Uint8Array {
  const { r, g, b, a } = color(value.r, value.g, value.b, value.a);
  return bytesOf(Float64Array.of(r, g, b, a));
}

function packImage({ width, height, data }: ImageLike): Uint8Array {
  if (data.BYTES_PER_ELEMENT === 1) return concatenate([pixmap(width, height, data).data]);
  throw new NormkitError(
    'UNSUPPORTED_VALUE',
    `Cannot pack an image whose data is ${describe(data)}. Use 8-bit channels.`,
  );
}

function packNumbers(value: unknown, format: Format): Uint8Array {
  const { view, x } = readable(value);
  const own = view.layout === 'strided' ? gaplessData(view) : undefined;
  if (own && tagOf(own) === OWN_ARRAYS[format]) return concatenate([own]);
  return encodeReals(x, isInterleaved(view), format);
}

function packObject(value: object, format: Format): Uint8Array {
  if (isBuffer(value) || tagOf(value) === 'Uint8Array' || tagOf(value) === 'DataView') {
    return concatenate([bytesOf(value as DataView)]);
  }
  const { kind, isFraction, width, data } = value as Record<string, unknown>;
  if (kind === 'rational') return packRational(value as Rational);
  if (kind === 'color') return packColor(value as Color);
  if (kind === 'sound') return encodeSound(value as Sound);
  if (typeof width === 'number' && 'height' in value && ArrayBuffer.isView(data)) return packImage(value as ImageLike);
  if (isFraction !== true) return packNumbers(value, format);
  const { s, n, d } = value as FractionLike;
  return packRational({ numerator: BigInt(s) * BigInt(n), denominator: BigInt(d) });
}

function packValue(value: Packable, format: Format): Uint8Array {
  if (typeof value === 'number') return packNumbers(value, format);
  if (typeof value === 'bigint') return bytesOf(BigInt64Array.of(int64('The integer', value)));
  if (typeof value === 'boolean') return Uint8Array.of(Number(value));
  if (typeof value === 'string') return encodeString(value);
  if (typeof value === 'object' && value !== null) return packObject(value, format);
  throw new NormkitError(
    'UNSUPPORTED_VALUE',
    `Cannot pack ${describe(value)}. Pass a number, string, array or other data.`,
  );
}

/**
 * A value's bytes, in a buffer of their own: little endian, with no header and no padding. The elements of
 * a vector or matrix are packed as real or complex numbers in row-major order, however they are stored.
 *
 * @example
 * pack([[1, 2], [3, 4]]); // 32 bytes
 * pack(0.1, { real: 'float80' }); // 10 bytes
 * pack(embedding, { real: 'float32' }); // 4 bytes an element
 */
export function pack(value: Packable, options?: PackOptions | BlobOptions): NewBytes {
  checkOptions(options, ['real']);
  const format = options?.real;
  if (!isFormat(format)) throw badOption('real', FORMAT_NAMES, format);
  return packValue(value, format ?? 'float64') as NewBytes;
}
