import type { TypedArray } from '@normkit/core';
import { sizeOf } from '@normkit/core/toolkit';
import { allocateAs } from '../bytes.js';
import { type NpyArray, npyArray, toNumbers } from '../npy/decode.js';
import { itemBytes, STORAGE } from '../npy/dtypes.js';
import { copyRowMajor, gaplessData } from '../row-major.js';
import { onFile } from './file.js';
import type { OpenArray } from './open-array.js';
import type { StreamOptions } from './options.js';
import { readTile } from './read-tile.js';
import { type Tile, tilesOf } from './tiling.js';

const BLOCK_BYTES = 4_194_304;

/** The elements of each array that a block may hold. */
export function budgetOf(arrays: readonly OpenArray[], options: StreamOptions | undefined): number {
  const widest = Math.max(...arrays.map(({ header }) => itemBytes(header.dtype)));
  return Math.max(1, Math.floor((options?.blockBytes ?? BLOCK_BYTES) / widest));
}

/** Reads tiles of one array into one buffer, which the first tile sizes: none after it may be larger. */
export class TileBuffer {
  private stored: TypedArray | undefined;
  private wide: Float32Array | undefined;

  constructor(private readonly array: OpenArray) {}

  /** The tile as an array in the file's order, good until the next is read. */
  read(tile: Tile, signal: AbortSignal | undefined): Promise<NpyArray> {
    const { label, header } = this.array;
    return onFile(label, signal, async () => {
      const { type, parts } = STORAGE[header.dtype];
      const length = sizeOf(tile.extent) * parts;
      this.stored ??= allocateAs(type, length);
      if (header.dtype === 'float16') this.wide ??= allocateAs(Float32Array, length);
      const stored = this.stored.subarray(0, length);
      await readTile(this.array, tile, stored, signal);
      return npyArray(toNumbers(stored, header, this.wide), header.dtype, tile.extent, header.fortranOrder);
    });
  }
}

/** A function that gives tiles in row-major order, reusing one buffer, which the first tile to need it sizes. */
export function reorderer(): (tile: NpyArray) => NpyArray {
  let buffer: TypedArray | undefined;
  return (tile) => {
    let data = gaplessData(tile);
    if (data === undefined) {
      buffer ??= tile.data.slice();
      data = buffer.subarray(0, tile.data.length);
      copyRowMajor(tile, data);
    }
    return npyArray(data, tile.dtype, tile.shape, false);
  };
}

/** The same tile of each array. */
export interface Block {
  readonly tile: Tile;
  readonly parts: readonly NpyArray[];
}

/** Walks a region of arrays of one shape, reading each block while the one before is in use. */
export async function* blocksOf(
  arrays: readonly OpenArray[],
  region: Tile,
  extent: readonly number[],
  { signal, onProgress }: StreamOptions = {},
): AsyncGenerator<Block> {
  const buffers = [0, 1].map(() => arrays.map((array) => new TileBuffer(array)));
  const tiles = tilesOf(region, extent);
  let reads: Promise<NpyArray>[] = [];
  let settled: Promise<unknown> | undefined;
  const readAhead = (): Tile | undefined => {
    const tile: Tile | undefined = tiles.next().value;
    reads = tile ? buffers.reverse()[0].map((buffer) => buffer.read(tile, signal)) : [];
    // Also keeps a failure from counting as unhandled while the caller is busy.
    settled = Promise.allSettled(reads);
    return tile;
  };

  const bytesPerElement = arrays.reduce((sum, { header }) => sum + itemBytes(header.dtype), 0);
  const total = sizeOf(region.extent) * bytesPerElement;
  let done = 0;
  try {
    for (let next = readAhead(); next; ) {
      const block = { tile: next, parts: await Promise.all(reads) };
      signal?.throwIfAborted();
      next = readAhead();
      yield block;
      done += sizeOf(block.tile.extent) * bytesPerElement;
      onProgress?.({ done, total });
    }
  } finally {
    // The files must stay open until no read is under way.
    await settled;
  }
}
