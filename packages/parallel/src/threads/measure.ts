import { type Distance, distance as distanceHere, Euclidean, type Norm, NormkitError, type Value } from '@normkit/core';
import { isSet } from '@normkit/core/internal';
import { checkDistance, checkNorm } from '@normkit/core/toolkit';
import type { Shards } from '../data/shards.js';
import { checkJobOptions } from '../options.js';
import { scheduleEntrywise } from '../schedules/entrywise.js';
import { runJob, type ThreadOptions } from './job.js';

function measure(
  values: readonly unknown[],
  descriptor: Distance,
  options: ThreadOptions | undefined,
): Promise<number> {
  checkJobOptions(options, ['threads']);
  if (descriptor.domain !== 'entrywise' && descriptor.domain !== 'vector') {
    throw new NormkitError(
      'BAD_DESCRIPTOR',
      `${descriptor.name} is not entrywise, so it cannot be split. Use norm or distance from @normkit/core.`,
    );
  }
  return runJob(values, descriptor, options, (inputs) => scheduleEntrywise(inputs, descriptor));
}

/**
 * The entrywise norm of a value, or of all the elements of some shards, computed on threads.
 *
 * @example
 * await norm(['a.npy', 'b.npy'], Sum, { threads: 4 });
 */
export async function norm(
  x: Value | Shards,
  descriptor: Norm<'entrywise'> = Euclidean,
  options?: ThreadOptions,
): Promise<number> {
  checkNorm(descriptor);
  return measure([x], descriptor, options);
}

/** The entrywise distance between two values of one shape, computed on threads. Either may be shards, cut anywhere. */
export async function distance(
  a: Value | Shards,
  b: Value | Shards,
  descriptor: Distance<'entrywise' | 'vector'> = Euclidean,
  options?: ThreadOptions,
): Promise<number> {
  checkDistance(descriptor);
  if (descriptor.measureSets && isSet(a) && isSet(b)) {
    checkJobOptions(options, ['threads']);
    return distanceHere(a, b, descriptor as Distance<'entrywise'>);
  }
  return measure([a, b], descriptor, options);
}
