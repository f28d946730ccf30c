// A user's project outside the checkout, with normkit installed from the tarballs that would be published.
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { manifestIn, ROOT } from '../../../scripts/workspace.js';
import { run, temporaryFolder, tool } from './run.js';

let tarballs: string | undefined;

/** The path of the tarball of packages/`name`. The first call packs them all. */
export function tarballOf(name: string): string {
  if (tarballs === undefined) {
    tarballs = temporaryFolder('packed');
    run(ROOT, [tool('pnpm'), '--filter', './packages/*', 'pack', '--pack-destination', tarballs]);
  }
  return join(tarballs, `normkit-${name}-${manifestIn(join(ROOT, 'packages', name)).version}.tgz`);
}

/** Makes a project, installs `specifiers` in it with npm, and gives its folder. A `name` may lie in another's. */
export function projectWith(name: string, specifiers: readonly string[]): string {
  const folder = temporaryFolder(name);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers]);
  return folder;
}

/** Gives a project the workspace's copies of other people's libraries, some of which take minutes to install. */
export function lend(project: string, libraries: readonly string[]): void {
  for (const library of libraries) {
    const link = join(project, 'node_modules', library);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, 'checks', 'node_modules', library)), link, 'junction');
  }
}
