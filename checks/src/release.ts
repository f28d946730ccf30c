// Rehearses a release on a copy of the checkout: `changeset version`, then a publish that sends nothing.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../../packages/native/scripts/compile.js';
import { TRIPLES } from '../../packages/native/scripts/zig.js';
import { manifestIn, packages, ROOT } from '../../scripts/workspace.js';
import { check } from './support/check.js';
import { projectFiles } from './support/files.js';
import { run, temporaryFolder, tool } from './support/run.js';

const copy = temporaryFolder('release');
for (const file of projectFiles()) cpSync(join(ROOT, file), join(copy, file));
symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
for (const { name, folder } of packages(copy)) {
  cpSync(join(ROOT, 'packages', name, 'dist'), join(folder, 'dist'), {
    recursive: true,
    filter: (path) => !path.endsWith('.node'),
  });
  // pnpm reads the versions behind `workspace:` ranges from here.
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(copy, 'packages'), join(folder, 'node_modules', '@normkit'), 'junction');
}
// Publishing the addon compiles it, from objects that the checkout may have already.
const native = join(copy, 'packages', 'native');
const HEADERS = 'node_modules/node-api-headers';
symlinkSync(realpathSync(join(ROOT, 'packages', 'native', HEADERS)), join(native, HEADERS), 'junction');
process.env.NORMKIT_CACHE = CACHE;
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

// --force skips asking the registry which versions it has.
const PUBLISH = [tool('pnpm'), '--recursive', 'publish', '--dry-run', '--force', '--no-git-checks'];

await check('a publish fails if it cannot build the addon for every target', () => {
  const withoutZig = ['env', 'ZIG=no-such-program', ...PUBLISH, '--filter', '@normkit/native'];
  assert.throws(() => run(copy, withoutZig), /takes Zig/);
});

await check('a publish dry run covers the packages and nothing else', () => {
  run(copy, [...PUBLISH, '--report-summary']);
  const summary = JSON.parse(readFileSync(join(copy, 'pnpm-publish-summary.json'), 'utf8'));
  assert.deepEqual(
    (summary.publishedPackages as { name: string }[]).map(({ name }) => name).sort(),
    packages().map(({ manifest }) => manifest.name),
  );
});

/** The first bytes of a 64-bit library on each platform, and where it names its processor, and how. */
const FORMATS: Record<string, { magic: string; at(bytes: Buffer): number; processors: Record<string, number> }> = {
  linux: { magic: '7f454c4602', at: () => 18, processors: { x64: 62, arm64: 183 } },
  darwin: { magic: 'cffaedfe', at: () => 4, processors: { x64: 7, arm64: 12 } },
  win32: { magic: '4d5a', at: (bytes) => bytes.readUInt32LE(60) + 4, processors: { x64: 0x8664 } },
};

await check('the tarball of the addon then has a library for each target', () => {
  const unpacked = temporaryFolder('native');
  run(native, [tool('pnpm'), 'pack', '--out', join(unpacked, 'native.tgz')]);
  run(unpacked, ['tar', '-xzf', 'native.tgz']);
  for (const target of Object.keys(TRIPLES)) {
    const bytes = readFileSync(join(unpacked, 'package/dist', target, 'normkit.node'));
    const [platform, arch] = target.split('-');
    const { magic, at, processors } = FORMATS[platform];
    assert.equal(bytes.toString('hex', 0, magic.length / 2), magic, `${target} has another format.`);
    assert.equal(bytes.readUInt16LE(at(bytes)), processors[arch], `${target} is for another processor.`);
    assert(bytes.includes('napi_register_module_v1'), `${target} has no entry point.`);
  }
  return Object.keys(TRIPLES).join(', ');
});
