// Rehearses a release on a copy of the checkout: `changeset version`, then a publish that sends nothing.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestIn, packages, ROOT } from '../../scripts/workspace.js';
import { check } from './support/check.js';
import { projectFiles } from './support/files.js';
import { run, temporaryFolder, tool } from './support/run.js';

const copy = temporaryFolder('release');
for (const file of projectFiles()) cpSync(join(ROOT, file), join(copy, file));
symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
for (const { name, folder } of packages(copy)) {
  cpSync(join(ROOT, 'packages', name, 'dist'), join(folder, 'dist'), { recursive: true });
  // pnpm reads the versions behind `workspace:` ranges from here.
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(copy, 'packages'), join(folder, 'node_modules', '@normkit'), 'junction');
}
// So that there is something to release even when no changeset is pending.
writeFileSync(join(copy, '.changeset', 'rehearsal.md'), "---\n'@normkit/core': patch\n---\n\nA rehearsal.\n");
const versionIn = (root: string): string => manifestIn(join(root, 'packages', 'core')).version;

await check('changeset version gives every package one new version and a changelog', () => {
  run(copy, [tool('changeset'), 'version']);
  assert.notEqual(versionIn(copy), versionIn(ROOT));
  for (const { name, folder, manifest } of packages(copy)) {
    assert.equal(manifest.version, versionIn(copy), `${name} has a version of its own.`);
    assert(existsSync(join(folder, 'CHANGELOG.md')), `${name} has no changelog.`);
  }
  return `${versionIn(ROOT)} becomes ${versionIn(copy)}`;
});

await check('a publish dry run covers the packages and nothing else', () => {
  // --force skips asking the registry which versions it has.
  run(copy, [tool('pnpm'), '--recursive', 'publish', '--dry-run', '--force', '--no-git-checks', '--report-summary']);
  const summary = JSON.parse(readFileSync(join(copy, 'pnpm-publish-summary.json'), 'utf8'));
  assert.deepEqual(
    (summary.publishedPackages as { name: string }[]).map(({ name }) => name).sort(),
    packages().map(({ manifest }) => manifest.name),
  );
});
