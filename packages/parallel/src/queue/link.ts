import { NormkitError } from '@normkit/core';
import { Redis } from 'ioredis';
import { messageOf } from '../errors.js';
import { badOption, checkCount } from '../options.js';
import { untilAborted } from '../signals.js';

/** How callers and workers find each other. */
export interface RedisOptions {
  /** A `redis://` or `rediss://` URL. There is no default. */
  readonly redis: string;
  /** The name of the BullMQ queue; 'normkit' by default. All its workers must see the same data. */
  readonly queue?: string | undefined;
  /** For how many milliseconds Redis may give no answer; 10,000 by default. A worker heeds it only as it starts. */
  readonly redisTimeout?: number | undefined;
}

/** The names in {@link RedisOptions}. */
export const REDIS_OPTIONS: readonly string[] = ['redis', 'queue', 'redisTimeout'];

/** The longest delay that a timer takes. */
export const LONGEST_DELAY = 2 ** 31 - 1;

const TICKS = 20;

/** The connections to one Redis, and a watch on how long it has been silent. */
export class Link {
  readonly queue: string;
  readonly timeout: number;
  private readonly url: string;
  /** For messages, which must not show a password. */
  private readonly host: string;
  private readonly connections: Redis[] = [];
  private lastError: unknown;
  private silent = false;

  /** Checks the options, and does not yet connect. */
  constructor(options: RedisOptions | undefined) {
    const { redis = '', queue = 'normkit', redisTimeout = 10_000 } = options ?? {};
    const url = typeof redis === 'string' && URL.canParse(redis) ? new URL(redis) : undefined;
    if (!url?.hostname || !['redis:', 'rediss:'].includes(url.protocol)) {
      throw new NormkitError('BAD_OPTION', 'redis is required, and must be a URL such as redis://host:6379.');
    }
    if (typeof queue !== 'string' || !/^[\w.-]+$/.test(queue)) {
      throw badOption('queue', 'a name of letters, digits, dots, hyphens and underscores', queue);
    }
    this.url = redis;
    this.host = url.host;
    this.queue = queue;
    this.timeout = checkCount('redisTimeout', redisTimeout, LONGEST_DELAY);
  }

  /** A connection that is ready. It reconnects by itself, holding commands back meanwhile. */
  connect(signal?: AbortSignal): Promise<Redis> {
    const connection = new Redis(this.url, {
      maxRetriesPerRequest: null,
      retryStrategy: (attempts) => Math.min(50 * attempts, 500),
      keepAlive: 10_000,
      // Its timer would otherwise hold the process for two seconds after a failed run.
      disconnectTimeout: 50,
    });
    this.connections.push(connection);
    const ready = new Promise<Redis>((resolve, reject) => {
      connection.on('ready', () => {
        this.lastError = undefined;
        resolve(connection);
      });
      connection.on('error', (error) => {
        this.lastError = error;
        // A refusal, such as of a password, will not change with waiting.
        if (error.name === 'ReplyError') reject(error);
      });
    });
    return this.answer(ready, signal);
  }

  /** The reply to a command. Throws `REDIS_UNAVAILABLE` if it is refused or late, and the reason of a fired signal. */
  async answer<Reply>(command: Promise<Reply>, signal?: AbortSignal): Promise<Reply> {
    let timer: NodeJS.Timeout | undefined;
    // Counted in ticks, so that a spell in which this thread was busy is not blamed on Redis.
    const late = new Promise<never>((_, reject) => {
      let ticks = 0;
      const tick = (): void => {
        if (++ticks < TICKS) return;
        this.silent = true;
        const last = this.lastError as NodeJS.ErrnoException | undefined;
        reject(new Error(`no answer in ${this.timeout} ms${last ? ` (${last.message || last.code})` : ''}`));
      };
      timer = setInterval(tick, this.timeout / TICKS);
    });
    try {
      return await Promise.race([signal ? untilAborted(command, signal) : command, late]);
    } catch (cause) {
      signal?.throwIfAborted();
      throw new NormkitError(
        'REDIS_UNAVAILABLE',
        `Redis at ${this.host} failed: ${messageOf(cause).replace(/\.$/, '')}. Check the URL and the server.`,
      );
    } finally {
      clearInterval(timer);
    }
  }

  /** Whether a command could be expected to get through now. */
  get isUp(): boolean {
    return !this.silent && this.connections.every(({ status }) => status === 'ready');
  }

  close(): void {
    for (const connection of this.connections) connection.disconnect();
  }
}
