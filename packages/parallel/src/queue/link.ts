import { NormkitError } from '@normkit/core';
import ioredis, { type Redis } from 'ioredis';
import { isError, messageOf } from '../errors.js';
import { badOption, checkCount } from '../options.js';
import { untilAborted } from '../signals.js';
import { type Address, addressOf, showAddress } from './address.js';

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

// What a primary that has stepped down says. Before Redis 7, a script's refusal has the code in the middle.
const DEMOTED = /(^|\s-)(READONLY|MASTERDOWN|UNBLOCKED) /;

const TICKS = 20;
const SLOWEST_RETRY = 500;

// Before 5.2.5, the class has no named export.
const Connection = ioredis as unknown as new (options: object) => Redis;

/** The connections to one Redis, and a watch on how long it has been silent. */
export class Link {
  readonly queue: string;
  readonly timeout: number;
  private readonly address: Address;
  private readonly connections: Redis[] = [];
  private lastError: unknown;
  private silent = false;
  private onDemotion: ((refusal: Error) => void) | undefined;
  private demotion: { readonly refusal: Error; readonly at: number } | undefined;

  /** Checks the options, and does not yet connect. */
  constructor(options: RedisOptions | undefined) {
    const { redis, queue = 'normkit', redisTimeout = 10_000 } = options ?? {};
    this.address = addressOf(redis);
    if (typeof queue !== 'string' || !/^[\w.-]+$/.test(queue)) {
      throw badOption('queue', 'a name of letters, digits, dots, hyphens and underscores', queue);
    }
    this.queue = queue;
    this.timeout = checkCount('redisTimeout', redisTimeout, LONGEST_DELAY);
  }

  /** A connection that is ready. It reconnects by itself, holding commands back meanwhile. */
  connect(signal?: AbortSignal): Promise<Redis> {
    const connection = new Connection({
      keepAlive: 10_000,
      ...this.address,
      maxRetriesPerRequest: null,
      // A replica accepts every connection, so the attempts to get past it would never add up.
      retryStrategy: (attempts: number) =>
        this.recentRefusal ? SLOWEST_RETRY : Math.min(50 * attempts, SLOWEST_RETRY),
      // ioredis's 2 means: connect anew, and send the command again.
      reconnectOnError: (error: Error) => this.isDemotion(error) && 2,
      // Its timer would otherwise hold the process for two seconds after a failed run.
      disconnectTimeout: 50,
    });
    this.connections.push(connection);
    // ioredis hears only a socket's first error. A failed TLS handshake can raise a second, which would end the process.
    connection.on('connecting', () => setImmediate(() => connection.stream?.on('error', () => {})));
    const ready = new Promise<Redis>((resolve, reject) => {
      connection.on('ready', () => {
        this.lastError = undefined;
        resolve(connection);
      });
      connection.on('error', (error) => {
        this.lastError = this.conceal(error);
        // A refusal, such as of a password, will not change with waiting.
        if (error.name === 'ReplyError') reject(error);
      });
    });
    return this.answer(ready, signal);
  }

  /** From now on, a server that has become a replica is left for whichever one its address leads to next. */
  followFailovers(onDemotion: (refusal: Error) => void = () => {}): void {
    this.onDemotion = onDemotion;
  }

  private isDemotion(refusal: Error): boolean {
    if (!this.onDemotion || !DEMOTED.test(refusal.message)) return false;
    this.demotion = { refusal, at: Date.now() };
    this.onDemotion(refusal);
    return true;
  }

  private get recentRefusal(): Error | undefined {
    return this.demotion && Date.now() - this.demotion.at < 4 * SLOWEST_RETRY ? this.demotion.refusal : undefined;
  }

  /** Takes the password out of an error. ioredis attaches the command that failed, and a server may quote it. */
  conceal<Thrown>(error: Thrown): Thrown {
    if (!isError(error)) return error;
    Reflect.deleteProperty(error, 'command');
    if (error.name !== 'ReplyError') return error;
    const { password } = this.address;
    const unquoted = error.message.replace(/, with args beginning with.*/s, '');
    const message = password ? unquoted.replaceAll(password, '***') : unquoted;
    const stack = error.stack?.replace(error.message, () => message);
    return Object.defineProperties(error, { message: { value: message }, stack: { value: stack } });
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
        const last = (this.lastError ?? this.recentRefusal) as NodeJS.ErrnoException | undefined;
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
        `Redis at ${showAddress(this.address)} failed: ${messageOf(this.conceal(cause)).replace(/\.$/, '')}. Check the URL and the server.`,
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
