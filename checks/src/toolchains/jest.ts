import { dirname, join } from 'node:path';
import { joined } from '../smoke/joined.js';
import { check } from '../support/check.js';
import { run } from '../support/run.js';
import { copy, type Installation, requireIn, write } from './installation.js';

/** Runs the smoke suite, the addon and the threads under Jest, which loads CommonJS into a realm of its own. */
export async function checkJest(installation: Installation): Promise<void> {
  const { source, folder } = installation;
  const jest = join(dirname(requireIn(installation).resolve('jest/package.json')), 'bin/jest.js');
  write(installation, 'smoke.cjs', await joined('suite.ts', 'cjs'));
  copy(installation, 'jest.test.cjs');
  copy(installation, 'descriptor.cjs');
  for (const flags of [[], ['--env=jsdom']]) {
    await check(
      `${source}: ${['jest', ...flags].join(' ')}`,
      () => void run(folder, [process.execPath, jest, ...flags]),
    );
  }
}
