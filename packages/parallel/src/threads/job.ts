import { backend, type Distance } from '@normkit/core';
import { InMemory } from '../data/in-memory.js';
import { withoutSets } from '../data/sets.js';
import { isShards, openShards, type Shard } from '../data/shards.js';
import { Staging } from '../data/staging.js';
import type { JobOptions } from '../options.js';
import type { Schedule } from '../schedules/in-order.js';
import type { Output, Part } from '../schedules/parts.js';
import { encodeWithModules } from '../transport/descriptors.js';
import { runOnThreads, threadCount } from './run.js';

/** What every job on threads takes. */
export interface ThreadOptions extends JobOptions {
  /** How many threads do the work; by default, one for each core that the process may use. */
  readonly threads?: number | undefined;
}

/** Makes a schedule from a job's opened inputs. */
export type Scheduler<Result> = (
  inputs: readonly (InMemory | Shard[])[],
  threads: number,
) => Schedule<Part, Output, Result>;

/** Opens the values, schedules the job and runs it. */
export async function runJob<Result>(
  values: readonly unknown[],
  descriptor: Distance,
  { threads: wanted, signal, onProgress }: ThreadOptions = {},
  scheduler: Scheduler<Result>,
): Promise<Result> {
  const threads = threadCount(wanted);
  const staging = new Staging();
  const job = { ...encodeWithModules(descriptor), original: descriptor, backend: backend(), threads, staging };
  try {
    const inputs: (InMemory | Shard[])[] = [];
    for (const value of values) {
      // A value that is given twice is read and copied once.
      const earlier = inputs[values.indexOf(value)];
      inputs.push(
        earlier ??
          (isShards(value) ? await openShards(value, signal) : new InMemory(withoutSets(value, descriptor), staging)),
      );
    }
    return await runOnThreads(scheduler(inputs, threads), { ...job, signal, onProgress });
  } finally {
    staging.release();
  }
}
