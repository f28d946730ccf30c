import { NormkitError, type Value } from '@normkit/core';
import { checkOptions, describe } from '@normkit/core/toolkit';
import { byteLengthOf, checkRoom, concatenate, type NewBytes, tagOf } from '../bytes.js';
import { about, badOption } from '../errors.js';
import { npyParts } from '../npy/encode.js';
import { encodeUtf8 } from '../utf8.js';
import { ZipWriter } from './zip.js';

/** Values by name: an object with those `Names`, or a map. */
export type NamedValues<Names extends string = string> = Readonly<Record<Names, Value>> | ReadonlyMap<string, Value>;

/** How to write a `.npz` file. */
export interface NpzOptions {
  /** Whether to deflate the arrays, as `numpy.savez_compressed` does; false by default. */
  readonly compress?: boolean | undefined;
}

function entriesOf(arrays: NamedValues): Iterable<[string, Value]> {
  if (tagOf(arrays) === 'Map') return arrays as Map<string, Value>;
  if (
    typeof arrays === 'object' &&
    arrays !== null &&
    !(Symbol.iterator in arrays) &&
    String(arrays.layout) !== 'strided'
  ) {
    return Object.entries(arrays);
  }
  throw new NormkitError(
    'UNSUPPORTED_VALUE',
    `Expected arrays by name, not ${describe(arrays)}. Pass { name: array }.`,
  );
}

function checkName(name: unknown): void {
  // ZIP would cut the name at a NUL, and UTF-8 has no lone surrogates.
  const isWhole = typeof name === 'string' && !name.includes('\0') && !/\p{Surrogate}/u.test(name);
  if (isWhole && name.length <= 0xffff && encodeUtf8(`${name}.npy`).length <= 0xffff) return;
  throw new NormkitError(
    'UNSUPPORTED_VALUE',
    `Cannot name an array by ${describe(name)}. Use well-formed text without NUL, of at most 65531 bytes.`,
  );
}

/** A `.npz` file in parts, made an array at a time. They may be the values' own storage, and are to be joined if `inMemory`. */
export function* npzParts(
  arrays: NamedValues,
  inMemory: boolean,
  compress: boolean | undefined = false,
): Generator<Uint8Array> {
  if (typeof compress !== 'boolean') throw badOption('compress', 'true or false', compress);
  const zip = new ZipWriter(compress);
  for (const [name, value] of entriesOf(arrays)) {
    checkName(name);
    const content = about(`Array ${JSON.stringify(name)}`, () => npyParts(value, undefined, inMemory && !compress));
    if (inMemory && !compress) checkRoom(zip.size + byteLengthOf(content));
    yield* zip.add(`${name}.npy`, content);
  }
  yield* zip.finish();
}

/**
 * The bytes of a `.npz` file that holds each value under its name.
 *
 * @example
 * encodeNpz({ weights, bias: [0.5] }, { compress: true });
 */
export function encodeNpz<Names extends string>(arrays: NamedValues<Names>, options?: NpzOptions): NewBytes {
  checkOptions(options, ['compress']);
  return concatenate([...npzParts(arrays, true, options?.compress)]);
}
