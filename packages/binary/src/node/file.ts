import { constants, readSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { NormkitError } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { type ByteSource, piecesOf } from '../bytes.js';
import { naming } from '../errors.js';

/** An error that names its file: the system's as `FILE_ACCESS`, ours under their own codes, any other as it is. */
function fileError(label: string, error: unknown): unknown {
  const { syscall, code, message } = (error ?? {}) as NodeJS.ErrnoException;
  const isDenied = code === 'ERR_ACCESS_DENIED';
  if (syscall === undefined && code !== 'ERR_INVALID_ARG_VALUE' && !isDenied) return naming(label, error);
  const remedy = isDenied
    ? "Node's permission model must allow reading the file's folder, and for a write, writing it too"
    : 'Check the path, its permissions and the disk';
  return new NormkitError('FILE_ACCESS', `${label}: ${message.replace(/\.$/, '')}. ${remedy}.`, { cause: error });
}

/** Runs `work`, and names the file in its errors. An abort keeps its own reason. */
export async function onFile<Result>(
  label: string,
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw signal?.aborted && error === signal.reason ? error : fileError(label, error);
  }
}

/** The error for a folder, pipe or device. */
export function notRegular(): NormkitError {
  return new NormkitError('FILE_ACCESS', 'This is a folder, pipe or device. Pass a regular file.');
}

const shrunk = (position: number): NormkitError =>
  new NormkitError('TRUNCATED', `The file shrank to ${position} bytes or fewer while it was read. Read it again.`);

/** A range of an open file. Positions count from the start of the range. */
export class FileRange implements ByteSource {
  constructor(
    readonly handle: FileHandle,
    private readonly start: number,
    readonly size: number,
  ) {}

  /** A range inside this one. */
  part(start: number, size: number): FileRange {
    return new FileRange(this.handle, this.start + start, size);
  }

  read(position: number, length: number): Uint8Array {
    const bytes = allocateArray(Uint8Array, Math.max(0, Math.min(length, this.size - position)));
    this.fillNow(bytes, 0, bytes.length, position);
    return bytes;
  }

  /** `length` bytes from a position, in a buffer of their own, leaving this thread free. */
  async load(position: number, length: number, signal: AbortSignal | undefined): Promise<Uint8Array> {
    const bytes = allocateArray(Uint8Array, length);
    await this.fill(bytes, position, signal);
    return bytes;
  }

  /** Reads on this thread, which for a few kilobytes is many times cheaper than a trip through the thread pool. */
  fillNow(bytes: Uint8Array, offset: number, length: number, position: number): void {
    for (let done = 0; done < length; ) {
      const from = this.start + position + done;
      const count = readSync(this.handle.fd, bytes, offset + done, length - done, from);
      if (count === 0) throw shrunk(from);
      done += count;
    }
  }

  /** Fills `data` from a position, leaving this thread free. */
  async fill(data: ArrayBufferView, position: number, signal: AbortSignal | undefined): Promise<void> {
    let from = this.start + position;
    for (const piece of piecesOf(data)) {
      for (let done = 0; done < piece.length; ) {
        signal?.throwIfAborted();
        const { bytesRead } = await this.handle.read(piece, done, piece.length - done, from);
        if (bytesRead === 0) throw shrunk(from);
        done += bytesRead;
        from += bytesRead;
      }
    }
  }
}

/** Runs `work` on an open file, closes it, and names it in any error. */
export function withFile<Result>(
  path: string,
  signal: AbortSignal | undefined,
  work: (file: FileRange) => Promise<Result>,
): Promise<Result> {
  return onFile(path, signal, async () => {
    const file = await openFile(path);
    try {
      return await work(file);
    } finally {
      await file.handle.close();
    }
  });
}

/** Opens a regular file for reading. The caller closes its handle. */
export async function openFile(path: string): Promise<FileRange> {
  // Opening a pipe would otherwise wait for a writer.
  const handle = await open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = await handle.stat();
    if (!stats.isFile()) throw notRegular();
    return new FileRange(handle, 0, stats.size);
  } catch (error) {
    await handle.close();
    throw error;
  }
}
