import { realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep, win32 } from 'node:path';
import { NormkitError } from '@normkit/core';
import { describe } from '@normkit/core/toolkit';
import { badOption } from '../options.js';

function outside(name: string): NormkitError {
  return new NormkitError(
    'OUTSIDE_DATA_FOLDER',
    `${name}: A shard must lie inside the data folder. Give a relative path, without '..' or a link that leads out.`,
  );
}

/** Returns `name` if, on any system, it is a relative path that never steps up. */
export function checkShardName(name: unknown): string {
  if (typeof name !== 'string' || name === '' || name.includes('\0')) {
    throw new NormkitError(
      'UNSUPPORTED_VALUE',
      `A shard is named by its path in the data folder, not ${describe(name)}.`,
    );
  }
  if (win32.isAbsolute(name) || name.split(/[\\/]/).includes('..')) throw outside(name);
  return name;
}

/** The real path of the data folder. */
export async function openDataFolder(data: string | URL): Promise<string> {
  try {
    if (data !== '' && (await stat(data)).isDirectory()) return await realpath(data);
  } catch {
    // Whatever the cause, the remedy is the same.
  }
  throw badOption('data', 'a folder that exists', data instanceof URL ? data.href : data);
}

/** The real path of a shard, which is inside `folder` even after its symbolic links are followed. */
export async function locateShard(folder: string, name: string): Promise<string> {
  const path = await realpath(join(folder, checkShardName(name))).catch(({ code }: NodeJS.ErrnoException) => {
    throw new NormkitError('FILE_ACCESS', `${name}: Cannot find it (${code}). Put it in every worker's data folder.`);
  });
  const within = relative(folder, path);
  if (isAbsolute(within) || within.split(sep)[0] === '..') throw outside(name);
  return path;
}
