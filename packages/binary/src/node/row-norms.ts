import { type Accumulator, accumulator, Euclidean, type Norm, norm, type Tensor } from '@normkit/core';
import { allocate, checkNorm, checkRank, operandOf, sizeOf } from '@normkit/core/toolkit';
import { about } from '../errors.js';
import { blocksOf, budgetOf } from './blocks.js';
import { type OpenArray, withArrays } from './open-array.js';
import { type ArrayFile, checkStreamOptions, type StreamOptions } from './options.js';
import { shapeWithRows, wholeRows } from './stream.js';
import { fastestFirst, grow, wholeOf } from './tiling.js';

/** A tile with long runs, which splits the rows where they are longer than a block or lie across the file. */
function splitRows({ header: { shape, fortranOrder } }: OpenArray, budget: number): number[] {
  const axes = fastestFirst(shape.length, fortranOrder);
  const ones = shape.map(() => 1);
  if (!fortranOrder) return grow(ones, shape, axes, budget);
  const band = grow(ones, shape, [0], Math.sqrt(budget));
  return grow(grow(band, shape, axes.slice(1), budget), shape, [0], budget);
}

async function measureRows(
  array: OpenArray,
  descriptor: Norm,
  options: StreamOptions | undefined,
): Promise<Float64Array> {
  const { label } = array;
  const shape = shapeWithRows(array);
  const [height, ...rest] = shape;
  about(label, () => checkRank(descriptor, rest));
  const norms = about(label, () => allocate(height));
  const budget = budgetOf([array], options);
  const extent = descriptor.reduction && sizeOf(shape) > 0 ? splitRows(array, budget) : wholeRows(shape, budget);
  const axis = rest.map((_, i) => i + 1);
  const width = sizeOf(rest);
  let band: Accumulator[] = [];
  let seen = 0;
  for await (const { tile, parts } of blocksOf([array], wholeOf(shape), extent, options)) {
    const [firstRow, count, length] = [tile.corner[0], tile.extent[0], sizeOf(tile.extent.slice(1))];
    const partNorms = (): Float64Array => (norm(parts[0], descriptor, { axis }) as Tensor<Float64Array>).data;
    if (length === width) {
      norms.set(about(label, partNorms), firstRow);
      continue;
    }
    if (seen === 0) band = Array.from({ length: count }, () => accumulator(descriptor));
    // A p-norm is the p-norm of its parts' p-norms, and the kernels give those for the whole tile at once.
    const partial = descriptor.power === undefined ? undefined : partNorms();
    const rows = operandOf(parts[0]);
    for (const [row, total] of band.entries()) total.add(partial?.subarray(row, row + 1) ?? rows.slice(row));
    seen = (seen + length) % width;
    if (seen === 0) for (const [row, total] of band.entries()) norms[firstRow + row] = total.value();
  }
  return norms;
}

/**
 * The norm of each row of a file, a row being a slice of the first axis. Beside the result it needs constant
 * memory, or for a norm that is no reduction, room for a few rows.
 *
 * @example
 * await fileRowNorms('embeddings.npy'); // a Float64Array with one length per embedding
 */
export async function fileRowNorms(
  file: ArrayFile,
  descriptor: Norm = Euclidean,
  options?: StreamOptions,
): Promise<Float64Array> {
  checkNorm(descriptor);
  checkStreamOptions(options);
  return withArrays([file], options, ([array]) => measureRows(array, descriptor, options));
}
