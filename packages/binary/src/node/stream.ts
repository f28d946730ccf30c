import { NormkitError } from '@normkit/core';
import { sizeOf } from '@normkit/core/toolkit';
import { badOption, isCount } from '../errors.js';
import type { NpyArray } from '../npy/decode.js';
import { blocksOf, budgetOf, reorderer } from './blocks.js';
import { type OpenArray, openArray } from './open-array.js';
import { type ArrayFile, checkStreamOptions, type StreamOptions } from './options.js';

/** Which rows to stream, and how. */
export interface RowOptions extends StreamOptions {
  /** The first row; 0 by default. */
  readonly start?: number | undefined;
  /** The row to stop before; by default and at most, the number of rows. */
  readonly end?: number | undefined;
}

/** Consecutive rows of a file. */
export interface RowBlock {
  /** The index in the file of the first of them. */
  readonly firstRow: number;
  /** Gapless and row-major, whatever the file's order. Its memory is reused: copy what must outlive the block. */
  readonly rows: NpyArray;
}

/** The shape of an array that has rows. */
export function shapeWithRows({ label, header }: OpenArray): readonly number[] {
  if (header.shape.length > 0) return header.shape;
  throw new NormkitError('BAD_RANK', `${label}: A 0-d array has no rows. Read it with readNpy.`);
}

/** As many whole rows as fit the budget, but at least one. */
export function wholeRows([height, ...rest]: readonly number[], budget: number): number[] {
  return [Math.max(1, Math.min(height, Math.floor(budget / sizeOf(rest)))), ...rest];
}

/**
 * Reads an array in blocks of whole rows, which are the slices of its first axis. The file is closed when
 * the loop ends, however it does.
 *
 * @example
 * for await (const { firstRow, rows } of streamNpy('embeddings.npy')) index(firstRow, rows);
 */
export async function* streamNpy(file: ArrayFile, options?: RowOptions): AsyncGenerator<RowBlock, void, undefined> {
  checkStreamOptions(options, ['start', 'end']);
  const { start = 0, end = Infinity } = options ?? {};
  if (!isCount(start)) throw badOption('start', 'a non-negative integer', start);
  if (!(isCount(end) || end === Infinity) || end < start) throw badOption('end', `an integer from ${start} up`, end);
  const array = await openArray(file, options);
  try {
    const [height, ...rest] = shapeWithRows(array);
    const region = {
      corner: [start, ...rest.map(() => 0)],
      extent: [Math.max(0, Math.min(end, height) - start), ...rest],
    };
    const reorder = reorderer();
    const extent = wholeRows(region.extent, budgetOf([array], options));
    for await (const { tile, parts } of blocksOf([array], region, extent, options)) {
      if (tile.extent[0] > 0) yield { firstRow: tile.corner[0], rows: reorder(parts[0]) };
    }
  } finally {
    await array.data.handle.close();
  }
}
