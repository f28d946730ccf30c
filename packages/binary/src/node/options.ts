import { fileURLToPath } from 'node:url';
import { NormkitError } from '@normkit/core';
import { describe } from '@normkit/core/toolkit';
import { tagOf } from '../bytes.js';
import { badOption, isCount } from '../errors.js';
import { checkLimits, type Limits } from '../limits.js';

/** A file's path, or its `file:` URL. */
export type Path = string | URL;

/** A `.npy` file, or one array of a `.npz` file. */
export type ArrayFile = Path | { readonly path: Path; readonly name: string };

/** How much of the data has been dealt with, in bytes. */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** Lets a file operation be stopped. */
export interface AbortOptions {
  /** Stops the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** How to read a file. */
export interface ReadOptions extends Limits, AbortOptions {}

/** How to read a file in blocks. */
export interface StreamOptions extends ReadOptions {
  /** The size of a block; by default 2 MiB, or 4 across Fortran order. Memory use is a small multiple of it. */
  readonly blockBytes?: number | undefined;
  /** Called after each block, and last with `done` equal to `total`. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** Throws `BAD_OPTION` for a bad signal, and its reason if it is aborted. */
export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw badOption('signal', 'an AbortSignal', signal);
  }
  signal?.throwIfAborted();
}

/** Checks {@link ReadOptions}, among which `others` may stand. */
export function checkReadOptions(options: ReadOptions | undefined, others: readonly string[] = []): void {
  checkLimits(options, [...others, 'signal']);
  checkSignal(options?.signal);
}

/** Checks {@link StreamOptions}, among which `others` may stand. */
export function checkStreamOptions(options: StreamOptions | undefined, others: readonly string[] = []): void {
  checkReadOptions(options, [...others, 'blockBytes', 'onProgress']);
  const { blockBytes = 1, onProgress } = options ?? {};
  if (!isCount(blockBytes) || blockBytes === 0) throw badOption('blockBytes', 'a positive integer', blockBytes);
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw badOption('onProgress', 'a function', onProgress);
  }
}

/** A path as a string. */
export function pathOf(path: Path): string {
  // The system's error would quote a server's URL, with any password in it.
  if (typeof path === 'string' && /^\s*[a-z][a-z\d+.-]+:\/\//i.test(path)) {
    throw new NormkitError('FILE_ACCESS', `${path}: This is a URL. Pass a path, or a file: URL as a URL object.`);
  }
  if (typeof path === 'string') return path;
  if (tagOf(path) === 'URL' && path.protocol === 'file:') return fileURLToPath(path);
  throw new NormkitError('UNSUPPORTED_VALUE', `Expected a path or a file: URL, not ${describe(path)}.`);
}
