import { backend, type Distance } from '@normkit/core';
import { Memory } from '../data/memory.js';
import { isShards, openShards, type Shard } from '../data/shards.js';
import { Staging } from '../data/staging.js';
import type { Plan } from '../jobs/in-order.js';
import type { Output, Part } from '../jobs/parts.js';
import type { JobOptions } from '../options.js';
import { encodeWithModules } from '../transport/descriptors.js';
import { runOnThreads, threadCount } from './run.js';

/** What every job on threads takes. */
export interface ThreadOptions extends JobOptions {
  /** How many threads do the work; by default, one for each core that the process may use. */
  readonly threads?: number | undefined;
}

/** Makes a plan from a job's opened inputs. */
export type Planner<Result> = (inputs: readonly (Memory | Shard[])[], threads: number) => Plan<Part, Output, Result>;

/** Opens the values, plans the job and runs it. */
export async function runJob<Result>(
  values: readonly unknown[],
  descriptor: Distance,
  { threads: wanted, signal, onProgress }: ThreadOptions = {},
  planner: Planner<Result>,
): Promise<Result> {
  const threads = threadCount(wanted);
  const staging = new Staging();
  const job = { ...encodeWithModules(descriptor), original: descriptor, backend: backend(), threads, staging };
  try {
    const inputs: (Memory | Shard[])[] = [];
    for (const value of values) {
      // A value that is given twice is read and copied once.
      const earlier = inputs[values.indexOf(value)];
      inputs.push(earlier ?? (isShards(value) ? await openShards(value, signal) : new Memory(value, staging)));
    }
    return await runOnThreads(planner(inputs, threads), { ...job, signal, onProgress });
  } finally {
    staging.release();
  }
}
