import { fileURLToPath } from 'node:url';
import Redis from 'ioredis';
import { describe, expect, test } from 'vitest';
import { Child } from '../../../bench/src/cluster/child.js';
import { hasRedis, RedisServer } from '../../../bench/src/cluster/redis-server.js';
import { DESCRIPTORS, newFolder } from './support.js';

const COMMAND = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

/** Runs `normkit-worker`, with no address from the environment unless one is given. */
export const command = (args, NORMKIT_REDIS_URL) =>
  new Child(process.execPath, [COMMAND, ...args], { ...process.env, NORMKIT_REDIS_URL });

/** Declares tests that need redis-server. Without it they are skipped aloud, or fail where it is required. */
export function withRedis(title, tests) {
  if (hasRedis()) describe(title, tests);
  else if (process.env.NORMKIT_REQUIRE_REDIS === '1') {
    test(title, () => expect.fail('NORMKIT_REQUIRE_REDIS is set, but redis-server is not installed.'));
  } else {
    process.stderr.write(`Skipped the tests of ${title}: redis-server is not installed.\n`);
    describe.skip(title, tests);
  }
}

/** A Redis, a data folder and worker processes, all of one test's own. */
export class Cluster {
  data = newFolder();
  workers = [];

  async start(...settings) {
    this.server = await RedisServer.start(...settings);
    this.client = new Redis(this.server.url, { maxRetriesPerRequest: null }).on('error', () => {});
    // The long patience is for a loaded machine.
    this.options = { redis: this.server.url, redisTimeout: 50_000 };
    return this;
  }

  addWorkers(count, ...args) {
    const common = ['--redis', this.server.url, '--data', this.data, '--descriptors', DESCRIPTORS, '--threads', '1'];
    const added = Array.from({ length: count }, () => command([...common, '--redis-timeout', '50000', ...args]));
    this.workers.push(...added);
    return Promise.all(added.map((worker) => worker.prints(/ready/)));
  }

  worker(pid) {
    return this.workers.find((worker) => worker.pid === pid);
  }

  /** Every key but the few that BullMQ keeps for the queue itself. */
  async keysOfRuns() {
    const keys = await this.client.keys('*');
    return keys.filter((key) => !/^bull:[\w-]+:(meta|id|events|marker|stalled|stalled-check)$/.test(key));
  }

  async stop() {
    this.client?.disconnect();
    await Promise.all([...this.workers.map((worker) => worker.kill()), this.server?.stop()]);
  }
}
