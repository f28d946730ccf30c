import type { Sparse, Tensor } from '@normkit/core';
import { checkHeap } from '@normkit/core/internal';
import { sizeOf } from '@normkit/core/toolkit';

/** Part of a `.npy` file, which the worker reads for itself. */
export interface FilePortion {
  readonly path: string;
  /** The rows from the first number up to the second; undefined for the whole file, whatever its rank. */
  readonly rows?: readonly [start: number, end: number];
}

/** What a worker is given of the data: a dense or sparse view of shared memory, or a place in a file. */
export type Portion = Tensor | Sparse | FilePortion;

/** Consecutive rows that are stored together: a shard, or a value in memory. */
export interface Piece {
  readonly rows: number;
  /** The shard's name, for messages. */
  readonly name?: string;
  portion(start: number, end: number): Promise<Portion>;
}

/** Rows of one shape, in pieces. */
export interface Supply {
  readonly rows: number;
  readonly rowShape: readonly number[];
  readonly pieces: readonly Piece[];
  /** For sparse rows, the mean number of stored entries. */
  readonly rowSize?: number;
  /** Whether the elements seem to be of a kind that only the calling thread can measure, such as fractions. */
  readonly exotic?: boolean;
}

/** How many elements a row takes to hold, but at least one. */
export function rowSizeOf({ rowSize, rowShape }: Supply): number {
  return Math.max(1, rowSize ?? sizeOf(rowShape));
}

/** The exotic elements in a part: few, so that the event loop keeps turning while the calling thread measures them. */
export const EXOTIC_PART = 2 ** 13;

/** Rows of one piece. */
export interface Span {
  readonly piece: Piece;
  readonly start: number;
  readonly count: number;
  /** Where the first of them stands in the whole supply. */
  readonly first: number;
}

/** Cuts each piece evenly into spans of at most `most` rows, and at least one. */
export function split({ pieces }: Pick<Supply, 'pieces'>, most: number): Span[] {
  const spans: Span[] = [];
  let before = 0;
  for (const piece of pieces) {
    const cuts = Math.ceil(piece.rows / Math.max(1, Math.min(piece.rows, Math.floor(most))));
    checkHeap(spans.length + cuts, 4 * (spans.length + cuts), 'the parts of a job');
    for (let cut = 0, start = 0; cut < cuts; cut++) {
      const count = Math.ceil((piece.rows - start) / (cuts - cut));
      spans.push({ piece, start, count, first: before + start });
      start += count;
    }
    before += piece.rows;
  }
  return spans;
}

/** Cuts two supplies of as many rows at the same places, wherever the pieces of either end. */
export function splitTogether(a: Supply, b: Supply, most: number): [Span, Span][] {
  const others = split(b, Infinity);
  const pairs: [Span, Span][] = [];
  const narrow = (span: Span, first: number, count: number): Span => ({
    piece: span.piece,
    start: span.start + first - span.first,
    count,
    first,
  });
  let next = 0;
  for (const span of split(a, most)) {
    for (let first = span.first, end = first + span.count; first < end; ) {
      const other = others[next];
      const stop = Math.min(end, other.first + other.count);
      pairs.push([narrow(span, first, stop - first), narrow(other, first, stop - first)]);
      if (stop === other.first + other.count) next++;
      first = stop;
    }
  }
  return pairs;
}
