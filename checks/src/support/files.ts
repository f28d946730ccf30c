import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/workspace.js';
import { run } from './run.js';

/** The project's own files that match the git `patterns`, committed or not, relative to the root. */
export function projectFiles(...patterns: string[]): string[] {
  const listing = run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ...patterns]);
  return listing.split('\0').filter((file) => file !== '' && existsSync(join(ROOT, file)));
}
