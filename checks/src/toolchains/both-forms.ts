import assert from 'node:assert/strict';
import { check } from '../support/check.js';
import { run } from '../support/run.js';
import { copy, type Installation } from './installation.js';

/** Node gives `require` the ES module. Without that ability it loads both forms, as Jest does for a mixed program. */
export async function checkBothForms(installation: Installation): Promise<void> {
  const { source, folder } = installation;
  const program = copy(installation, 'both-forms.mjs');
  const formsUnder = (...flags: string[]): string => run(folder, [process.execPath, ...flags, program]).trim();
  await check(`${source}: import and require load one form`, () => assert.equal(formsUnder(), 'one'));
  await check(`${source}: where they load two, each takes what the other makes`, () =>
    assert.equal(formsUnder('--no-experimental-require-module'), 'two'),
  );
}
