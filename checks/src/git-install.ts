// Installs the last commit with `npm install git+file://…`, which builds it and gives the package `normkit`.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { entryPoints, manifestIn, packages, ROOT } from '../../scripts/workspace.js';
import { checkConsumer } from './programs/consumer.js';
import { check, expectNone } from './support/check.js';
import { atTestedVersion, projectWith } from './support/project.js';
import { run } from './support/run.js';

const repository = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;
const project = projectWith('git', [repository, ...['mathjs', 'ml-matrix', 'ndarray'].map(atTestedVersion)]);
const installed = join(project, 'node_modules', 'normkit');
const manifest = manifestIn(installed);
const parts = packages().filter(({ name }) => /^(core|adapter-.*|binary|compat|distances)$/.test(name));

await check('normkit has every entry point of its parts, and each loads', () => {
  const wanted = parts
    .flatMap((part) => entryPoints(part.manifest))
    .map(({ specifier }) => specifier.replace(/^@normkit(\/core)?/, 'normkit'));
  const offered = entryPoints(manifest).map(({ specifier }) => specifier);
  assert.deepEqual(offered.sort(), wanted.sort());
  run(project, [process.execPath, '--input-type=module', '-e', wanted.map((name) => `import '${name}';`).join('')]);
});

await check('normkit asks for the same libraries as its parts', () => {
  for (const field of ['dependencies', 'peerDependencies'] as const) {
    const ranges = parts.flatMap((part) => Object.entries(part.manifest[field] ?? {}));
    assert.deepEqual(manifest[field], Object.fromEntries(ranges.filter(([name]) => !name.startsWith('@normkit/'))));
  }
});

await check('normkit: publint', async () => {
  const { messages, pkg } = await publint({ pkgDir: installed, pack: false, level: 'warning' });
  expectNone(messages.map((message) => formatMessage(message, pkg) ?? message.code));
});

await checkConsumer(project, 'normkit');
