// Type-checks the source that no build compiles, and sees that no source file escapes tsc altogether.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../scripts/workspace.js';
import { check, expectNone } from './support/check.js';
import { projectFiles } from './support/files.js';
import { run, tool } from './support/run.js';

/** Tests need no types; AssemblyScript has its own compiler; consumers are compiled where they are installed. */
const EXEMPT = /(^|\/)(tests?|assembly|consumers)\//;

const covered = new Set<string>();
for (const config of projectFiles('*tsconfig.json').filter((file) => !EXEMPT.test(file))) {
  const folder = dirname(join(ROOT, config));
  const json = ts.readConfigFile(join(ROOT, config), ts.sys.readFile).config;
  const { fileNames, options } = ts.parseJsonConfigFileContent(json, ts.sys, folder);
  for (const file of fileNames) covered.add(resolve(file));
  if (options.noEmit || !existsSync(join(folder, 'dist'))) {
    await check(`tsc -p ${config}`, () => void run(folder, [tool('tsc'), '--noEmit']));
  }
}

await check('every source file belongs to a tsconfig.json', () =>
  expectNone(projectFiles('*.ts', '*.mts').filter((file) => !EXEMPT.test(file) && !covered.has(join(ROOT, file)))),
);
