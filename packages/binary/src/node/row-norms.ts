import { type Accumulator, accumulator, Euclidean, type Norm, norm, type Tensor } from '@normkit/core';
import { checkHeap } from '@normkit/core/internal';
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
  // Taller than a square, since each column of the tile costs a read.
  const band = grow(ones, shape, [0], Math.min(8 * Math.sqrt(budget), budget));
  return grow(grow(band, shape, axes.slice(1), budget), shape, [0], budget);
}

function rowNorms(rows: Tensor, descriptor: Norm): Float64Array {
  return (norm(rows, descriptor, { axis: [...rows.shape.keys()].slice(1) }) as Tensor<Float64Array>).data;
}

const BATCH = 64;
const OBJECTS_PER_TOTAL = 16;

/** The norms of some rows that come in parts, a tile at a time. */
class Band {
  /** How many elements of each row have come. */
  columns = 0;
  private readonly totals: Accumulator[];
  private readonly partials: Float64Array;
  private waiting = 0;

  constructor(
    private readonly descriptor: Norm,
    height: number,
  ) {
    checkHeap(height, OBJECTS_PER_TOTAL * height, 'the totals of a block', 'Lower blockBytes.');
    this.totals = Array.from({ length: height }, () => accumulator(descriptor));
    this.partials = allocate(height * BATCH);
  }

  add(tile: Tensor): void {
    this.columns += sizeOf(tile.shape.slice(1));
    if (this.descriptor.power === undefined) {
      const rows = operandOf(tile);
      for (const [row, total] of this.totals.entries()) total.add(rows.slice(row));
      return;
    }
    // A p-norm is the p-norm of its parts' p-norms, and the kernels give those for the whole tile at once.
    const norms = rowNorms(tile, this.descriptor);
    for (let row = 0; row < norms.length; row++) this.partials[row * BATCH + this.waiting] = norms[row];
    if (++this.waiting === BATCH) this.flush();
  }

  values(): number[] {
    this.flush();
    return this.totals.map((total) => total.value());
  }

  private flush(): void {
    for (const [row, total] of this.totals.entries())
      total.add(this.partials.subarray(row * BATCH, row * BATCH + this.waiting));
    this.waiting = 0;
  }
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
  const width = sizeOf(rest);
  let band: Band | undefined;
  for await (const { tile, parts } of blocksOf([array], wholeOf(shape), extent, options)) {
    if (sizeOf(tile.extent.slice(1)) === width) {
      norms.set(
        about(label, () => rowNorms(parts[0], descriptor)),
        tile.corner[0],
      );
      continue;
    }
    band ??= new Band(descriptor, tile.extent[0]);
    band.add(parts[0]);
    if (band.columns < width) continue;
    norms.set(band.values(), tile.corner[0]);
    band = undefined;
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
