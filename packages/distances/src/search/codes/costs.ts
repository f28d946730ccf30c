// Rough times, in nanoseconds, by which a search chooses between codes and tiles. They change no answer.
import { backend } from '@normkit/core';
import type { Job } from '../../rows/job.js';

/** What codes save on each element of a pair: most where few queries share the reading of it. */
function savedPerElement({ a, b }: Job): number {
  const size = b.storage === 'float32' ? 1 : 2;
  const [tiles, codes] = backend() === 'native' ? [0.033, 0.02] : [0.09, 0.035];
  return size * tiles - codes + (0.25 * size) / a.count;
}

/** Whether codes are the faster way to each query's `k` nearest rows. They must be made first, unless they are kept. */
export function codesPay(job: Job, k: number, areKept: boolean): boolean {
  const { a, b } = job;
  const making = areKept ? 0 : b.byteType ? 0.1 : 1.5 + 4000 / b.count;
  // A query must be coded too, and more rows come close to its best.
  const extra = 25 * b.width + 330 * k * Math.log(b.count / k);
  return b.count * b.width * (savedPerElement(job) - making / a.count) > extra;
}

/** The share of pairs left undecided at which measuring them costs what the codes save. */
export function affordableShare(job: Job): number {
  return (job.b.width * savedPerElement(job)) / (200 + 0.6 * job.b.width);
}
