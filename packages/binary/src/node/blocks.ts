import type { TypedArray } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { sizeOf } from '@normkit/core/toolkit';
import type { ArrayType } from '../bytes.js';
import { type NpyArray, npyArray, toNumbers } from '../npy/decode.js';
import { itemBytes, STORAGE } from '../npy/dtypes.js';
import { copyRowMajor, gaplessData } from '../row-major.js';
import { onFile } from './file.js';
import type { OpenArray } from './open-array.js';
import type { StreamOptions } from './options.js';
import { readTile } from './read-tile.js';
import { type Tile, tilesOf } from './tiling.js';

// Smaller blocks stay in the cache, while larger ones make for fewer reads across Fortran order.
const BLOCK_BYTES = 2_097_152;
const FORTRAN_BLOCK_BYTES = 4_194_304;

/** The elements of each array that a block may hold. */
export function budgetOf(arrays: readonly OpenArray[], options: StreamOptions | undefined): number {
  const widest = Math.max(...arrays.map(({ header }) => itemBytes(header.dtype)));
  const usual = arrays.some(({ header }) => header.fortranOrder) ? FORTRAN_BLOCK_BYTES : BLOCK_BYTES;
  return Math.max(1, Math.floor((options?.blockBytes ?? usual) / widest));
}

/** Reads tiles of one array into one buffer, which grows to fit the largest. */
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
      if (!this.stored || this.stored.length < length) {
        this.stored = allocateArray(type, length);
        if (header.dtype === 'float16') this.wide = allocateArray(Float32Array, length);
      }
      const stored = this.stored.subarray(0, length);
      await readTile(this.array, tile, stored, signal);
      return npyArray(toNumbers(stored, header, this.wide), header.dtype, tile.extent, header.fortranOrder);
    });
  }
}

/** A function that gives tiles in row-major order, reusing one buffer. */
export function reorderer(): (tile: NpyArray) => NpyArray {
  let buffer: TypedArray | undefined;
  return (tile) => {
    let data = gaplessData(tile);
    if (data === undefined) {
      if (!buffer || buffer.length < tile.data.length) {
        buffer = allocateArray(tile.data.constructor as ArrayType, tile.data.length);
      }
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

interface Pending {
  readonly tile: Tile;
  readonly reads: readonly Promise<NpyArray>[];
  readonly settled: Promise<unknown>;
}

// With only one read under way, the reading thread would idle each time until this one woke to start the next.
const AHEAD = 2;

/** Walks a region of arrays of one shape, reading the next blocks while one is in use. */
export async function* blocksOf(
  arrays: readonly OpenArray[],
  region: Tile,
  extent: readonly number[],
  { signal, onProgress }: StreamOptions = {},
): AsyncGenerator<Block> {
  const buffers = Array.from({ length: AHEAD + 1 }, () => arrays.map((array) => new TileBuffer(array)));
  const tiles = tilesOf(region, extent);
  const queue: Pending[] = [];
  let started = 0;
  const readAhead = (): void => {
    const tile: Tile | undefined = tiles.next().value;
    if (!tile) return;
    const reads = buffers[started++ % buffers.length].map((buffer) => buffer.read(tile, signal));
    // Waiting on them at once keeps a failure from counting as unhandled while the caller is busy.
    queue.push({ tile, reads, settled: Promise.allSettled(reads) });
  };

  const bytesPerElement = arrays.reduce((sum, { header }) => sum + itemBytes(header.dtype), 0);
  const total = sizeOf(region.extent) * bytesPerElement;
  let done = 0;
  try {
    for (let i = 0; i < AHEAD; i++) readAhead();
    while (queue.length > 0) {
      const block = { tile: queue[0].tile, parts: await Promise.all(queue[0].reads) };
      queue.shift();
      signal?.throwIfAborted();
      readAhead();
      yield block;
      done += sizeOf(block.tile.extent) * bytesPerElement;
      onProgress?.({ done, total });
    }
  } finally {
    // The files must stay open until no read is under way.
    for (const { settled } of queue) await settled;
  }
}
