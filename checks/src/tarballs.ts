// Lints each package as it would be published.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { packages, ROOT } from '../../scripts/workspace.js';
import { check, expectNone } from './support/check.js';
import { lintPackage } from './support/lint-package.js';
import { referencesOf } from './support/markdown.js';
import { tarballOf } from './support/project.js';
import { run } from './support/run.js';

/** The one file of declarations that serves `import` and `require` alike. rolldown.config.js says why. */
const AUGMENTED = 'dist/types/index.d.ts';

for (const { name, manifest } of packages()) {
  const bytes = new Uint8Array(readFileSync(tarballOf(name)));

  await check(`${manifest.name}: publint`, () => lintPackage({ pack: { tarball: bytes.buffer } }));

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
    const readme = run(ROOT, ['tar', '-xzOf', tarballOf(name), 'package/README.md']);
    const needed = ['LICENSE', ...referencesOf(readme).map((path) => posix.normalize(path))];
    expectNone(
      needed.filter((path) => !files.some((file) => file.startsWith(path))).map((path) => `It lacks ${path}.`),
    );
    // These register themselves when imported, so a bundler must keep them; all else it should be free to drop.
    const registers = name.startsWith('adapter-') || name === 'native';
    const { sideEffects = true } = manifest;
    for (const file of ['./dist/index.js', './dist/index.cjs']) {
      const kept = Array.isArray(sideEffects) ? sideEffects.includes(file) : sideEffects;
      assert(kept === registers, `sideEffects must ${registers ? '' : 'not '}cover ${file}.`);
    }
  });
}
