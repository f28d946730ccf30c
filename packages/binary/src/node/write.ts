import { randomUUID } from 'node:crypto';
import { chmod, lstat, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Value } from '@normkit/core';
import { checkOptions } from '@normkit/core/toolkit';
import { concatenate, piecesOf } from '../bytes.js';
import { type NpyOptions, npyParts } from '../npy/encode.js';
import { type NamedValues, type NpzOptions, npzParts } from '../npz/encode.js';
import { notRegular, onFile } from './file.js';
import { type AbortOptions, checkSignal, type Path, pathOf } from './options.js';

function undefinedIfMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

/** The file that a path leads to, which need not exist yet. A rename would otherwise replace the link itself. */
async function followLinks(path: string): Promise<string> {
  if (!(await lstat(path).catch(undefinedIfMissing))?.isSymbolicLink()) return path;
  return followLinks(resolve(await realpath(dirname(path)), await readlink(path)));
}

/** Node's permission model has no fsync, whatever is allowed, so the flush is then left to the system. */
function unlessDenied(error: NodeJS.ErrnoException): void {
  if (error.code !== 'ERR_ACCESS_DENIED') throw error;
}

/** Flushes a folder, without which a power cut could undo a rename in it. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r');
  try {
    await folder.sync();
  } finally {
    await folder.close();
  }
}

const SMALL = 65536;

/** The same bytes with small parts joined, to save system calls, and large ones cut, to heed a signal. */
function* batches(parts: Iterable<ArrayBufferView>): Generator<Uint8Array> {
  const waiting: ArrayBufferView[] = [];
  let size = 0;
  for (const part of parts) {
    if (size + part.byteLength > SMALL) {
      yield concatenate(waiting.splice(0));
      size = 0;
    }
    if (part.byteLength > SMALL) {
      yield* piecesOf(part);
    } else {
      waiting.push(part);
      size += part.byteLength;
    }
  }
  yield concatenate(waiting);
}

/** Writes a new file beside the old, and renames it over the old once it is whole and on the disk. */
async function replaceFile(
  path: string,
  parts: Iterable<ArrayBufferView>,
  signal: AbortSignal | undefined,
): Promise<void> {
  // This comes first, as it also fails on links that form a loop.
  const old = await stat(path).catch(undefinedIfMissing);
  if (old && !old.isFile()) throw notRegular();
  const target = await followLinks(path);
  const draft = join(dirname(target), `.normkit-${randomUUID()}.tmp`);
  const handle = await open(draft, 'wx', old ? 0o600 : 0o666);
  try {
    try {
      for (const batch of batches(parts)) {
        signal?.throwIfAborted();
        await handle.writeFile(batch);
      }
      // By its path, as Node's permission model has no fchmod.
      if (old) await chmod(draft, old.mode & 0o777);
      await handle.sync().catch(unlessDenied);
    } finally {
      await handle.close();
    }
    signal?.throwIfAborted();
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  // Not every system lets a folder be opened or flushed, and the new file is in place either way.
  await syncFolder(dirname(target)).catch(() => {});
}

/**
 * Writes a `.npy` file atomically: after a failure, any old file is still whole. Gapless typed data is
 * written from where it is, so leave `x` unchanged until the promise settles.
 */
export async function writeNpy(path: Path, x: Value, options?: NpyOptions & AbortOptions): Promise<void> {
  checkOptions(options, ['dtype', 'signal']);
  checkSignal(options?.signal);
  const label = pathOf(path);
  return onFile(label, options?.signal, () => replaceFile(label, npyParts(x, options?.dtype, false), options?.signal));
}

/** Writes a `.npz` file atomically, as {@link writeNpy} does a `.npy` file. */
export async function writeNpz<Names extends string>(
  path: Path,
  arrays: NamedValues<Names>,
  options?: NpzOptions & AbortOptions,
): Promise<void> {
  checkOptions(options, ['compress', 'signal']);
  checkSignal(options?.signal);
  const label = pathOf(path);
  return onFile(label, options?.signal, () =>
    replaceFile(label, npzParts(arrays, false, options?.compress), options?.signal),
  );
}
