import { NormkitError, type Tensor, tensor } from '@normkit/core';
import { allocateArray, checkAttached, walkable } from '@normkit/core/internal';
import { describe } from '@normkit/core/toolkit';
import { bytesOf, tagOf, typedArrayOf } from '../bytes.js';
import { isCount } from '../errors.js';
import { checkIntegers } from './integers.js';

/** An image. It is a tensor of shape `[height, width, 4]` over its red, green, blue and alpha bytes, as in `ImageData`. */
export interface Pixmap
  extends Tensor<Uint8ClampedArray, readonly [height: number, width: number, channels: 4], false> {
  readonly kind: 'pixmap';
  readonly width: number;
  readonly height: number;
  /** The same memory as `data`, as one `0xAABBGGRR` per pixel, row by row. */
  readonly pixels: Uint32Array;
}

/** What is needed of a canvas's `ImageData`. */
export interface ImageLike {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray | Uint8Array;
}

function checkLength(width: number, height: number, length: number, perPixel: number): void {
  if (length === width * height * perPixel) return;
  const unit = perPixel === 1 ? 'pixels' : 'bytes';
  throw new NormkitError(
    'SHAPE_MISMATCH',
    `A pixmap of ${width}×${height} needs ${width * height * perPixel} ${unit}, not ${length}. Check its width and height.`,
  );
}

function wordsOf(width: number, height: number, pixels: ArrayLike<number>): Uint32Array {
  checkAttached(pixels);
  const tag = tagOf(pixels);
  if (tag === 'Uint8Array' || tag === 'Uint8ClampedArray') {
    checkLength(width, height, pixels.length, 4);
    return typedArrayOf(Uint32Array, bytesOf(pixels as Uint8Array), 0, pixels.length) as Uint32Array;
  }
  if (tag !== 'Uint32Array')
    checkIntegers('pixel', pixels, 0, 0xffffffff, 'Write it as 0xAABBGGRR, unsigned (x >>> 0)');
  checkLength(width, height, pixels.length, 1);
  if (tag === 'Uint32Array') return pixels as Uint32Array;
  const words = allocateArray(Uint32Array, pixels.length);
  words.set(pixels);
  return words;
}

/**
 * An image to pack or measure. `pixels` lists one `0xAABBGGRR` per pixel, row by row; an array of bytes lists
 * four per pixel, as `ImageData` does. A `Uint32Array` or aligned bytes are viewed, not copied.
 */
export function pixmap(width: number, height: number, pixels: ArrayLike<number>): Pixmap {
  if (!isCount(width) || !isCount(height)) {
    throw new NormkitError(
      'BAD_LAYOUT',
      `A pixmap's width and height must be non-negative integers, not ${describe(width)} and ${describe(height)}.`,
    );
  }
  const words = wordsOf(width, height, pixels);
  const data = new Uint8ClampedArray(words.buffer, words.byteOffset, words.byteLength);
  return Object.freeze(
    walkable<Pixmap>({ ...tensor(data, [height, width, 4]), kind: 'pixmap', width, height, pixels: words }),
  );
}
