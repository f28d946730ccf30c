import { NormkitError } from '@normkit/core';
import { describe } from '@normkit/core/toolkit';

declare module '@normkit/core' {
  interface ErrorCodes {
    /** The bytes are not a `.npy` or `.npz` file, or are damaged. */
    BAD_FORMAT: true;
    /** The file ends before the data that it announces. */
    TRUNCATED: true;
    /** The array holds objects, strings, records or another type that is no plain number. */
    UNSUPPORTED_DTYPE: true;
    /** A header, rank or inflated size is over its adjustable limit. */
    LIMIT_EXCEEDED: true;
    /** The archive has no array of that name. */
    MISSING_ARRAY: true;
    /** A number does not fit the type that is to store it. */
    OUT_OF_RANGE: true;
    /** The description of packed bytes is incomplete or invalid. */
    BAD_LAYOUT: true;
    /** Packed bytes have a length or content that their layout does not allow. */
    BAD_BYTES: true;
    /** The system could not read or write a file; the error's `cause` is the system's own. */
    FILE_ACCESS: true;
  }
}

/** One of our errors with the name of its file or array in front; any other error as it is. */
export function naming(subject: string, error: unknown): unknown {
  if (!(error instanceof NormkitError)) return error;
  return new NormkitError(error.code, `${subject}: ${error.message}`, { cause: error.cause });
}

/** Runs `work`, and puts `subject` in front of any error of ours. */
export function about<Result>(subject: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw naming(subject, error);
  }
}

/** The error for an option with a bad value. */
export function badOption(name: string, wanted: string, value: unknown): NormkitError {
  return new NormkitError('BAD_OPTION', `${name} must be ${wanted}, not ${describe(value)}.`);
}

/** Whether `value` is a whole number that can count or index things. */
export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
