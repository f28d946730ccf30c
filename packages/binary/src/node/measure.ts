import { type Accumulator, accumulator, type Distance, Euclidean, type Norm, NormkitError } from '@normkit/core';
import { checkNorm, shapeMismatch, shapesMatch, sizeOf } from '@normkit/core/toolkit';
import { about, naming } from '../errors.js';
import { blocksOf, budgetOf, reorderer } from './blocks.js';
import { type OpenArray, withArrays } from './open-array.js';
import { type ArrayFile, checkStreamOptions, type StreamOptions } from './options.js';
import { twoWayExtent, wholeOf } from './tiling.js';

/** Whether the arrays list their elements in one order, as any two with at most one long axis do. */
function inStep(arrays: readonly OpenArray[]): boolean {
  const { shape, fortranOrder, dataBytes } = arrays[0].header;
  if (dataBytes === 0 || shape.filter((length) => length > 1).length <= 1) return true;
  return arrays.every(({ header }) => header.fortranOrder === fortranOrder);
}

function flatten(array: OpenArray): OpenArray {
  return { ...array, header: { ...array.header, shape: [sizeOf(array.header.shape)], fortranOrder: false } };
}

async function feed(total: Accumulator, opened: OpenArray[], options: StreamOptions | undefined): Promise<Accumulator> {
  const label = opened.map((array) => array.label).join(' and ');
  const [first, second = first] = opened.map(({ header }) => header.shape);
  if (!shapesMatch(first, second)) throw naming(label, shapeMismatch(first, second));
  const arrays = inStep(opened) ? opened.map(flatten) : opened;
  const { shape } = arrays[0].header;
  const extent = twoWayExtent(shape, budgetOf(arrays, options));
  // At most one of the two is in Fortran order here, so one buffer serves.
  const reorder = reorderer();
  for await (const { parts } of blocksOf(arrays, wholeOf(shape), extent, options)) {
    const [x, y] = parts.map(reorder);
    about(label, () => total.add(x, y));
  }
  return total;
}

/**
 * A new accumulator that has taken in a file's elements, or the distance between two files, in constant memory.
 * Merge those of several shards to measure them as one.
 */
export async function fileAccumulator(
  files: ArrayFile | readonly [ArrayFile, ArrayFile],
  descriptor: Distance = Euclidean,
  options?: StreamOptions,
): Promise<Accumulator> {
  const total = accumulator(descriptor);
  if (!Array.isArray(files)) checkNorm(descriptor);
  else if (files.length !== 2) {
    throw new NormkitError(
      'UNSUPPORTED_VALUE',
      `Expected one file or a pair, not a list of ${files.length}. For shards, merge an accumulator of each.`,
    );
  }
  checkStreamOptions(options);
  return withArrays(Array.isArray(files) ? [files[0], files[1]] : [files as ArrayFile], options, (arrays) =>
    feed(total, arrays, options),
  );
}

/**
 * The norm of all of a file's elements, in constant memory. The norm must be a reduction, as `Euclidean`
 * (the default), `Sum`, `Sup`, `PNorm` and `KNorm` are.
 *
 * @example
 * await fileNorm('weights.npy', Sup);
 */
export async function fileNorm(
  file: ArrayFile,
  descriptor: Norm<'entrywise'> = Euclidean,
  options?: StreamOptions,
): Promise<number> {
  checkStreamOptions(options);
  const total = accumulator(descriptor);
  checkNorm(descriptor);
  return (await withArrays([file], options, (arrays) => feed(total, arrays, options))).value();
}

/**
 * The distance between two files' arrays, in constant memory. Their dtypes, byte orders and storage orders
 * may differ; their shapes must match as in `distance`. The descriptor must be a reduction.
 */
export async function fileDistance(
  a: ArrayFile,
  b: ArrayFile,
  descriptor: Distance<'entrywise'> = Euclidean,
  options?: StreamOptions,
): Promise<number> {
  return (await fileAccumulator([a, b], descriptor, options)).value();
}
