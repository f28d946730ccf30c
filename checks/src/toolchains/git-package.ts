// The package `normkit`, which npm builds from the last commit when the README's command installs it.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { entryPoints, manifestIn, packages, ROOT, withGitNames } from '../../../scripts/workspace.js';
import { checkConsumer } from '../programs/consumer.js';
import { execute } from '../programs/execute.js';
import { check, expectNone } from '../support/check.js';
import { typeErrors } from '../support/compile.js';
import { lintPackage } from '../support/lint-package.js';
import { blocksOf, referencesOf } from '../support/markdown.js';
import { lend, projectWith } from '../support/project.js';
import { run } from '../support/run.js';

const README = readFileSync(join(ROOT, 'README.md'), 'utf8');

/** Few users of `normkit` want the queue, and npm would refuse it to any whose own versions of these differ. */
const ANY_VERSION = { bullmq: '*', ioredis: '*' };

/** Runs the README's first command in a new project, and gives its folder. */
export function installFromGit(name: string): string {
  const [npm, install, ...specifiers] = blocksOf(README, /^sh$/)[0].text.split(/ +/);
  assert.equal(`${npm} ${install}`, 'npm install');
  // What the checkout has just built from the same source need not be compiled again.
  const repository = resolve(ROOT, run(ROOT, ['git', 'rev-parse', '--git-common-dir']).trim());
  process.env.TURBO_CACHE_DIR ??= join(dirname(repository), '.turbo', 'cache');
  const commit = run(ROOT, ['git', 'rev-parse', 'HEAD']).trim();
  const url = `${pathToFileURL(resolve(ROOT)).href}#${commit}`;
  return projectWith(
    name,
    specifiers.map((specifier) => specifier.replace('file:///path/to/normkit', url)),
  );
}

/** Checks what is peculiar to the package `normkit`, as installed in `project`. */
export async function checkGitPackage(project: string): Promise<void> {
  const installed = join(project, 'node_modules', 'normkit');
  const manifest = manifestIn(installed);
  const parts = packages().map((part) => part.manifest);

  for (const [index, { text }] of blocksOf(README, /^ts$/).entries()) {
    await check(`git: README.md, sample ${index + 1}`, () => {
      const file = join(project, 'readme.mts');
      writeFileSync(file, text);
      expectNone(typeErrors(file, 'nodenext'));
      execute(file);
    });
  }

  await check('git: normkit has every entry point of its parts, and each loads in both forms', () => {
    const wanted = parts.flatMap(entryPoints).map(({ specifier }) => withGitNames(specifier));
    assert.deepEqual(
      entryPoints(manifest)
        .map(({ specifier }) => specifier)
        .sort(),
      wanted.sort(),
    );
    const program = wanted.map((name) => `require('${name}'); import('${name}');`).join('');
    run(project, [process.execPath, '--no-experimental-require-module', '--input-type=commonjs', '-e', program]);
  });

  await check('git: normkit asks for the same libraries as its parts', () => {
    const rangesIn = (field: 'dependencies' | 'peerDependencies'): object =>
      Object.fromEntries(
        parts.flatMap((part) => Object.entries(part[field] ?? {})).filter(([name]) => !name.startsWith('@normkit/')),
      );
    assert.deepEqual(manifest.dependencies, rangesIn('dependencies'));
    assert.deepEqual(manifest.peerDependencies, { ...rangesIn('peerDependencies'), ...ANY_VERSION });
  });

  await check('git: no message names a package that this install lacks', () => {
    const files = readdirSync(join(installed, 'dist'), { recursive: true, encoding: 'utf8' });
    const lines = files
      .filter((file) => /\.c?js$/.test(file))
      .flatMap((file) => readFileSync(join(installed, 'dist', file), 'utf8').split('\n'));
    expectNone(lines.filter((line) => /@normkit\/\w/.test(line.replace(/"@normkit\/(core|distances)"/, ''))));
  });

  await check('git: the worker command runs', () => {
    assert.match(run(project, [join(project, 'node_modules/.bin/normkit-worker'), '--help']), /^Usage: normkit-worker/);
  });

  await check('git: publint', () => lintPackage({ pkgDir: installed, pack: false }));

  await check('git: the README refers to nothing that the package lacks', () =>
    expectNone(referencesOf(README).filter((path) => !existsSync(join(installed, path)))),
  );

  // The consumer imports `parallel`, whose declarations name Node's `URL` and `AbortSignal`.
  lend(project, ['@types/node']);
  await checkConsumer(project, 'normkit');
}
