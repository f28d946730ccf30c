import { NormkitError } from '@normkit/core';
import { checkOptions, describe } from '@normkit/core/toolkit';
import { refuseStrayUrlInOptions } from './secrets.js';

/** How far a job has come, in parts: on BullMQ, a part is a shard. */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** What a job takes on either engine. */
export interface JobOptions {
  /** Stops the job, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Called before the first part, and then as each one finishes. If it throws or rejects, the job fails. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** The error for an option with a bad value. */
export function badOption(name: string, expected: string, value: unknown): NormkitError {
  return new NormkitError('BAD_OPTION', `${name} must be ${expected}, not ${describe(value)}.`);
}

/** Returns `value` if it is an integer from 1 to `most`. */
export function checkCount(name: string, value: unknown, most: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw badOption(name, `an integer from 1 to ${most}`, value);
}

/** Checks a job's options, which may also have the `own` names. Throws the signal's reason if it has fired. */
export function checkJobOptions(options: JobOptions | undefined, own: readonly string[]): void {
  refuseStrayUrlInOptions(options);
  checkOptions(options, [...own, 'signal', 'onProgress']);
  const { signal, onProgress } = options ?? {};
  if (signal !== undefined && !(signal instanceof AbortSignal)) throw badOption('signal', 'an AbortSignal', signal);
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw badOption('onProgress', 'a function', onProgress);
  }
  signal?.throwIfAborted();
}
