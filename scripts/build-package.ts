// Builds the package in the working directory: tsc checks it and writes declarations, and rolldown
// joins each entry point's modules, because loading dozens of small files would dominate import time.
import { execFileSync } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';
import { type Manifest, manifestIn } from './workspace.js';

const STAGING = 'dist.next';

/** Maps each built file that the manifest names, without its extension, to its source. */
function inputsOf({ exports, bin = {} }: Manifest): Record<string, string> {
  const files = [...Object.values(exports), ...Object.values(bin)].map((target) =>
    typeof target === 'string' ? target : target.default,
  );
  const names = files.flatMap((file) => /^\.\/dist\/(.+)\.js$/.exec(file)?.[1] ?? []);
  // Further entry points, such as a worker's, are given as arguments.
  return Object.fromEntries([...names, ...process.argv.slice(2)].map((name) => [name, `./src/${name}.ts`]));
}

rmSync(STAGING, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--outDir', STAGING], { stdio: 'inherit' });
await build({
  input: inputsOf(manifestIn('.')),
  external: /^[^./](?!:\\)/,
  platform: 'neutral',
  output: {
    dir: STAGING,
    chunkFileNames: 'shared-[hash].js',
    // One chunk for all that entry points share: each further file costs an import about a millisecond.
    codeSplitting: { groups: [{ name: 'shared', minShareCount: 2 }] },
    minifyInternalExports: false,
    // Editors read doc comments from the declarations; here they would only slow the import.
    comments: { legal: true, annotation: true, jsdoc: false },
  },
});
// A failed build leaves the last good one in place.
rmSync('dist', { recursive: true, force: true });
renameSync(STAGING, 'dist');
