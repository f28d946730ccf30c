// Builds the package in the working directory from its manifest. Each entry point's modules are joined, because
// loading dozens of small files would dominate import time. tsc then checks the source and fills dist/types/.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'rolldown';

/** @type {import('./scripts/workspace.js').Manifest} */
const { name, version, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const targets = Object.values(exports).filter((target) => typeof target !== 'string');
const entries = targets.map((target) => basename(target.default, '.js'));
const input = Object.fromEntries(entries.map((entry) => [entry, `./src/${entry}.ts`]));

/**
 * Files that the ES build has beside its entry points.
 * @type {Record<string, Record<string, string>>}
 */
const FURTHER = {
  // A file of its own lets a bundler drop decimal.js along with it.
  '@normkit/adapter-mathjs': { decimals: './src/decimals.ts' },
  '@normkit/parallel': { cli: './src/cli.ts', 'normkit-thread': './src/thread.ts' },
};

/** @type {import('rolldown').InputOptions} */
const common = {
  input,
  external: /^[^./](?!:\\)/,
  platform: 'neutral',
  transform: { define: { PACKAGE_VERSION: JSON.stringify(version) } },
};

/** @type {import('rolldown').OutputOptions} */
const output = {
  dir: 'dist',
  chunkFileNames: 'shared-[hash].js',
  // One chunk for all that entry points share: each further file costs an import about a millisecond.
  codeSplitting: { groups: [{ name: 'shared', minShareCount: 2 }] },
  minifyInternalExports: false,
  // Editors read doc comments from the declarations; here they would only slow the import.
  comments: { legal: true, annotation: true, jsdoc: false },
};

/**
 * Both forms have one set of declarations, so that a type is the same in either. The set is marked as CommonJS, which
 * an ES module may re-export, whereas TypeScript forbids the reverse. The core's main entry has no such re-export:
 * TypeScript loses augmentations that reach one interface through two files.
 * @type {import('rolldown').Plugin}
 */
const sharedDeclarations = {
  name: 'shared-declarations',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'types/package.json', source: '{ "type": "commonjs" }\n' });
    for (const { types } of targets) {
      if (typeof types === 'string') continue;
      const source = `export * from './types/${basename(types.require, '.d.ts')}.js';\n`;
      this.emitFile({ type: 'asset', fileName: basename(types.default), source });
    }
  },
};

/**
 * workerd compiles no bytes at run time, but lets a .wasm file be imported. So each takes the place of its text.
 * @type {import('rolldown').Plugin}
 */
const importedWasm = {
  name: 'imported-wasm',
  resolveId: (id) => (id.endsWith('.wasm') ? { id, external: true } : null),
  load(id) {
    if (!/[\\/]src[\\/]generated[\\/]/.test(id)) return null;
    const fileName = `${basename(id, '.ts')}.wasm`;
    this.emitFile({ type: 'asset', fileName, source: readFileSync(id.replace(/ts$/, 'wasm')) });
    return `export { default as wasmText } from './${fileName}';`;
  },
};

const forWorkerd = { ...common, plugins: [importedWasm], output: { ...output, dir: 'dist/workerd' } };

export default defineConfig([
  {
    ...common,
    input: { ...input, ...FURTHER[name] },
    plugins: [sharedDeclarations],
    output: { ...output, cleanDir: true },
  },
  {
    ...common,
    // This gives `import.meta.url` a meaning, and adds nothing of Node's to a package that does not use it.
    platform: 'node',
    output: {
      ...output,
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[hash].cjs',
      strict: true,
      esModule: true,
    },
  },
  ...(targets.some(({ workerd }) => workerd) ? [forWorkerd] : []),
]);
