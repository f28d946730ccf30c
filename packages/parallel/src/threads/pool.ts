// Not the globals, which jsdom replaces with timers that have no unref.
import { clearTimeout, setTimeout } from 'node:timers';
import { workerData } from 'node:worker_threads';
import { NormkitError } from '@normkit/core';
import type { Piscina } from 'piscina';
import { KEEP_IDLE } from '../data/staging.js';
import { messageOf } from '../errors.js';
import { startThreads } from './start.js';

const OUR_THREAD = 'normkit.parallel';

const pools = new Map<number, Pool>();

/** A fixed number of threads, which all jobs that ask for that number share. They end once left idle. */
export class Pool {
  private readonly piscina: Piscina;
  private jobs = 0;
  private idle: NodeJS.Timeout | undefined;
  private fault: unknown;

  private constructor(private readonly threads: number) {
    // The size is fixed because piscina only replaces an aborted thread while it has fewer than its minimum.
    this.piscina = startThreads({
      minThreads: threads,
      maxThreads: threads,
      workerData: OUR_THREAD,
      recordTiming: false,
      stricterFIFO: true,
    });
    // A thread failed outside any task. Ending the pool rejects the tasks that would wait for it for ever.
    this.piscina.on('error', (error) => this.end(error));
  }

  /** The pool of this size, which the caller must {@link leave}. */
  static join(threads: number): Pool {
    if (workerData === OUR_THREAD) {
      throw new NormkitError(
        'NOT_PORTABLE',
        "A descriptor's module starts a parallel job as it loads. Move the descriptor to a module of its own.",
      );
    }
    const pool = pools.get(threads) ?? new Pool(threads);
    pools.set(threads, pool);
    pool.jobs++;
    clearTimeout(pool.idle);
    return pool;
  }

  leave(): void {
    if (--this.jobs === 0) this.idle = setTimeout(() => this.end(), KEEP_IDLE).unref();
  }

  /** Runs a task. The signal ends the thread that has it, however long it would have taken. */
  async run<Result>(task: unknown, signal: AbortSignal): Promise<Result> {
    try {
      if (this.fault) throw this.fault;
      return await this.piscina.run(task, { signal });
    } catch (error) {
      signal.throwIfAborted();
      const cause = this.fault ?? error;
      if (this.piscina.threads.length < this.threads) this.end(cause);
      throw new NormkitError('WORKER_FAILED', `A worker thread died: ${messageOf(cause)}`, { cause });
    }
  }

  private end(fault?: unknown): void {
    this.fault ??= fault;
    if (pools.get(this.threads) !== this) return;
    pools.delete(this.threads);
    void this.piscina.destroy();
  }
}
