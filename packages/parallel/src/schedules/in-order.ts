import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf, notify } from '../errors.js';
import type { JobOptions } from '../options.js';
import { following, untilAborted } from '../signals.js';

/** Work that is split into parts, and how their outputs become one result. Both engines run these. */
export interface Schedule<Part, Output, Result> {
  /** The number of parts. */
  readonly count: number;
  part(index: number): Part;
  /** Called once for each part, in the order of the parts. */
  merge(output: Output, index: number): void;
  result(): Result;
}

/** Where parts are done. The queueing is its own. */
export interface Engine<Part, Output> {
  /** How many parts may be handed over and not yet merged, which bounds the memory that outputs take. */
  readonly window: number;
  /** Does a part. `signal` fires once the output is no longer wanted. */
  perform(part: Part, index: number, signal: AbortSignal): Promise<Output>;
}

/** Runs a schedule. Parts finish in any order but merge in their own, so the result never depends on timing. */
export async function runSchedule<Part, Output, Result>(
  schedule: Schedule<Part, Output, Result>,
  engine: Engine<Part, Output>,
  { signal, onProgress }: JobOptions,
): Promise<Result> {
  const total = schedule.count;
  const stop = following(signal);
  let done = 0;

  // The job does not wait for an async listener, which may therefore fail when there is nothing left to stop.
  const onListenerFailure = (error: unknown): void =>
    stop.signal.aborted
      ? process.emitWarning(`onProgress failed after its job ended: ${messageOf(error)}`)
      : stop.abort(error);
  const tellProgress = (): void => onProgress && notify(onProgress, { done, total }, onListenerFailure);

  const begin = async (index: number): Promise<Output | undefined> => {
    try {
      const output = await engine.perform(schedule.part(index), index, stop.signal);
      done++;
      if (!stop.signal.aborted) tellProgress();
      return output;
    } catch (error) {
      // The first failure ends the run at once, wherever in the order it is.
      stop.abort(error);
      return undefined;
    }
  };

  try {
    tellProgress();
    // A listener that rejects at once stops the job before any part, as one that throws does.
    await Promise.resolve();
    stop.signal.throwIfAborted();
    const pending: Promise<Output | undefined>[] = [];
    for (let index = 0; index < total; index++) {
      while (pending.length < Math.min(engine.window, total - index)) pending.push(begin(index + pending.length));
      const output = await untilAborted(pending.shift() as Promise<Output>, stop.signal);
      // Many outputs may have waited for this one, and must not all be merged in one turn of the event loop.
      await nextTurn();
      stop.signal.throwIfAborted();
      schedule.merge(output, index);
    }
    stop.signal.throwIfAborted();
    return schedule.result();
  } finally {
    stop.abort();
  }
}
