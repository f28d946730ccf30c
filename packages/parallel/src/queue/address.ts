// A Redis URL is read here, once, and ioredis gets only the fields. Its own reading differs from the standard's, and
// from one release to the next: it takes REDISS:// for a server without TLS. No message here quotes the URL.
import { NormkitError } from '@normkit/core';

/** Where a Redis is and how to log in, under the names of ioredis's options. */
export interface Address {
  readonly host: string;
  readonly port: number;
  readonly path?: string;
  readonly password?: string;
  readonly [option: string]: unknown;
}

const TEXT_OPTIONS = ['username', 'password', 'path', 'connectionName', 'clientInfoTag'];
const NUMBER_OPTIONS = [
  'port',
  'db',
  'family',
  'protocol',
  'keepAlive',
  'connectTimeout',
  'commandTimeout',
  'socketTimeout',
];
const SWITCHES = ['noDelay', 'disableClientInfo', 'enableReadyCheck'];

const isOff = (value: string): boolean => /^(false|0|no|off)$/i.test(value);

function badUrl(fault: string): NormkitError {
  return new NormkitError('BAD_OPTION', `The redis URL ${fault}.`);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw badUrl('has a % in its user name or password that starts no escape. Write it as %25');
  }
}

/** The options in the query. The rest of ioredis's would upset the queue's own handling of failures, and are ignored. */
function optionsIn(query: URLSearchParams): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const [name, value] of query) {
    if (name === 'keyPrefix' && value) throw badUrl('has a keyPrefix, which BullMQ refuses. Name a queue instead');
    if (TEXT_OPTIONS.includes(name)) options[name] = value;
    else if (SWITCHES.includes(name)) options[name] = value !== '' && !isOff(value);
    else if (NUMBER_OPTIONS.includes(name)) {
      if (!/^\d{0,9}$/.test(value)) throw badUrl(`must give ${name} as a whole number`);
      if (value) options[name] = Number(value);
    }
  }
  return options;
}

/** ioredis's `tls` option. Any way of asking for TLS gets it, since the mistake would send the password in clear. */
function tlsFor({ protocol, searchParams }: URL): object | undefined {
  const wishes = [...searchParams].filter(([name]) => /^(tls|ssl)$/i.test(name)).map(([, value]) => value);
  if (protocol === 'redis:' && wishes.every(isOff)) return undefined;
  if (wishes.some(isOff)) throw badUrl('turns TLS both on and off. Use rediss:// for TLS, and redis:// for none');
  // ioredis knows some providers' certificates by name, such as RedisCloudFixed, and ignores any other name.
  return { profile: wishes.at(-1) };
}

/** Whether a bare /, ? or # in the password has ended the authority early, so that part of it passes for the host. */
function endsEarly({ pathname, searchParams, hash }: URL): boolean {
  const rest = [...searchParams].filter(([name]) => !TEXT_OPTIONS.includes(name));
  return [pathname, hash, ...rest.flat()].some((part) => part.includes('@'));
}

/** Reads a `redis://` or `rediss://` URL. Throws `BAD_OPTION` for one that could mean two things. */
export function addressOf(redis: unknown): Address {
  const url = typeof redis === 'string' && URL.canParse(redis) ? new URL(redis) : undefined;
  const escaping = 'Percent-encode the password, as encodeURIComponent does';
  if (!url || !/^rediss?:$/.test(url.protocol) || !/^([\w.-]+|\[.+\])$/.test(url.hostname)) {
    throw new NormkitError(
      'BAD_OPTION',
      `redis is required, and must be a URL such as redis://host:6379. ${escaping}.`,
    );
  }
  if (endsEarly(url)) throw badUrl(`has an @ after its host. ${escaping}`);
  const path = /^\/?(\d{0,9})\/?$/.exec(url.pathname);
  if (!path) throw badUrl('must have no path but the number of a database, as in redis://host:6379/2');
  const address = {
    port: 6379,
    ...optionsIn(url.searchParams),
    host: url.hostname.replace(/^\[|\]$/g, ''),
    tls: tlsFor(url),
    ...(url.port && { port: Number(url.port) }),
    ...(path[1] && { db: Number(path[1]) }),
    ...(url.username && { username: decoded(url.username) }),
    ...(url.password && { password: decoded(url.password) }),
  };
  if (address.port > 65_535) throw badUrl('has a port above 65535');
  return address;
}

/** An address for messages, without the login. */
export function showAddress({ host, port, path }: Address): string {
  return path || `${host.includes(':') ? `[${host}]` : host}:${port}`;
}
