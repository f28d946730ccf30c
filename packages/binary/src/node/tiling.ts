// Cuts an array into tiles that fit a block and lie in long runs of its file.
import { indexAt, sizeOf } from '@normkit/core/toolkit';

/** A box of an array. */
export interface Tile {
  readonly corner: readonly number[];
  readonly extent: readonly number[];
}

/** The axes from fastest to slowest in the file. */
export function fastestFirst(rank: number, fortranOrder: boolean): number[] {
  return Array.from({ length: rank }, (_, i) => (fortranOrder ? i : rank - 1 - i));
}

/** `extent`, widened along each of `axes` in turn until it has `budget` elements or covers the shape. */
export function grow(
  extent: readonly number[],
  shape: readonly number[],
  axes: readonly number[],
  budget: number,
): number[] {
  const grown = [...extent];
  for (const axis of axes) {
    const fits = Math.floor(budget / (sizeOf(grown) / grown[axis]));
    grown[axis] = Math.max(grown[axis], Math.min(shape[axis], fits));
    if (grown[axis] < shape[axis]) break;
  }
  return grown;
}

/** A tile whose runs are long in both row-major and Fortran order: for a large matrix, a square. */
export function twoWayExtent(shape: readonly number[], budget: number): number[] {
  const [backwards, forwards] = [false, true].map((order) => fastestFirst(shape.length, order));
  const ones = shape.map(() => 1);
  return grow(grow(grow(ones, shape, backwards, Math.sqrt(budget)), shape, forwards, budget), shape, backwards, budget);
}

/** The tiles of at most `extent` that cover `region`, in row-major order. An empty axis is covered by one. */
export function* tilesOf(region: Tile, extent: readonly number[]): Generator<Tile> {
  const counts = region.extent.map((length, axis) => (length === 0 ? 1 : Math.ceil(length / extent[axis])));
  for (let tile = 0; tile < sizeOf(counts); tile++) {
    const skipped = indexAt(counts, tile, []).map((i, axis) => i * extent[axis]);
    yield {
      corner: skipped.map((length, axis) => region.corner[axis] + length),
      extent: skipped.map((length, axis) => Math.min(extent[axis], region.extent[axis] - length)),
    };
  }
}

/** The tile that is the whole array. */
export function wholeOf(shape: readonly number[]): Tile {
  return { corner: shape.map(() => 0), extent: shape };
}
