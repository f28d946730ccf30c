import './errors.js';

export type { JobOptions, Progress } from './options.js';
export { nearest, norm, type QueueOptions } from './queue/calls.js';
export type { RedisOptions } from './queue/link.js';
export { type RunningWorker, startWorker, type WorkerOptions } from './queue/worker.js';
