import { checkOptions } from '@normkit/core/toolkit';
import { Worker } from 'bullmq';
import { badOption, checkCount } from '../options.js';
import { threadCount } from '../threads/run.js';
import { openDataFolder } from './data-folder.js';
import { Link, LONGEST_DELAY, REDIS_OPTIONS, type RedisOptions } from './link.js';
import { processorFor } from './processor.js';
import { loadModules } from './shard-work.js';

/** How to start a worker. */
export interface WorkerOptions extends RedisOptions {
  /** The folder that holds the shards. The worker reads no shard outside it. */
  readonly data: string | URL;
  /** Paths or URLs of modules that export custom descriptors. A job may call any function that they export. */
  readonly descriptors?: readonly (string | URL)[] | undefined;
  /** How many threads share each shard; by default, one for each core that the process may use. */
  readonly threads?: number | undefined;
  /** For how many milliseconds this worker may be silent before its shard goes to another; 30,000 by default. */
  readonly stallTimeout?: number | undefined;
  /** Told of trouble that the worker outlives, such as a lost connection. By default it is printed. */
  readonly onError?: ((error: Error) => void) | undefined;
}

/** A worker that is taking jobs. */
export interface RunningWorker {
  /** Finishes the shard in hand, takes no other, and disconnects. */
  close(): Promise<void>;
}

/** Passes an error on unless it repeats the last one, as a lost connection's does at every attempt. */
function withoutRepeats(onError: (error: Error) => void): (error: Error) => void {
  let last = { message: '', at: -Infinity };
  return (error) => {
    if (error.message === last.message && Date.now() - last.at < 60_000) return;
    last = { message: error.message, at: Date.now() };
    onError(error);
  };
}

/** Starts a worker in this process, as the `normkit-worker` command does. It resolves once it is connected. */
export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  checkOptions(options, [...REDIS_OPTIONS, 'data', 'descriptors', 'threads', 'stallTimeout', 'onError']);
  const link = new Link(options);
  const { descriptors = [], stallTimeout = 30_000, onError = (error: Error) => console.error(String(error)) } = options;
  if (!Array.isArray(descriptors) || !descriptors.every((file) => typeof file === 'string' || file instanceof URL)) {
    throw badOption('descriptors', 'a list of paths or URLs', descriptors);
  }
  if (typeof onError !== 'function') throw badOption('onError', 'a function', onError);
  const lockDuration = checkCount('stallTimeout', stallTimeout, LONGEST_DELAY);
  const threads = threadCount(options.threads);
  const folder = await openDataFolder(options.data);
  const modules = await loadModules(descriptors);
  const redis = await link.connect().catch((error) => {
    link.close();
    throw error;
  });

  // The arithmetic is all on other threads, which leaves this one free to renew the job's lock.
  const worker = new Worker(link.queue, processorFor({ redis, queue: link.queue, folder, modules, threads }), {
    connection: redis,
    lockDuration,
    stalledInterval: Math.ceil(lockDuration / 2),
    // The processor gives up on a shard itself, so that the caller hears which one it was.
    maxStalledCount: 1000,
  });
  const report = withoutRepeats(onError);
  worker.on('error', report).on('failed', (_job, error) => report(error));
  const close = async (): Promise<void> => {
    // Without Redis the shard in hand could not be reported, and waiting for that would never end.
    await worker.close(!link.isUp);
    link.close();
  };
  try {
    await link.answer(worker.waitUntilReady());
  } catch (error) {
    await worker.close(true);
    link.close();
    throw error;
  }
  return { close };
}
