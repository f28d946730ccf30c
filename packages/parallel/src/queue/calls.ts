import { accumulator, backend, Euclidean, type Norm, NormkitError } from '@normkit/core';
import { checkNorm, describe, showList, sizeOf } from '@normkit/core/toolkit';
import type { NearestOptions, Neighbors, Rows } from '@normkit/distances';
import { checkExcludeSelf } from '@normkit/distances/internal';
import { InMemory } from '../data/in-memory.js';
import { withoutSets } from '../data/sets.js';
import { type Side, sideOf } from '../data/side.js';
import { wholeOf } from '../data/sparse-rows.js';
import { Staging } from '../data/staging.js';
import { checkJobOptions, type JobOptions } from '../options.js';
import { checkReduction, reducing } from '../schedules/entrywise.js';
import { runSchedule, type Schedule } from '../schedules/in-order.js';
import { allocateNeighbors, checkSearch, NeighborMerge, SEARCH_OPTIONS } from '../schedules/neighbors.js';
import { refuseStrayUrl } from '../secrets.js';
import { following } from '../signals.js';
import { metricFor } from '../threads/batches.js';
import { encodeDescriptor } from '../transport/descriptors.js';
import { type Encoded, encode } from '../transport/json.js';
import { checkShardName } from './data-folder.js';
import { Link, REDIS_OPTIONS, type RedisOptions } from './link.js';
import type { Brief, ShardCandidates } from './protocol.js';
import { Run } from './run.js';

/** What every job on BullMQ takes. */
export interface QueueOptions extends RedisOptions, JobOptions {}

function checkedNames(shards: readonly string[]): string[] {
  refuseStrayUrl(shards, 'a shard', 'UNSUPPORTED_VALUE');
  if (Array.isArray(shards)) return Array.from(shards, checkShardName);
  throw new NormkitError('UNSUPPORTED_VALUE', `Expected a list of paths in the data folder, not ${describe(shards)}.`);
}

// As base64, this many float64 numbers still fit the 512 MB of a Redis string.
const MOST_QUERY_ELEMENTS = 2 ** 25;

async function encodeQueries(queries: unknown): Promise<{ side: Side; encoded: Encoded }> {
  const staging = new Staging();
  const memory = new InMemory(queries, staging);
  const side = sideOf(memory);
  if (side.rows * (side.rowSize ?? sizeOf(side.rowShape)) > MOST_QUERY_ELEMENTS) {
    throw new NormkitError(
      'TOO_LARGE',
      `Redis cannot carry queries of shape ${showList(side.shape)}. Send fewer in each run.`,
    );
  }
  try {
    return { side, encoded: encode(await wholeOf(memory)) };
  } finally {
    staging.release();
  }
}

async function runOnQueue<Result>(
  schedule: Schedule<string, unknown, Result>,
  brief: Brief,
  link: Link,
  { signal, onProgress }: JobOptions,
): Promise<Result> {
  const stop = following(signal);
  let run: Run | undefined;
  try {
    run = new Run(link, ...(await Promise.all([link.connect(stop.signal), link.connect(stop.signal)])));
    await run.open(brief, stop.signal);
    link.followFailovers();
    run.listen(stop.signal).catch((error) => stop.abort(error));
    return await runSchedule(schedule, run, { signal: stop.signal, onProgress });
  } finally {
    stop.abort();
    await run?.close();
    link.close();
  }
}

/**
 * The entrywise norm of all the elements of some shards, computed by BullMQ workers. It waits for workers to come.
 *
 * @param shards Paths of `.npy` files, relative to the workers' data folder.
 */
export async function norm(
  shards: readonly string[],
  descriptor: Norm<'entrywise'> = Euclidean,
  options: QueueOptions,
): Promise<number> {
  refuseStrayUrl(descriptor, 'the descriptor', 'BAD_DESCRIPTOR');
  checkNorm(descriptor);
  checkReduction(descriptor);
  checkJobOptions(options, REDIS_OPTIONS);
  const schedule = reducing(checkedNames(shards), accumulator(descriptor));
  return runOnQueue(
    schedule,
    { backend: backend(), descriptor: encodeDescriptor(descriptor) },
    new Link(options),
    options,
  );
}

/**
 * The `k` rows nearest to each query, found by BullMQ workers. It waits for workers to come.
 *
 * @param shards Paths of `.npy` files, relative to the workers' data folder. Indices count through them in order.
 */
export async function nearest(
  queries: Rows,
  shards: readonly string[],
  options: NearestOptions & QueueOptions,
): Promise<Neighbors> {
  refuseStrayUrl(queries, 'the queries', 'UNSUPPORTED_VALUE');
  checkJobOptions(options, [...SEARCH_OPTIONS, ...REDIS_OPTIONS]);
  if (options?.filter !== undefined) {
    throw new NormkitError(
      'NOT_PORTABLE',
      "BullMQ takes no filter, as a worker cannot know where its shard's rows stand among all. Search on threads, with flags, or save the wanted rows as shards.",
    );
  }
  checkSearch(options);
  const link = new Link(options);
  const names = checkedNames(shards);
  const metric = metricFor([queries], options.metric);
  const setting = { backend: backend(), descriptor: encodeDescriptor(metric) };
  const { excludeSelf = false } = options;
  const k = Math.min(options.k + +excludeSelf, Number.MAX_SAFE_INTEGER);
  const { side, encoded } = await encodeQueries(withoutSets(queries, metric));

  const neighbors = new NeighborMerge(side.rows, k);
  const schedule: Schedule<string, unknown, Neighbors> = {
    count: names.length,
    part: (index) => names[index],
    merge: (found) => neighbors.offer(found as ShardCandidates, (found as ShardCandidates).rows),
    result() {
      // Only the workers see the shards, so their rows are not counted before now.
      checkExcludeSelf(excludeSelf, side.rows, neighbors.rows);
      const result = allocateNeighbors(side, Math.max(0, Math.min(k, neighbors.rows) - +excludeSelf));
      neighbors.copyTo(result, 0, excludeSelf);
      return result;
    },
  };
  return runOnQueue(schedule, { ...setting, search: { queries: encoded, k } }, link, options);
}
