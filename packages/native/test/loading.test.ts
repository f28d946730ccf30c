import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { backend } from '@normkit/kernels';
import { status } from '@normkit/native';
import { build } from 'rolldown';
import { describe, expect, onTestFinished, test } from 'vitest';
import { currentTarget } from '../src/binary.js';
import { onNative } from './support.js';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const ENTRY = join(PACKAGE, 'dist/index.js');
const TARGET = currentTarget();

/** What a new process sees once it has imported `entry`. */
function importAfresh(entry: string, cap = '', prelude = '') {
  const program = `
    ${prelude}
    const warnings = [];
    process.on('warning', ({ message }) => warnings.push(message));
    import { backend, powerSum } from '@normkit/kernels';
    const { status } = await import(${JSON.stringify(pathToFileURL(entry))});
    await new Promise(setImmediate);
    console.log(JSON.stringify({ status, warnings, backend: backend(), sum: powerSum(2, new Float64Array(500).fill(2)) }));`;
  const env = { ...process.env, NORMKIT_INSTRUCTION_SET: cap };
  return JSON.parse(
    execFileSync(process.execPath, ['--no-warnings', '--input-type=module', '-e', program], { cwd: PACKAGE, env }),
  );
}

/** A folder from which the package's imports resolve. */
function emptyFolder(): string {
  const folder = mkdtempSync(join(PACKAGE, 'node_modules/.copy-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The folder of the entry point, in a copy of the package that has no binary. */
function copyWithoutBinary(name = '@normkit/native', path = 'dist'): string {
  const root = emptyFolder();
  writeFileSync(join(root, 'package.json'), JSON.stringify({ name }));
  mkdirSync(join(root, path), { recursive: true });
  copyFileSync(ENTRY, join(root, path, 'index.mjs'));
  return join(root, path);
}

test('the addon is built, unless that was skipped and may be', ({ skip }) => {
  if (status.code === 'NO_BINARY' && process.env.NORMKIT_REQUIRE_NATIVE !== '1') {
    console.warn(`Skipped every native test. ${status.reason}`);
    skip();
  }
  expect(status).toMatchObject({ loaded: true });
  expect(backend()).toBe('native');
});

describe('WebAssembly stays, and the status says why', () => {
  const fallback = (code: string, fragment: string) => ({
    status: { loaded: false, code, reason: expect.stringContaining(fragment) },
    warnings: [],
    backend: 'wasm',
    sum: 2000,
  });

  test.each([
    ['@normkit/native', 'dist'],
    ['normkit', 'dist/native'],
  ])('with no binary for the platform in %s', (name, path) => {
    expect(importAfresh(join(copyWithoutBinary(name, path), 'index.mjs'))).toEqual(fallback('NO_BINARY', TARGET));
  });

  test.each([
    ['knows its own address', 'import.meta.url'],
    ['does not know its own address', 'undefined'],
  ])('in a bundle that %s, with a warning', async (_, url) => {
    const file = join(emptyFolder(), 'bundle.mjs');
    await build({
      input: ENTRY,
      platform: 'node',
      transform: { define: { 'import.meta.url': url } },
      output: { file },
    });
    const advice = "Mark '@normkit/native' as external";
    expect(importAfresh(file)).toEqual({
      ...fallback('NO_BINARY', advice),
      warnings: [expect.stringContaining(advice)],
    });
  });

  test.skipIf(!status.loaded).each([
    ['a wrong sum', 'set.pairs.dot64 = () => 7', 'self-test: a product of floats gave 7, not 143450'],
    ['a missing family', 'delete set.codes', 'self-test: it lacks codes'],
    ['no kernels', 'library.exports = {}', 'self-test: it offers no kernels'],
  ])('with a binary that has %s', (_, damage, message) => {
    const prelude = `
      const { dlopen } = process;
      process.dlopen = (library, path) => {
        dlopen(library, path);
        for (const set of Object.values(library.exports)) ${damage};
      };`;
    expect(importAfresh(ENTRY, '', prelude)).toEqual(fallback('LOAD_FAILED', message));
  });

  test('with a binary that does not load', () => {
    const folder = copyWithoutBinary();
    mkdirSync(join(folder, TARGET));
    writeFileSync(join(folder, TARGET, 'normkit.node'), 'not a library');
    expect(importAfresh(join(folder, 'index.mjs'))).toEqual(fallback('LOAD_FAILED', TARGET));
  });

  test('with an unknown instruction set', () => {
    expect(importAfresh(ENTRY, 'mmx')).toEqual(fallback('BAD_INSTRUCTION_SET', "'mmx'"));
  });
});

test.each([
  ['', 0, 'Skipped the native addon'],
  ['1', 1, 'NORMKIT_REQUIRE_NATIVE is set'],
])('with no compiler and NORMKIT_REQUIRE_NATIVE=%j, the build exits with %d', (required, code, message) => {
  const env = { ...process.env, CXX: 'no-such-compiler', NORMKIT_REQUIRE_NATIVE: required };
  const build = spawnSync(process.execPath, ['--import=tsx', 'scripts/build-addon.ts'], { cwd: PACKAGE, env });
  expect([build.status, String(build.stderr)]).toEqual([code, expect.stringContaining(message)]);
});

test.skipIf(!status.loaded)('the widest instruction set is used, unless the environment caps it', () => {
  expect(importAfresh(ENTRY).status.instructionSet).toBe(status.instructionSets[0]);
  for (const instructionSet of status.instructionSets) {
    expect(importAfresh(ENTRY, instructionSet)).toMatchObject({
      status: { instructionSet },
      backend: 'native',
      sum: 2000,
    });
  }
});

onNative(() => {
  test('the instruction set that was asked for is in use', () => {
    expect(status.instructionSet).toBe(process.env.NORMKIT_INSTRUCTION_SET || status.instructionSets[0]);
  });

  test('several threads read one SharedArrayBuffer at once', async () => {
    const x = new Float32Array(new SharedArrayBuffer(40_000)).fill(3);
    const program = `
      import { parentPort, workerData } from 'node:worker_threads';
      import { backend, powerSum } from ${JSON.stringify(new URL('../../kernels/dist/index.js', import.meta.url))};
      import ${JSON.stringify(pathToFileURL(ENTRY))};
      const sums = new Set(Array.from({ length: 2000 }, () => powerSum(2, workerData)));
      parentPort.postMessage([backend(), ...sums]);`;
    const url = new URL(`data:text/javascript,${encodeURIComponent(program)}`);
    const replies = await Promise.all([1, 2, 3].map(() => once(new Worker(url, { workerData: x }), 'message')));
    expect(replies).toEqual(Array(3).fill([['native', 90_000]]));
  });
});
