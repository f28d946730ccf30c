// What a worker does with one part of a job.
import { fileAccumulator, streamNpy } from '@normkit/binary/node';
import {
  accumulator,
  type Distance,
  distance,
  type Norm,
  NormkitError,
  norm,
  type SavedAccumulator,
  type Sparse,
  sparse,
  type Tensor,
} from '@normkit/core';
import { isSparse } from '@normkit/core/internal';
import { cdist, nearest, pdist } from '@normkit/distances';
import type { FilePortion, Portion, Span } from '../data/supply.js';

/** One call of the single-threaded library, on one portion or two. */
export type Operation =
  | { readonly kind: 'reduce' | 'measure' | 'pairs' }
  | { readonly kind: 'nearest'; readonly k: number; readonly filter: Uint8Array | undefined };

/** An operation, and the rows that it reads. */
export interface Part {
  readonly operation: Operation;
  readonly spans: readonly Span[];
}

/** The nearest of some rows to each of some queries, row-major, with indices that count from the first of those rows. */
export interface Candidates {
  readonly indices: Int32Array;
  readonly distances: Float64Array;
}

/** What an operation gives: a saved accumulator, a whole measure, a block of distances or candidates. */
export type Output = SavedAccumulator | number | Float64Array | Candidates;

const isFile = (portion: Portion): portion is FilePortion => 'path' in portion;

function shrunk(path: string): NormkitError {
  return new NormkitError(
    'TRUNCATED',
    `${path}: It lost rows during the job. Leave shards alone while jobs read them.`,
  );
}

/** Calls `use` with a portion's rows, which last only as long as the call. */
async function withRows(portion: Portion, use: (rows: Tensor | Sparse) => Output | Promise<Output>): Promise<Output> {
  if (!isFile(portion)) return use(isSparse(portion) ? sparse(portion.shape, portion) : portion);
  const [start, end] = portion.rows as readonly [number, number];
  for await (const { rows } of streamNpy(portion.path, { start, end, blockBytes: Number.MAX_SAFE_INTEGER })) {
    if (rows.shape[0] === end - start) return await use(rows);
  }
  throw shrunk(portion.path);
}

async function reduceFile({ path, rows }: FilePortion, descriptor: Distance): Promise<SavedAccumulator> {
  if (!rows) return (await fileAccumulator(path, descriptor)).toJSON();
  const total = accumulator(descriptor);
  let unread = rows[1] - rows[0];
  for await (const block of streamNpy(path, { start: rows[0], end: rows[1] })) {
    total.add(block.rows);
    unread -= block.rows.shape[0];
  }
  if (unread > 0) throw shrunk(path);
  return total.toJSON();
}

function compute(operation: Operation, descriptor: Distance, a: Tensor | Sparse, b?: Tensor | Sparse): Output {
  switch (operation.kind) {
    case 'reduce':
      return accumulator(descriptor).add(a, b).toJSON();
    case 'measure':
      return b ? distance(a, b, descriptor) : norm(a, descriptor as Norm);
    case 'pairs':
      return b ? cdist(a, b, descriptor).data : pdist(a, descriptor);
    case 'nearest': {
      const { indices, distances } = nearest(a, b as Tensor, {
        k: operation.k,
        filter: operation.filter,
        metric: descriptor,
      });
      return { indices: indices.data, distances: distances.data };
    }
  }
}

/** Does one operation. */
export function performOperation(
  operation: Operation,
  [first, second]: readonly Portion[],
  descriptor: Distance,
): Promise<Output> {
  if (second) return withRows(first, (a) => withRows(second, (b) => compute(operation, descriptor, a, b)));
  if (operation.kind === 'reduce' && isFile(first)) return reduceFile(first, descriptor);
  return withRows(first, (a) => compute(operation, descriptor, a));
}
