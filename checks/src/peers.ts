// Runs the tests of the adapters and of the queue on the lowest version of each library that their peer ranges allow.
// `npm test` has run them on the newest. Arguments, if any, are passed to Vitest in place of the usual files.
import { cpSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import semver from 'semver';
import { manifestIn, packages, ROOT } from '../../scripts/workspace.js';
import { check } from './support/check.js';
import { run, temporaryFolder, tool } from './support/run.js';

const TESTS = [
  'packages/adapter-',
  'packages/parallel/test/bullmq',
  'packages/parallel/test/passwords',
  'packages/parallel/test/recovery',
  'tests/cross-library/every-function',
  'tests/cross-library/missing-adapter',
];

const isOurs = (name: string): boolean => name.startsWith('@normkit/');

function lowestPublished(name: string, range: string): string {
  const versions = JSON.parse(run(ROOT, ['npm', 'view', name, 'versions', '--json', '--prefer-offline']));
  const lowest = semver.minSatisfying([versions].flat(), range);
  if (lowest === null) throw new Error(`No version of ${name} is in the range ${range}.`);
  return lowest;
}

const ranges = packages().flatMap(({ manifest }) => Object.entries(manifest.peerDependencies ?? {}));
const lowest = Object.fromEntries(
  ranges
    .filter(([name]) => !isOurs(name) && !name.startsWith('@types/'))
    .map(([name, range]) => [name, lowestPublished(name, range)]),
);

// A copy of the checkout's layout, in which workers and other child processes find the old versions too.
const project = temporaryFolder('peers');
const engine = `npm:onnxruntime-common@${manifestIn(join(ROOT, 'checks/node_modules/onnxruntime-common')).version}`;
const manifest = {
  type: 'module',
  dependencies: { ...lowest, '@tensorflow/tfjs-backend-cpu': lowest['@tensorflow/tfjs-core'] },
  // For the reasons in pnpm-workspace.yaml. An old transformers.js must find the same Tensor under all three names.
  pnpm: { overrides: { 'onnxruntime-node': engine, 'onnxruntime-web': engine } },
};
writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
run(project, [tool('pnpm'), 'install', '--ignore-scripts', '--prefer-offline', '--no-frozen-lockfile']);

function link(name: string, target: string, from: string = project): void {
  const path = join(from, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path, 'junction');
}

const filter = (path: string): boolean => basename(path) !== 'node_modules';
for (const path of ['packages', 'tests', 'bench/src', 'vitest.config.ts', 'tsconfig.base.json']) {
  cpSync(join(ROOT, path), join(project, path), { recursive: true, filter });
}
for (const name of ['vitest', 'fast-check']) link(name, join(ROOT, 'node_modules', name));
for (const { name, folder, manifest } of packages()) {
  const copy = join(project, 'packages', name);
  link(manifest.name, copy);
  const peers = Object.keys(manifest.peerDependencies ?? {}).filter((library) => library in lowest);
  for (const library of peers) link(library, join(project, 'node_modules', library), copy);
  const libraries = Object.keys(manifest.dependencies ?? {}).filter((library) => !isOurs(library));
  for (const library of libraries) link(library, join(folder, 'node_modules', library), copy);
}

const versions = Object.keys(lowest).map(
  (name) => `${name} ${manifestIn(join(project, 'node_modules', name)).version}`,
);
await check(`the tests pass on ${versions.join(', ')}`, () => {
  const named = process.argv.slice(2);
  const report = run(project, [
    tool('vitest'),
    'run',
    '--no-color',
    '--reporter=dot',
    ...(named.length > 0 ? named : TESTS),
  ]);
  return /Tests +(.*)/.exec(report)?.[1];
});
