// Schedules for norm and distance. Their parts do not depend on the number of threads, so neither does the result.
import {
  type Accumulator,
  accumulator,
  type Distance,
  distance,
  type Norm,
  NormkitError,
  norm,
  type SavedAccumulator,
} from '@normkit/core';
import { checkRank, shapeMismatch, shapesMatch, sizeOf } from '@normkit/core/toolkit';
import { InMemory } from '../data/in-memory.js';
import { joinShards, pieceOf, type Shard } from '../data/shards.js';
import { rowsIn, wholeOf } from '../data/sparse-rows.js';
import { EXOTIC_PART, type Piece, type Span, type Supply, split, splitTogether } from '../data/supply.js';
import type { Schedule } from './in-order.js';
import type { Output, Part } from './parts.js';

// Elements in a part.
const PART = 2 ** 21;
// One file is streamed, so its parts can be long.
const STREAMED_PART = 2 ** 23;

/** Throws `BAD_DESCRIPTOR` unless the descriptor can be accumulated shard by shard. */
export function checkReduction({ name, reduction }: Distance): void {
  if (reduction) return;
  throw new NormkitError(
    'BAD_DESCRIPTOR',
    `${name} needs the whole value at once, so it cannot measure shards. Use a reduction, such as Euclidean or KNorm(k).`,
  );
}

/** Merges the saved accumulators of any parts into `total`. */
export function reducing<Each>(parts: readonly Each[], total: Accumulator): Schedule<Each, unknown, number> {
  const merge = (saved: unknown): void => void total.merge(saved as SavedAccumulator);
  return { count: parts.length, part: (index) => parts[index], merge, result: total.value };
}

/** The parts of a norm over shards, which may have any shapes. */
export function shardParts(shards: readonly Shard[]): Part[] {
  const spans = shards.flatMap((shard): Span[] => {
    const { shape, fortranOrder } = shard.header;
    const width = sizeOf(shape.slice(1));
    const hasHandyRows = shape.length > 0 && !fortranOrder && width <= PART;
    const whole: Piece = { rows: 1, name: shard.path, portion: async () => ({ path: shard.path }) };
    return split({ pieces: [hasHandyRows ? pieceOf(shard) : whole] }, STREAMED_PART / width);
  });
  return spans.map((span) => ({ operation: { kind: 'reduce' }, spans: [span] }));
}

/** Sparse values are measured where they are, in time that goes by their stored entries, and never made dense. */
function sparseSchedule([a, b]: readonly InMemory[], descriptor: Distance): Schedule<Part, Output, number> {
  return {
    ...reducing([], accumulator()),
    result: () => (b ? distance(a.operand, b.operand, descriptor) : norm(a.operand, descriptor as Norm)),
  };
}

function wholeSchedule(values: readonly InMemory[]): Schedule<Part, Output, number> {
  const spans = values.map((value): Span => {
    const piece: Piece = { rows: 1, portion: () => wholeOf(value) };
    return { piece, start: 0, count: 1, first: 0 };
  });
  let result = NaN;
  const merge = (output: Output): void => {
    result = output as number;
  };
  return { count: 1, part: () => ({ operation: { kind: 'measure' }, spans }), merge, result: () => result };
}

/** Schedules the norm of one input, or the distance between two. */
export function scheduleEntrywise(
  inputs: readonly (InMemory | Shard[])[],
  descriptor: Distance,
): Schedule<Part, Output, number> {
  if (inputs.some(Array.isArray)) checkReduction(descriptor);
  if (inputs.length === 1 && Array.isArray(inputs[0])) return reducing(shardParts(inputs[0]), accumulator(descriptor));

  const values = inputs.map((input) => (input instanceof InMemory ? input : joinShards(input, 1)));
  const shapes = values.map((value) =>
    value instanceof InMemory ? value.operand.shape : [value.rows, ...value.rowShape],
  );
  const [shape, other = shape] = shapes;
  const [files, moreFiles = files] = values.filter((value): value is Supply => !(value instanceof InMemory));
  if (!shapesMatch(shape, other) || files?.rows !== moreFiles?.rows) throw shapeMismatch(shape, other);
  checkRank(descriptor, shape);
  if (values.every((value) => value instanceof InMemory && value.operand.sparse))
    return sparseSchedule(values as InMemory[], descriptor);
  // A scalar is its own norm, without the rounding of a power and its root.
  if (!descriptor.reduction || (!files && sizeOf(shape) === 1)) return wholeSchedule(values as InMemory[]);

  // Dense values in memory can be cut anywhere, but files and sparse matrices only between their rows.
  const [height, ...row] = values.find(
    (value): value is InMemory => value instanceof InMemory && value.view.layout === 'sparse',
  )?.view.shape ?? [sizeOf(shape)];
  const { rows, rowShape } = files ?? { rows: height, rowShape: row };
  const [a, b] = values.map((value) => (value instanceof InMemory ? rowsIn(value, rows, rowShape) : value));
  const most = (a.exotic || b?.exotic ? EXOTIC_PART : PART) / sizeOf(rowShape);
  const groups = b ? splitTogether(a, b, most) : split(a, most).map((span) => [span]);
  return reducing(
    groups.map((spans): Part => ({ operation: { kind: 'reduce' }, spans })),
    accumulator(descriptor),
  );
}
