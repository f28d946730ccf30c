// A worker's part of a run: one shard, split over the worker's threads just as a local job would be.
import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { accumulator, type Distance, NormkitError } from '@normkit/core';
import { InMemory } from '../data/in-memory.js';
import { openShards } from '../data/shards.js';
import { sideOf } from '../data/side.js';
import { Staging } from '../data/staging.js';
import { reducing, shardParts } from '../schedules/entrywise.js';
import { scheduleNearest } from '../schedules/nearest.js';
import { runOnThreads } from '../threads/run.js';
import { isDescriptor, type Modules } from '../transport/descriptors.js';
import { decode, type Encoded, encode } from '../transport/json.js';
import { importDescriptors, rebuildDescriptor } from '../transport/rebuild.js';
import type { Brief, ShardCandidates } from './protocol.js';

/** Measures the shard at a real path, and gives the output for its report. */
export type ShardWork = (path: string, signal: AbortSignal) => Promise<Encoded>;

/** Imports a worker's start-up modules, and lists the descriptors and factories that they export. */
export async function loadModules(files: readonly (string | URL)[]): Promise<Modules> {
  const modules = new Map<string, string>();
  for (const file of files) {
    const isUrl = file instanceof URL || (!isAbsolute(file) && URL.canParse(file));
    const url = isUrl ? String(file) : pathToFileURL(resolve(file)).href;
    for (const [name, value] of Object.entries(await importDescriptors(url))) {
      if (name === 'default' || (typeof value !== 'function' && !isDescriptor(value))) continue;
      if ((modules.get(name) ?? url) !== url) {
        throw new NormkitError('BAD_OPTION', `${modules.get(name)} and ${url} both export ${name}. Rename one.`);
      }
      modules.set(name, url);
    }
  }
  return modules;
}

// At 12 bytes each, as base64, this many still fit the 512 MB of a Redis string.
const MOST_NEIGHBORS = 33e6;

function checkReportSize(neighbors: number): void {
  if (neighbors <= MOST_NEIGHBORS) return;
  throw new NormkitError('TOO_LARGE', `Redis cannot carry ${neighbors} neighbours. Use a smaller k, or fewer queries.`);
}

/** Reads a brief, once for all the shards of its run. */
export async function prepareWork(
  { backend, descriptor, search }: Brief,
  modules: Modules,
  threads: number,
): Promise<ShardWork> {
  const original: Distance = await rebuildDescriptor(descriptor, modules);
  const queries = search && decode(search.queries);
  return async (path, signal) => {
    const shards = await openShards([path], signal);
    const staging = new Staging();
    const job = { backend, descriptor, original, modules, threads, staging, signal };
    try {
      if (!search) {
        const total = accumulator(original);
        await runOnThreads(reducing(shardParts(shards), total), job);
        return encode(total.toJSON());
      }
      const rows = sideOf(shards);
      const side = sideOf(new InMemory(queries, staging));
      checkReportSize(side.rows * Math.min(search.k, rows.rows));
      const schedule = scheduleNearest(side, rows, { k: search.k, metric: original }, threads);
      const { indices, distances } = await runOnThreads(schedule, job);
      return encode({ indices: indices.data, distances: distances.data, rows: rows.rows } satisfies ShardCandidates);
    } finally {
      staging.release();
    }
  };
}
