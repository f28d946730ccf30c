import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { check } from '../support/check.js';
import { run } from '../support/run.js';
import { copy, type Installation, requireIn, write } from './installation.js';

/** Bundles `entry` for Node into the project, and gives the file's name. */
type Bundler = (installation: Installation, entry: string, external: string[]) => Promise<string>;

function esbuildAs(format: string, outfile: string): Bundler {
  return async (installation, entry, external) => {
    const options = { entryPoints: [entry], bundle: true, platform: 'node', format, external, outfile };
    await requireIn(installation)('esbuild').build({
      ...options,
      absWorkingDir: installation.folder,
      logLevel: 'silent',
    });
    return outfile;
  };
}

const webpack: Bundler = async (installation, entry, external) => {
  const stats = await promisify(requireIn(installation)('webpack'))({
    entry,
    target: 'node',
    mode: 'production',
    optimization: { minimize: false },
    output: { path: installation.folder, filename: 'bundle.cjs' },
    externals: external.map((name) => ({ [name]: `commonjs ${name}` })),
  });
  assert(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
  return 'bundle.cjs';
};

const BUNDLERS: Record<string, Bundler> = {
  'esbuild, as CommonJS': esbuildAs('cjs', 'bundle.cjs'),
  'esbuild, as an ES module': esbuildAs('esm', 'bundle.mjs'),
  webpack,
};

/** A bundle cannot hold the addon or the threads' file. Each must name its package, and work once that is external. */
export async function checkBundlers(installation: Installation): Promise<void> {
  const { source, folder, named } = installation;
  const entry = copy(installation, 'bundled.mjs');
  write(installation, 'requires.cjs', "exports.norm = require('@normkit/core').norm;");
  const external = ['@normkit/native', '@normkit/parallel'].map(named);
  const outcomeOf = (file: string): Record<string, string> => JSON.parse(run(folder, [process.execPath, file]));

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    await check(`${source}: ${name}, deployed alone, says what to mark external`, async () => {
      const file = await bundle(installation, entry, []);
      const [installed, away] = ['node_modules', 'away'].map((name) => join(folder, name));
      renameSync(installed, away);
      try {
        const { native, parallel } = outcomeOf(file);
        assert.match(native, RegExp(`Mark '${external[0]}' as external`));
        assert.match(parallel, RegExp(`^NormkitError: .*Mark '${external[1]}' as external`));
      } finally {
        renameSync(away, installed);
      }
    });
    await check(`${source}: ${name}, works once they are`, async () => {
      const outcome = outcomeOf(await bundle(installation, entry, external));
      assert.deepEqual(outcome, { native: 'native', parallel: '5', isOneForm: true });
    });
  }
}
