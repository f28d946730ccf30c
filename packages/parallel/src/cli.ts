#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { messageOf } from './errors.js';

const USAGE = `Usage: normkit-worker --redis URL --data FOLDER [options]

Takes normkit's jobs from BullMQ until it is sent SIGINT or SIGTERM.

  --redis URL          redis:// or rediss://; or set NORMKIT_REDIS_URL, which keeps a password out of ps
  --data FOLDER        where the shards are; no shard outside it is read
  --descriptors FILE   a module that exports custom descriptors; may be repeated
  --threads N          threads that share each shard (default: every core)
  --queue NAME         the queue to serve (default: normkit)
  --stall-timeout MS   silence after which this worker's shard goes to another (default: 30000)
  --redis-timeout MS   how long to try Redis at start-up (default: 10000)
  --help               show this`;

const numberOf = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text));

async function main(): Promise<void> {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: {
      redis: text,
      data: text,
      descriptors: { ...text, multiple: true },
      threads: text,
      queue: text,
      'stall-timeout': text,
      'redis-timeout': text,
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  const { redis = process.env.NORMKIT_REDIS_URL, data, descriptors, queue } = values;
  if (!redis || !data) throw new Error(`--redis and --data are required.\n\n${USAGE}`);

  // Loaded late, so that the help works and the remedy can be given without the optional peers.
  const { startWorker } = await import('./bullmq.js').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new Error(`${error.message}\nRun: npm install bullmq ioredis`);
  });
  const worker = await startWorker({
    redis,
    data,
    descriptors,
    queue,
    threads: numberOf(values.threads),
    stallTimeout: numberOf(values['stall-timeout']),
    redisTimeout: numberOf(values['redis-timeout']),
  });
  const stop = (): void => {
    // With the listeners gone, a second signal ends the process at once.
    process.off('SIGINT', stop).off('SIGTERM', stop);
    console.log('normkit-worker: stopping after the shard in hand');
    void worker.close().then(() => process.exit());
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  console.log(`normkit-worker: ready, serving ${data}`);
}

main().catch((error) => {
  console.error(`normkit-worker: ${messageOf(error)}`);
  process.exitCode = 1;
});
