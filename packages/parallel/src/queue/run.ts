import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { NormkitError } from '@normkit/core';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { type Outcome, unwrap } from '../errors.js';
import type { Engine } from '../schedules/in-order.js';
import { decode, type Encoded, toJson } from '../transport/json.js';
import type { Link } from './link.js';
import { type Brief, keysOf, PROTOCOL, type Report, type ShardJob } from './protocol.js';

/** How long a run's keys outlive a caller that died, in milliseconds. */
const LEASE = 600_000;
const MOST_RESENDS = 3;

interface Awaited {
  readonly job: ShardJob;
  readonly settle: (outcome: Outcome<Encoded>) => void;
  resends: number;
}

/** The caller's side of one run: it queues the shards, and collects their reports. */
export class Run implements Engine<string, unknown> {
  readonly window = 1024;
  private readonly id = randomUUID();
  private readonly keys: ReturnType<typeof keysOf>;
  private readonly queue: Queue<ShardJob>;
  private readonly awaited = new Map<number, Awaited>();
  private readonly lease: number;
  private queued = 0;

  /** `reader` is a second connection, as a blocking read would hold up the other commands. */
  constructor(
    private readonly link: Link,
    private readonly redis: Redis,
    private readonly reader: Redis,
  ) {
    this.keys = keysOf(link.queue, this.id);
    this.lease = LEASE + link.timeout;
    this.queue = new Queue(link.queue, { connection: redis, streams: { events: { maxLen: 100 } } });
    // Every command reports its own failure.
    this.queue.on('error', () => {});
  }

  /** Stores the brief and opens the reports. */
  async open(brief: Brief, signal: AbortSignal | undefined): Promise<void> {
    const { link, redis, keys, lease } = this;
    const opening = redis.multi().set(keys.brief, toJson(brief), 'PX', lease);
    opening.xadd(keys.reports, 'MAXLEN', 0, '*', 'report', '').pexpire(keys.reports, lease);
    await link.answer(Promise.all([opening.exec(), this.queue.waitUntilReady()]), signal);
  }

  async perform(shard: string, index: number, signal: AbortSignal): Promise<unknown> {
    const job: ShardJob = { protocol: PROTOCOL, run: this.id, index, shard };
    const report = new Promise<Outcome<Encoded>>((settle) => this.awaited.set(index, { job, settle, resends: 0 }));
    this.queued = index + 1;
    await this.send(job, signal);
    return decode(unwrap(await report));
  }

  /** Hands reports to the shards that await them, until the signal fires or the run is lost. */
  async listen(signal: AbortSignal): Promise<never> {
    const { link, redis, keys, lease } = this;
    for (let lost: Awaited | undefined; ; ) {
      const renewals = [keys.brief, keys.reports].map((key) => redis.pexpire(key, lease));
      if ((await link.answer(Promise.all(renewals), signal)).includes(0)) {
        throw new NormkitError('RUN_LOST', 'Redis has lost the run. Turn persistence on and eviction off, and retry.');
      }
      const heard = await this.readReports(signal);
      // A job is removed only after its report is in, so one that was gone before that read is truly lost.
      if (lost && this.awaited.has(lost.job.index)) await this.resend(lost, signal);
      const [oldest] = heard ? [] : this.awaited.values();
      const state = oldest && (await link.answer(this.queue.getJobState(this.jobId(oldest.job.index)), signal));
      lost = state === 'unknown' ? oldest : undefined;
    }
  }

  /** Removes the run's keys and jobs. A job that a worker still holds removes itself as it ends. */
  async close(): Promise<void> {
    const { link, queue } = this;
    try {
      // A finished run can wait for Redis to come back, but a failure should be told at once.
      if (!link.isUp && this.awaited.size > 0) return;
      await link.answer(this.redis.del(this.keys.brief, this.keys.reports));
      let left = Array.from({ length: this.queued }, (_, index) => index);
      for (let round = 0; left.length > 0 && round < 50; round++) {
        if (round > 0) await sleep(round);
        const removed = await link.answer(Promise.all(left.map((index) => queue.remove(this.jobId(index)))));
        // A worker that has reported is about to let go, so it is worth a short wait.
        left = left.filter((index, at) => removed[at] === 0 && !this.awaited.has(index));
      }
    } catch {
      // What is left expires, or is dropped by the next worker. It must not hide the run's own outcome.
    } finally {
      await queue.close();
    }
  }

  private jobId(index: number): string {
    return `${this.id}-${index}`;
  }

  private send(job: ShardJob, signal: AbortSignal): Promise<unknown> {
    const options = { jobId: this.jobId(job.index), removeOnComplete: true, removeOnFail: true };
    return this.link.answer(this.queue.add('shard', job, options), signal);
  }

  private async resend(lost: Awaited, signal: AbortSignal): Promise<void> {
    if (++lost.resends > MOST_RESENDS) {
      throw new NormkitError(
        'RUN_LOST',
        `${lost.job.shard}: Its job keeps ending with no report. See the workers' logs.`,
      );
    }
    // Others may have gone with it, and BullMQ ignores a job whose id it still has.
    await Promise.all(Array.from(this.awaited.values(), ({ job }) => this.send(job, signal)));
  }

  private async readReports(signal: AbortSignal): Promise<boolean> {
    const { link, keys } = this;
    const wait = Math.ceil(Math.min(1000, link.timeout / 4));
    // Always from the start, deleting what was read: a reply lost to a reconnection is then simply read again.
    const reply = await link.answer(
      this.reader.xread('COUNT', 16, 'BLOCK', wait, 'STREAMS', keys.reports, '0'),
      signal,
    );
    if (!reply) return false;
    const [[, entries]] = reply;
    for (const [, [, json]] of entries) {
      const { index, outcome }: Report = JSON.parse(json);
      // A shard that was done twice reports twice, and only its first report is awaited.
      this.awaited.get(index)?.settle(outcome);
      this.awaited.delete(index);
    }
    await link.answer(this.redis.xdel(keys.reports, ...entries.map(([id]) => id)), signal);
    return true;
  }
}
