import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { isFloat64Array } from 'node:util/types';
import type { BackendName, Distance } from '@normkit/core';
import type { Staging } from '../data/staging.js';
import type { Portion, Span } from '../data/supply.js';
import { attempt, type Outcome, unwrap } from '../errors.js';
import { checkCount, type JobOptions } from '../options.js';
import { type Engine, runSchedule, type Schedule } from '../schedules/in-order.js';
import { type Output, type Part, performOperation } from '../schedules/parts.js';
import type { Setting, Task } from '../thread.js';
import type { Modules } from '../transport/descriptors.js';
import { type Encoded, toJson } from '../transport/json.js';
import { Pool } from './pool.js';

/** What threads need to know of a job, besides its parts. */
export interface ThreadJob extends JobOptions {
  readonly threads: number;
  readonly backend: BackendName;
  readonly descriptor: Encoded;
  readonly modules: Modules;
  readonly staging: Staging;
  /** The descriptor itself, for elements that only the calling thread can measure. */
  readonly original: Distance;
}

/** The checked `threads` option. */
export function threadCount(threads: number | undefined): number {
  return threads === undefined ? availableParallelism() : checkCount('threads', threads, 1024);
}

function settingOf({ backend, descriptor, modules, staging }: ThreadJob): Setting {
  const json = Buffer.from(toJson(descriptor));
  const shared = new Uint8Array(staging.borrow(json.length), 0, json.length);
  shared.set(json);
  const digest = createHash('sha256')
    .update(json)
    .update(JSON.stringify([...modules]))
    .digest('hex');
  return { digest, backend, descriptor: shared, modules };
}

const holdsObjects = (portion: Portion): boolean => 'data' in portion && Array.isArray(portion.data);

/** Says where a part lies, as the indices in a worker's message count from there. */
function contextOf(spans: readonly Span[], outcome: Outcome<Output>): string {
  if ('output' in outcome || ['NOT_PORTABLE', 'BAD_BACKEND'].includes(outcome.failure.code ?? '')) return '';
  if (spans.some(({ piece }) => piece.name && outcome.failure.message.startsWith(piece.name))) return '';
  if (spans.every(({ piece, start }) => !piece.name && start === 0)) return '';
  const places = spans.map(({ piece, start }) => `${piece.name ?? 'the data in memory'} from index ${start}`);
  return `In ${places.join(' and ')}: `;
}

/** Runs a schedule on the pool. */
export async function runOnThreads<Result>(schedule: Schedule<Part, Output, Result>, job: ThreadJob): Promise<Result> {
  const setting = settingOf(job);
  // A job without parts need not start any thread.
  const pool = schedule.count > 0 ? Pool.join(job.threads) : undefined;
  const engine: Engine<Part, Output> = {
    window: 4 * job.threads,
    async perform({ operation, spans }, _index, signal) {
      const portions = await Promise.all(spans.map(({ piece, start, count }) => piece.portion(start, start + count)));
      signal.throwIfAborted();
      const outcome = portions.some(holdsObjects)
        ? await attempt(() => performOperation(operation, portions, job.original))
        : await (pool as Pool).run<Outcome<Output> | Float64Array>(
            { setting, operation, portions } satisfies Task,
            signal,
          );
      // Under Jest, what a thread sends belongs to another realm than this module.
      return isFloat64Array(outcome) ? outcome : unwrap(outcome, contextOf(spans, outcome));
    },
  };
  try {
    return await runSchedule(schedule, engine, job);
  } finally {
    pool?.leave();
  }
}
