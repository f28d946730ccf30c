import { NormkitError } from '@normkit/core';
import type { Job } from 'bullmq';
import type { Redis } from 'ioredis';
import { attempt, type Failure } from '../errors.js';
import type { Modules } from '../transport/descriptors.js';
import { locateShard } from './data-folder.js';
import { keysOf, PROTOCOL, type Report, type ShardJob } from './protocol.js';
import { prepareWork, type ShardWork } from './shard-work.js';

/** What a worker was started with. Nothing in a job can change it. */
export interface Station {
  readonly redis: Redis;
  readonly queue: string;
  readonly folder: string;
  readonly modules: Modules;
  readonly threads: number;
  /** Fires once the worker has disconnected, to stop a shard that can no longer be reported. */
  readonly signal: AbortSignal;
}

/** A shard that has outlived this many workers is taken to be what kills them. */
const MOST_STALLS = 5;

/** Names the shard as the caller did, in place of the worker's own path and stack. */
function forCaller({ name, code, message }: Failure, shard: string, path: string | undefined): Failure {
  const shown = path ? message.replaceAll(path, () => shard) : message;
  return { name, code, message: shown.startsWith(`${shard}:`) ? shown : `${shard}: ${shown}` };
}

/** The function that BullMQ calls with each job. A shard's failure is a report like any other. */
export function processorFor({
  redis,
  queue,
  folder,
  modules,
  threads,
  signal,
}: Station): (job: Job<ShardJob>) => Promise<void> {
  let latest: { readonly run: string; readonly work: ShardWork } | undefined;

  return async ({ id, data, stalledCounter }) => {
    const { protocol, run, index, shard } = data ?? {};
    if (typeof run !== 'string' || !/^[\da-f-]{36}$/.test(run) || !Number.isSafeInteger(index)) {
      throw new NormkitError('WORKER_FAILED', `Job ${id} is not normkit's. Give normkit a queue of its own.`);
    }
    const keys = keysOf(queue, run);
    const known = latest?.run === run ? latest.work : undefined;
    const brief = known ? await redis.exists(keys.brief) : await redis.get(keys.brief);
    // The run has ended, or its caller has died.
    if (!brief) return;

    let path: string | undefined;
    const outcome = await attempt(async () => {
      if (protocol !== PROTOCOL) {
        throw new NormkitError(
          'WORKER_FAILED',
          `A worker cannot read jobs of protocol ${protocol}. Run one version of normkit.`,
        );
      }
      if (stalledCounter >= MOST_STALLS) {
        throw new NormkitError('WORKER_FAILED', `${stalledCounter} workers died or stalled on it. See their logs.`);
      }
      latest = { run, work: known ?? (await prepareWork(JSON.parse(brief as string), modules, threads)) };
      path = await locateShard(folder, shard);
      return latest.work(path, signal);
    });
    const report: Report = {
      index,
      outcome: 'failure' in outcome ? { failure: forCaller(outcome.failure, String(shard), path) } : outcome,
    };
    // NOMKSTREAM keeps a late report from bringing back the key of a finished run.
    await redis.xadd(keys.reports, 'NOMKSTREAM', '*', 'report', JSON.stringify(report));
  };
}
