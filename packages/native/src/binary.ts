// Where the binary for this process is, or why there is none.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The text of a file; empty if it is missing or the runtime forbids reading it. */
function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** `process.report` would tell too, but takes milliseconds. */
function runsOnMusl(): boolean {
  // A system may have both libraries, so what counts is which one this process has mapped.
  const mapped = textOf('/proc/self/maps');
  if (mapped) return !/\/libc(\.so\.6|-[\d.]+\.so)/.test(mapped);
  return textOf('/usr/bin/ldd').includes('musl');
}

/** The name of the folder that holds this platform's binary. */
export function currentTarget(): string {
  const { platform, arch } = process;
  return `${platform}-${arch}${platform === 'linux' && runsOnMusl() ? '-musl' : ''}`;
}

/** The folder of the file that this code is in. Some bundles do not know theirs. */
export function ownFolder(): string | undefined {
  const url: string | undefined = import.meta.url;
  return url?.startsWith('file:') ? dirname(fileURLToPath(url)) : undefined;
}

/** Whether `folder` is where one of the two packages keeps this code. If not, a bundler has moved it. */
export function isInstalledAt(folder: string): boolean {
  const isIn = (root: string, name: string): boolean =>
    new RegExp(`"name":\\s*"${name}"`).test(textOf(join(folder, root, 'package.json')));
  return isIn('..', '@normkit/native') || isIn('../..', 'normkit');
}
