import { mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/workspace.js';
import { expectNone } from '../support/check.js';
import { typeErrors } from '../support/compile.js';
import { temporaryFolder } from '../support/run.js';
import { execute } from './execute.js';

const folder = temporaryFolder('samples');
symlinkSync(join(ROOT, 'checks', 'node_modules'), join(folder, 'node_modules'), 'junction');

/** Compiles a code sample strictly against the workspace's packages, and runs it unless `compileOnly`. */
export function trySample(code: string, compileOnly: boolean = false): void {
  const file = join(mkdtempSync(join(folder, 'sample-')), 'sample.mts');
  writeFileSync(file, code);
  expectNone(typeErrors(file, 'nodenext', { types: ['node'] }));
  if (!compileOnly) execute(file);
}
