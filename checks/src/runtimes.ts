// Runs the smoke suite on the installed tarballs in Bun, Deno and the current Node, each installed from npm.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { joined } from './smoke/joined.js';
import { judge } from './smoke/judge.js';
import { check } from './support/check.js';
import { lend, projectWith, tarballOf } from './support/project.js';
import { run } from './support/run.js';

/** Each runtime's npm package and its arguments. Deno may read files and load the addon, but has no network. */
const RUNTIMES: Record<string, string[]> = {
  bun: ['--no-install'],
  deno: ['run', '--allow-read', '--allow-env', '--allow-ffi', '--cached-only'],
  node: [],
};

// Named, so that somebody else's release cannot fail an unrelated change. Raise them as new ones come out.
const VERSIONS: Record<string, string> = { bun: '1.5', deno: '2.9', node: '26' };

const ours = ['kernels', 'core', 'adapter-mathjs', 'adapter-ml-matrix', 'binary', 'compat', 'distances', 'native'];
const project = projectWith('runtimes', [
  ...ours.map(tarballOf),
  ...Object.keys(RUNTIMES).map((name) => `${name}@${VERSIONS[name]}`),
]);
lend(project, ['mathjs', 'ml-matrix']);
writeFileSync(join(project, 'smoke.js'), await joined('in-process.ts'));

for (const [name, args] of Object.entries(RUNTIMES)) {
  const program = join(project, 'node_modules', '.bin', name);
  const version = /\d+\.\d+\.\d+/.exec(run(project, [program, '--version']));
  await check(`${name} ${version}`, () =>
    judge(JSON.parse(run(project, [program, ...args, 'smoke.js'])), ['native', 'wasm', 'js']),
  );
}
