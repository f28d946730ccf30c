// Errors quote what they refuse, and end up in logs. So a URL in the wrong place is refused before anything can quote it.
import { type ErrorCode, NormkitError } from '@normkit/core';

const CONNECTION_URL = /rediss?:\/\/|:\/\/[^/]*:.*@|[?&,;]password=/is;

const isUrl = (value: unknown): boolean =>
  (typeof value === 'string' || value instanceof URL) && CONNECTION_URL.test(String(value));

/** Throws, without showing it, if `value` is a Redis URL or any URL with a password, or is a list that has one. */
export function refuseStrayUrl(value: unknown, place: string, code: ErrorCode): void {
  if (!(Array.isArray(value) ? value.some(isUrl) : isUrl(value))) return;
  throw new NormkitError(
    code,
    `A server's URL was given as ${place}. It belongs only in the redis option of a BullMQ job or worker.`,
  );
}

/** The same for an options argument, and for all of its options but `redis`. */
export function refuseStrayUrlInOptions(options: unknown): void {
  refuseStrayUrl(options, 'the options', 'BAD_OPTION');
  if (typeof options !== 'object' || options === null) return;
  refuseStrayUrl(Object.keys(options), "an option's name", 'BAD_OPTION');
  for (const [name, value] of Object.entries(options)) {
    if (name !== 'redis') refuseStrayUrl(value, name, name === 'metric' ? 'BAD_DESCRIPTOR' : 'BAD_OPTION');
  }
}
