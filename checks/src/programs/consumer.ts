import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/workspace.js';
import { check, expectNone } from '../support/check.js';
import { typeErrors } from '../support/compile.js';
import { execute } from './execute.js';

/** Compiles and runs checks/consumers/`name`.ts inside `project`, as an ES module and as CommonJS. */
export async function checkConsumer(project: string, name: string): Promise<void> {
  const code = readFileSync(join(ROOT, 'checks', 'consumers', `${name}.ts`), 'utf8');
  const [esm, commonJs] = ['mts', 'cts'].map((extension) => join(project, `${name}.${extension}`));
  for (const file of [esm, commonJs]) writeFileSync(file, code);
  // Without the DOM's types, and with Node's only where installed, to show that our declarations need neither.
  const types = existsSync(join(project, 'node_modules', '@types', 'node')) ? ['node'] : [];
  const bare = { lib: ['lib.es2022.d.ts'], types, noUncheckedIndexedAccess: true };
  await check(`${name}: compiles under nodenext and bundler`, () =>
    expectNone([
      ...typeErrors(esm, 'nodenext', bare),
      ...typeErrors(commonJs, 'nodenext', bare),
      ...typeErrors(esm, 'bundler', bare),
    ]),
  );
  await check(`${name}: runs from import`, () => execute(esm));
  await check(`${name}: runs from require`, () => execute(commonJs));
}
