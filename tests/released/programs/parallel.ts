import { Sum, type Tensor, type TypedArray } from '@normkit/core';
import { Manhattan, type Neighbors } from '@normkit/distances';
import {
  cdist,
  distance,
  type JobOptions,
  nearest,
  norm,
  type Progress,
  pdist,
  type Shards,
  share,
  type ThreadOptions,
} from '@normkit/parallel';
import * as queue from '@normkit/parallel/bullmq';
import { gives } from './gives.js';

const rows = [
  [0, 0],
  [3, 4],
  [6, 8],
];
const reports: Progress[] = [];
const job: JobOptions = { signal: new AbortController().signal, onProgress: (progress) => reports.push(progress) };
const options: ThreadOptions = { ...job, threads: 2 };

const shared = await share(rows);
gives<Tensor<TypedArray>>()(shared, { shape: [3, 2] });
gives<number>()(await norm(shared, Sum, options), 21);
gives<number>()(await distance([1, 1], [4, 5]), 5);
gives<Tensor<Float64Array, readonly [number, number], false>>()(await cdist([[0, 0]], shared, Manhattan, options), {
  data: [0, 7, 14],
});
gives<Float64Array>()(await pdist(rows), [5, 10, 5]);
gives<Neighbors>()(await nearest([[6, 7]], shared, { k: 1, metric: Manhattan, ...options }), {
  indices: { data: [2] },
});
gives<boolean>()(
  reports.some(({ done, total }) => done === total),
  true,
);

/** Only compiled, since it needs shards and a Redis server. The queue's own tests run such programs. */
export async function overQueue(redis: string, files: Shards): Promise<void> {
  gives<number>()(await norm(files), 0);
  const connection: queue.RedisOptions = { redis, queue: 'mine', redisTimeout: 1000 };
  const settings: queue.WorkerOptions = {
    ...connection,
    data: '.',
    descriptors: ['./mine.js'],
    threads: 1,
    stallTimeout: 1000,
    onError: (error: Error) => error.message,
  };
  const worker = await queue.startWorker(settings);
  gives<queue.RunningWorker>()(worker, {});
  const watched: queue.JobOptions = { onProgress: (progress: queue.Progress) => reports.push(progress) };
  const run: queue.QueueOptions = { ...connection, ...watched };
  gives<number>()(await queue.norm(['a.npy'], undefined, run), 0);
  gives<Neighbors>()(await queue.nearest(rows, ['a.npy'], { k: 1, metric: Manhattan, ...run }), {});
  gives<void>()(await worker.close(), undefined);
}
gives<string[]>()(
  [queue.startWorker, queue.norm, queue.nearest].map((each): string => typeof each),
  ['function', 'function', 'function'],
);
