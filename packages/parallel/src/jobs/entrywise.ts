// Plans for norm and distance. Their parts do not depend on the number of threads, so neither does the result.
import { type Accumulator, accumulator, type Distance, NormkitError, type SavedAccumulator } from '@normkit/core';
import { checkRank, shapeMismatch, shapesMatch, sizeOf } from '@normkit/core/toolkit';
import { Memory } from '../data/memory.js';
import { joinShards, pieceOf, type Shard } from '../data/shards.js';
import { EXOTIC_PART, type Piece, type Range, type Source, split, splitTogether } from '../data/source.js';
import type { Plan } from './in-order.js';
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
export function reducing<Each>(parts: readonly Each[], total: Accumulator): Plan<Each, unknown, number> {
  const merge = (saved: unknown): void => void total.merge(saved as SavedAccumulator);
  return { count: parts.length, part: (index) => parts[index], merge, result: total.value };
}

/** The parts of a norm over shards, which may have any shapes. */
export function shardParts(shards: readonly Shard[]): Part[] {
  const ranges = shards.flatMap((shard): Range[] => {
    const { shape, fortranOrder } = shard.header;
    const width = sizeOf(shape.slice(1));
    const hasHandyRows = shape.length > 0 && !fortranOrder && width <= PART;
    const whole: Piece = { rows: 1, name: shard.path, slice: async () => ({ path: shard.path }) };
    return split({ pieces: [hasHandyRows ? pieceOf(shard) : whole] }, STREAMED_PART / width);
  });
  return ranges.map((range) => ({ step: { kind: 'reduce' }, ranges: [range] }));
}

/** Sparse values are measured where they are, in time that goes by their stored entries, and never made dense. */
function sparsePlan([a, b]: readonly Memory[], descriptor: Distance): Plan<Part, Output, number> {
  return { ...reducing([], accumulator()), result: () => descriptor.measure(a.operand, b?.operand) };
}

function wholePlan(values: readonly Memory[]): Plan<Part, Output, number> {
  const ranges = values.map((value): Range => {
    const piece: Piece = { rows: 1, slice: () => value.take(0, value.operand.shape) };
    return { piece, start: 0, count: 1, first: 0 };
  });
  let result = NaN;
  const merge = (output: Output): void => {
    result = output as number;
  };
  return { count: 1, part: () => ({ step: { kind: 'measure' }, ranges }), merge, result: () => result };
}

/** Plans the norm of one input, or the distance between two. */
export function planEntrywise(inputs: readonly (Memory | Shard[])[], descriptor: Distance): Plan<Part, Output, number> {
  if (inputs.some(Array.isArray)) checkReduction(descriptor);
  if (inputs.length === 1 && Array.isArray(inputs[0])) return reducing(shardParts(inputs[0]), accumulator(descriptor));

  const values = inputs.map((input) => (input instanceof Memory ? input : joinShards(input, 1)));
  const shapes = values.map((value) =>
    value instanceof Memory ? value.operand.shape : [value.rows, ...value.rowShape],
  );
  const [shape, other = shape] = shapes;
  const [files, moreFiles = files] = values.filter((value): value is Source => !(value instanceof Memory));
  if (!shapesMatch(shape, other) || files?.rows !== moreFiles?.rows) throw shapeMismatch(shape, other);
  checkRank(descriptor, shape);
  if (values.every((value) => value instanceof Memory && value.operand.sparse))
    return sparsePlan(values as Memory[], descriptor);
  // A scalar is its own norm, without the rounding of a power and its root.
  if (!descriptor.reduction || (!files && sizeOf(shape) === 1)) return wholePlan(values as Memory[]);

  const { rows, rowShape } = files ?? { rows: sizeOf(shape), rowShape: [] };
  const [a, b] = values.map((value) => (value instanceof Memory ? value.asRows(rows, rowShape) : value));
  const most = (a.exotic || b?.exotic ? EXOTIC_PART : PART) / sizeOf(rowShape);
  const groups = b ? splitTogether(a, b, most) : split(a, most).map((range) => [range]);
  return reducing(
    groups.map((ranges): Part => ({ step: { kind: 'reduce' }, ranges })),
    accumulator(descriptor),
  );
}
