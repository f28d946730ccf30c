import { checkOptions } from '@normkit/core/toolkit';
import { notify } from '../errors.js';
import { badOption, checkCount } from '../options.js';
import { refuseStrayUrlInOptions } from '../secrets.js';
import { threadCount } from '../threads/run.js';
import { openDataFolder } from './data-folder.js';
import { Link, LONGEST_DELAY, REDIS_OPTIONS, type RedisOptions } from './link.js';
import { loadModules } from './shard-work.js';
import { Shift } from './shift.js';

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
  /** Finishes the shard in hand, takes no other, and disconnects. It does not wait for a Redis that is gone. */
  close(): Promise<void>;
}

const print = (error: unknown): void => console.error(String(error));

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
  refuseStrayUrlInOptions(options);
  checkOptions(options, [...REDIS_OPTIONS, 'data', 'descriptors', 'threads', 'stallTimeout', 'onError']);
  const link = new Link(options);
  const { descriptors = [], stallTimeout = 30_000, onError = print } = options;
  if (
    !Array.isArray(descriptors) ||
    ![...descriptors].every((file) => typeof file === 'string' || file instanceof URL)
  ) {
    throw badOption('descriptors', 'a list of paths or URLs', descriptors);
  }
  if (typeof onError !== 'function') throw badOption('onError', 'a function', onError);
  const lockDuration = checkCount('stallTimeout', stallTimeout, LONGEST_DELAY);
  const threads = threadCount(options.threads);
  const folder = await openDataFolder(options.data);
  const modules = await loadModules(descriptors);
  const report = withoutRepeats((error) => notify(onError, link.conceal(error), print));
  link.followFailovers(report);
  try {
    const shift = new Shift(link, await link.connect(), { folder, modules, threads }, lockDuration, report);
    await shift.begin();
    return { close: () => shift.end() };
  } catch (error) {
    link.close();
    throw error;
  }
}
