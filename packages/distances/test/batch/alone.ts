import { execFileSync } from 'node:child_process';

const IMPORTS = `import { backend, tensor } from '@normkit/core';
  import { cdist, nearest, pdist, prepare, within } from '@normkit/distances';`;

/** What a module prints, as JSON, in a process of its own. */
export function runAlone(flags: string[], body: string) {
  const words = [...flags, '--input-type=module', '--eval', IMPORTS + body];
  const options = { cwd: import.meta.dirname, encoding: 'utf8', stdio: 'pipe' } as const;
  return JSON.parse(execFileSync(process.execPath, words, options));
}
