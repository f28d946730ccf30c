// Lints each package as it would be published.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { packages, ROOT } from '../../scripts/workspace.js';
import { check, expectNone } from './support/check.js';
import { tarballOf } from './support/project.js';
import { run } from './support/run.js';

/** The one file of declarations that serves `import` and `require` alike. rolldown.config.js says why. */
const AUGMENTED = 'dist/types/index.d.ts';

for (const { name, manifest } of packages()) {
  const bytes = new Uint8Array(readFileSync(tarballOf(name)));

  await check(`${manifest.name}: publint`, async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
    expectNone(messages.map((message) => formatMessage(message, pkg) ?? message.code));
  });

  await check(`${manifest.name}: arethetypeswrong`, async () => {
    const analysis = await checkPackage(createPackageFromTarballData(bytes));
    assert(analysis.types, 'It has no types.');
    const problems = analysis.problems.filter(
      (problem) => !(problem.kind === 'FalseCJS' && problem.typesFileName.endsWith(`/core/${AUGMENTED}`)),
    );
    expectNone(problems.map((problem) => JSON.stringify(problem)));
  });

  await check(`${manifest.name}: contents`, () => {
    const files = run(ROOT, ['tar', '-tzf', tarballOf(name)])
      .replaceAll(/^package\//gm, '')
      .split('\n');
    expectNone(['README.md', 'LICENSE'].filter((file) => !files.includes(file)).map((file) => `It lacks ${file}.`));
    // These register themselves when imported, so a bundler must keep them; all else it should be free to drop.
    const registers = name.startsWith('adapter-') || name === 'native';
    const { sideEffects = true } = manifest;
    const kept = Array.isArray(sideEffects) ? sideEffects.includes('./dist/index.js') : sideEffects;
    assert(kept === registers, `sideEffects must ${registers ? '' : 'not '}cover ./dist/index.js.`);
  });
}
