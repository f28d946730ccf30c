// Starts piscina on our thread's file. Both need their own files on disk, so neither is shown to a bundler.
import { existsSync } from 'node:fs';
import Module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NormkitError } from '@normkit/core';
import type { Piscina } from 'piscina';

type Options = ConstructorParameters<typeof Piscina>[0];

/** The file that threads run. A bundler moves this module away from it, and may leave it no URL at all. */
function threadFile(): string {
  const url: string | undefined = import.meta.url;
  const file = url?.startsWith('file:') && join(dirname(fileURLToPath(url)), 'normkit-thread.js');
  if (file && existsSync(file)) return file;
  throw new NormkitError(
    'WORKER_FAILED',
    "Threads cannot start, because a bundler has parted them from their file. Mark '@normkit/parallel' as external, and install it where the bundle runs.",
  );
}

/** Starts a pool of threads that run our tasks. */
export function startThreads(options: Options): Piscina {
  const filename = threadFile();
  // As a method, since webpack rewrites the calls of an imported createRequire.
  const library: typeof import('piscina') = Reflect.get(Module, 'createRequire')(filename)('piscina');
  return new library.Piscina({ ...options, filename });
}
