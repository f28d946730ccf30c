// V8 does not count shared memory when it decides to collect, so a fresh buffer for each call in a loop
// would pile up. Buffers are reused instead, which also spares each call its page faults.
// Not the globals, which jsdom replaces with timers that have no unref.

import { totalmem } from 'node:os';
import { clearTimeout, setTimeout } from 'node:timers';
import { NormkitError } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';

/** How long unused threads and buffers are kept, in milliseconds. */
export const KEEP_IDLE = 5000;

const spares = new Map<SharedArrayBuffer, NodeJS.Timeout>();

/** Where a copy gets its shared memory. */
export type Lender = Pick<Staging, 'borrow' | 'released'>;

/** The remedy for data that cannot be shared. */
export const USE_SHARDS = 'Save the data as .npy shards.';

/** A new shared buffer. Throws `TOO_LARGE` where the engine refuses one of that size, or the machine could not fill it. */
export function allocateShared(bytes: number): SharedArrayBuffer {
  if (bytes <= totalmem()) return allocateArray(SharedArrayBuffer, bytes, 'shared memory', USE_SHARDS);
  throw new NormkitError(
    'TOO_LARGE',
    `Cannot share ${bytes} bytes, which is more than this machine has. ${USE_SHARDS}`,
  );
}

/** The shared memory that one job has borrowed. */
export class Staging {
  /** Whether the memory has gone back, so that nothing may be written to it any more. */
  released = false;
  private readonly borrowed: SharedArrayBuffer[] = [];

  /** A buffer of at least this size, with any contents. */
  borrow(bytes: number): SharedArrayBuffer {
    // Few sizes make reuse likely, and pages that are never touched cost nothing.
    const size = bytes > 2 ** 31 ? bytes : 2 ** Math.ceil(Math.log2(Math.max(bytes, 4096)));
    const buffer = [...spares.keys()].find(({ byteLength }) => byteLength === size) ?? allocateShared(size);
    clearTimeout(spares.get(buffer));
    spares.delete(buffer);
    this.borrowed.push(buffer);
    return buffer;
  }

  release(): void {
    this.released = true;
    for (const buffer of this.borrowed.splice(0)) {
      spares.set(buffer, setTimeout(() => spares.delete(buffer), KEEP_IDLE).unref());
    }
  }
}
