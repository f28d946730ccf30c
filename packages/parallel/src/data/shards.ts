import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { NpyHeader } from '@normkit/binary';
import { readNpyHeader } from '@normkit/binary/node';
import { NormkitError } from '@normkit/core';
import { describe, sameShape, showList } from '@normkit/core/toolkit';
import { refuseStrayUrl } from '../secrets.js';
import type { Piece, Supply } from './supply.js';

/** Paths of `.npy` files, which stand for their arrays joined along the first axis. */
export type Shards = readonly (string | URL)[];

/** A shard whose header has been read and whose length has been checked. */
export interface Shard {
  readonly path: string;
  readonly header: NpyHeader;
}

// Enough to hide the latency of network storage, and far below the limit on open files.
const HEADERS_AT_ONCE = 32;

const isPath = (value: unknown): boolean => typeof value === 'string' || value instanceof URL;

/** Whether an argument is meant as a list of shards. */
export function isShards(value: unknown): value is Shards {
  if (!isPath(value)) return Array.isArray(value) && isPath(value[0]);
  refuseStrayUrl(value, 'data', 'UNSUPPORTED_VALUE');
  throw new NormkitError('UNSUPPORTED_VALUE', `Shards come as a list. Put ${describe(String(value))} in an array.`);
}

function pathOf(entry: unknown, index: number): string {
  if (typeof entry === 'string') return resolve(entry);
  if (entry instanceof URL && entry.protocol === 'file:') return fileURLToPath(entry);
  throw new NormkitError('UNSUPPORTED_VALUE', `Shard ${index} is ${describe(entry)}. Give a path or a file URL.`);
}

/** Reads every header, so that a missing or truncated shard fails the job before any work is spent on it. */
export async function openShards(list: Shards, signal: AbortSignal | undefined): Promise<Shard[]> {
  refuseStrayUrl(list, 'a shard', 'UNSUPPORTED_VALUE');
  const paths = Array.from(list, pathOf);
  const shards: Shard[] = [];
  for (let at = 0; at < paths.length; at += HEADERS_AT_ONCE) {
    signal?.throwIfAborted();
    const open = async (path: string): Promise<Shard> => ({ path, header: await readNpyHeader(path) });
    shards.push(...(await Promise.all(paths.slice(at, at + HEADERS_AT_ONCE).map(open))));
  }
  return shards;
}

/** The rows of a shard of rank 1 or more. */
export function pieceOf({ path, header }: Shard): Piece {
  return { rows: header.shape[0], name: path, portion: async (start, end) => ({ path, rows: [start, end] }) };
}

/** Shards joined along the first axis. Each must have at least `rank` axes, and all the same shape of row. */
export function joinShards(shards: readonly Shard[], rank: number): Supply {
  const [first] = shards;
  const rowShape = first.header.shape.slice(1);
  for (const { path, header } of shards) {
    const has = `${path} has shape ${showList(header.shape)}`;
    if (header.shape.length < rank) {
      throw new NormkitError('BAD_RANK', `${has}. Save it with at least ${rank} axes, the first counting its rows.`);
    }
    if (!sameShape(header.shape.slice(1), rowShape)) {
      throw new NormkitError(
        'SHAPE_MISMATCH',
        `${has}, but ${first.path} has ${showList(first.header.shape)}. Shards may differ only in the first axis.`,
      );
    }
  }
  const pieces = shards.map(pieceOf);
  return { rows: pieces.reduce((sum, { rows }) => sum + rows, 0), rowShape, pieces };
}
