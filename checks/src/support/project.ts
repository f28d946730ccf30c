// A user's project outside the checkout, with normkit installed from the tarballs that would be published.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestIn, ROOT } from '../../../scripts/workspace.js';
import { run, temporaryFolder, tool } from './run.js';

const tarballs = new Map<string, string>();

/** Packs the package in packages/`name`, once, and gives the tarball's path. */
export function tarballOf(name: string): string {
  let tarball = tarballs.get(name);
  if (tarball === undefined) {
    tarball = join(temporaryFolder(`tarball-${name}`), `${name}.tgz`);
    run(join(ROOT, 'packages', name), [tool('pnpm'), 'pack', '--out', tarball]);
    tarballs.set(name, tarball);
  }
  return tarball;
}

/** Names a library for npm, at the version that the workspace is tested with. */
export function atTestedVersion(library: string): string {
  return `${library}@${manifestIn(join(ROOT, 'checks', 'node_modules', library)).version}`;
}

const ENGINE = `npm:${atTestedVersion('onnxruntime-common')}`;

/** Overrides that spare transformers.js its engines, for the reasons in pnpm-workspace.yaml. */
export const WITHOUT_ENGINES = { 'onnxruntime-node': ENGINE, 'onnxruntime-web': ENGINE };

/** Makes a project, installs `specifiers` in it with npm, and gives its folder. */
export function projectWith(name: string, specifiers: readonly string[]): string {
  const folder = temporaryFolder(name);
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, type: 'module', overrides: WITHOUT_ENGINES }),
  );
  run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers]);
  return folder;
}
