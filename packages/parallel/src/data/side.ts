import { NormkitError } from '@normkit/core';
import { sameShape, showList } from '@normkit/core/toolkit';
import { InMemory } from './in-memory.js';
import { joinShards, type Shard } from './shards.js';
import { rowsIn } from './sparse-rows.js';
import type { Supply } from './supply.js';

/** Rows as the batch functions read them. */
export interface Side extends Supply {
  /** The shape of the whole value. A vector is one point, unless it is empty. */
  readonly shape: readonly number[];
  readonly inFiles: boolean;
}

/** An input as a list of points along its first axis. */
export function sideOf(input: InMemory | readonly Shard[]): Side {
  if (!(input instanceof InMemory)) {
    const supply = joinShards(input, 2);
    return { ...supply, shape: [supply.rows, ...supply.rowShape], inFiles: true };
  }
  input.openAsSide();
  const { shape } = input.view;
  if (shape.length === 0) throw new NormkitError('BAD_RANK', 'A scalar has no rows. Pass a matrix, or one vector.');
  const supply = isVector({ shape }) ? input.asRows(1, shape) : rowsIn(input, shape[0], shape.slice(1));
  return { ...supply, shape, inFiles: false };
}

/** Whether the points are one bare vector. */
export function isVector({ shape }: Pick<Side, 'shape'>): boolean {
  return shape.length === 1 && shape[0] > 0;
}

/** Throws `SHAPE_MISMATCH` unless the points of both sides have one shape. An empty list fits any. */
export function checkAlike(a: Side, b: Side): void {
  if (sameShape(a.rowShape, b.rowShape) || [a, b].some(({ shape }) => sameShape(shape, [0]))) return;
  const [first, second] = [a, b].map(({ shape, pieces }) =>
    pieces[0].name ? `${showList(shape)} (shards, from ${pieces[0].name})` : showList(shape),
  );
  throw new NormkitError(
    'SHAPE_MISMATCH',
    `Shapes ${first} and ${second} have unlike rows. Give both the same columns.`,
  );
}
