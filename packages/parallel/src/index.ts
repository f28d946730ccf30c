import './errors.js';

export type { Shards } from './data/shards.js';
export type { JobOptions, Progress } from './options.js';
export { cdist, nearest, pdist } from './threads/batches.js';
export type { ThreadOptions } from './threads/job.js';
export { distance, norm } from './threads/measure.js';
export { share } from './threads/share.js';
