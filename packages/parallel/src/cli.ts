#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { messageOf } from './errors.js';
import { refuseStrayUrl } from './secrets.js';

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

const text = { type: 'string' } as const;
const options = {
  redis: text,
  data: text,
  descriptors: { ...text, multiple: true },
  threads: text,
  queue: text,
  'stall-timeout': text,
  'redis-timeout': text,
  help: { type: 'boolean', short: 'h' },
} as const;

/** Refuses stray arguments before `parseArgs` can quote them: any may be a URL, or the rest of a password. */
function checkArguments(): void {
  for (const token of parseArgs({ options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional' || (token.kind === 'option' && !/^[a-z-]+$/i.test(token.name))) {
      throw new Error(`Argument ${token.index + 1} is no option, nor the value of one. A URL goes after --redis.`);
    }
    if (token.kind === 'option' && token.name !== 'redis') refuseStrayUrl(token.value, token.rawName, 'BAD_OPTION');
  }
}

function fail(error: unknown): void {
  console.error(`normkit-worker: ${messageOf(error)}`);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  checkArguments();
  const { values } = parseArgs({ options });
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
    void worker
      .close()
      .catch(fail)
      .then(() => process.exit());
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  console.log(`normkit-worker: ready, serving ${data}`);
}

// A descriptor's module may have left a timer or a socket that would hold the process.
main()
  .catch(fail)
  .then(() => process.exitCode && process.stderr.write('', () => process.exit()));
