import { setTimeout as sleep } from 'node:timers/promises';
import { type Job, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { allowManyListeners } from '../signals.js';
import type { Link } from './link.js';
import { processorFor, type Station } from './processor.js';
import type { ShardJob } from './protocol.js';

/** How often a worker that is ending looks whether Redis is still there, in milliseconds. */
const PING_INTERVAL = 250;

/** A BullMQ worker, from its first job to an end that always comes, whatever Redis does. */
export class Shift {
  private readonly worker: Worker<ShardJob>;
  private readonly disconnected = new AbortController();
  private running: Promise<void> | undefined;
  private ending: Promise<void> | undefined;
  private hasShard = false;

  constructor(
    private readonly link: Link,
    private readonly redis: Redis,
    station: Pick<Station, 'folder' | 'modules' | 'threads'>,
    lockDuration: number,
    private readonly report: (error: Error) => void,
  ) {
    // Every ping that is waiting listens to it.
    allowManyListeners(this.disconnected.signal);
    const process = processorFor({ ...station, redis, queue: link.queue, signal: this.disconnected.signal });
    const take = (job: Job<ShardJob>): Promise<void> => {
      this.hasShard = true;
      return process(job).finally(() => {
        this.hasShard = false;
      });
    };
    // The arithmetic is all on other threads, which leaves this one free to renew the job's lock.
    this.worker = new Worker(link.queue, take, {
      connection: redis,
      autorun: false,
      lockDuration,
      stalledInterval: Math.ceil(lockDuration / 2),
      // The processor gives up on a shard itself, so that the caller hears which one it was.
      maxStalledCount: 1000,
    });
    this.worker.on('error', report).on('failed', (_job, error) => report(error));
  }

  /** Starts to take jobs, once BullMQ is ready. */
  async begin(): Promise<void> {
    try {
      await this.link.answer(this.worker.waitUntilReady());
    } catch (error) {
      await this.disconnect();
      throw error;
    }
    this.running = this.worker.run().catch(this.report);
  }

  /** Finishes the shard in hand, for as long as Redis could be told of it, and disconnects. */
  end(): Promise<void> {
    // BullMQ's own graceful close waits for Redis without limit, and cannot be turned into a forced one.
    this.ending ??= Promise.race([this.finishShard(), this.untilRedisIsGone()])
      .catch(this.report)
      .then(() => this.disconnect());
    return this.ending;
  }

  private async finishShard(): Promise<void> {
    await this.worker.pause(true);
    const hadShard = this.hasShard;
    // Replies come in order, so a job that was being fetched has arrived after this one.
    await this.link.answer(this.redis.ping(), this.disconnected.signal);
    await sleep(0);
    if (hadShard || this.hasShard) await this.running;
  }

  private async untilRedisIsGone(): Promise<void> {
    const { signal } = this.disconnected;
    while (this.link.isUp && !signal.aborted) {
      // A ping that stays unanswered marks the link as down.
      this.link.answer(this.redis.ping(), signal).catch(() => {});
      await sleep(PING_INTERVAL);
    }
  }

  private async disconnect(): Promise<void> {
    await this.worker.close(true);
    this.link.close();
    this.disconnected.abort();
    // BullMQ still emits the failures of the commands that this cut short.
    this.worker.removeAllListeners().on('error', () => {});
  }
}
