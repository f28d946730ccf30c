import { isNativeError } from 'node:util/types';
import { type ErrorCode, NormkitError } from '@normkit/core';

declare module '@normkit/core' {
  interface ErrorCodes {
    /** A descriptor, or one of its parameters, cannot be rebuilt on a worker. */
    NOT_PORTABLE: true;
    /** A worker died, or was given a job that it does not understand. */
    WORKER_FAILED: true;
    /** A shard's name leads out of the worker's data folder. */
    OUTSIDE_DATA_FOLDER: true;
    /** Redis gave no answer in time, or refused a command. */
    REDIS_UNAVAILABLE: true;
    /** Redis no longer holds the run, or one of its jobs. */
    RUN_LOST: true;
  }
}

/** An error as plain data. Structured cloning and JSON would both drop its code. */
export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly code?: ErrorCode;
  readonly stack?: string;
}

/** What a worker answers. */
export type Outcome<Output> = { readonly output: Output } | { readonly failure: Failure };

/** Unlike `instanceof`, this knows Node's own errors from inside a test runner's realm. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || isNativeError(value);
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return isError(error) ? error.message : String(error);
}

/** Calls a user's function, which may be async, and hands `onFailure` whatever it throws or rejects with. */
export function notify<Event>(
  listener: (event: Event) => unknown,
  event: Event,
  onFailure: (error: unknown) => void,
): void {
  try {
    Promise.resolve(listener(event)).catch(onFailure);
  } catch (error) {
    onFailure(error);
  }
}

/** Runs `work`, and turns whatever it throws into data. */
export async function attempt<Output>(work: () => Promise<Output>): Promise<Outcome<Output>> {
  try {
    return { output: await work() };
  } catch (error) {
    const { name, message, stack } = isError(error) ? error : new Error(String(error));
    const code = error instanceof NormkitError ? error.code : undefined;
    return { failure: { name, message, code, stack } };
  }
}

/** The output of an outcome. Throws its failure, with `context` before the message. */
export function unwrap<Output>(outcome: Outcome<Output>, context = ''): Output {
  if ('output' in outcome) return outcome.output;
  const { name, message, code, stack } = outcome.failure;
  if (code) throw new NormkitError(code, context + message);
  // Anything else came from the user's own callback, where the worker's stack is the useful one.
  throw Object.assign(new Error(context + message), { name }, stack && { stack });
}
