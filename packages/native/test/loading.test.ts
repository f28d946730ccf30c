import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { backend } from '@normkit/kernels';
import { status } from '@normkit/native';
import { describe, expect, onTestFinished, test } from 'vitest';
import { onNative } from './support.js';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const ENTRY = join(PACKAGE, 'dist/index.js');
const TARGET = `${process.platform}-${process.arch}`;

/** What a new process sees once it has imported `entry`. */
function importAfresh(entry: string, cap = '') {
  const program = `
    import { backend, powerSum } from '@normkit/kernels';
    const { status } = await import(${JSON.stringify(pathToFileURL(entry))});
    console.log(JSON.stringify({ status, backend: backend(), sum: powerSum(2, new Float64Array(500).fill(2)) }));`;
  const env = { ...process.env, NORMKIT_INSTRUCTION_SET: cap };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: PACKAGE, env }));
}

/** A copy of the package's JavaScript, in a folder from which its imports resolve. */
function copyWithoutBinary(): string {
  const folder = mkdtempSync(join(PACKAGE, 'node_modules/.copy-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync(ENTRY, join(folder, 'index.mjs'));
  return folder;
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
    backend: 'wasm',
    sum: 2000,
  });

  test('with no binary for the platform', () => {
    expect(importAfresh(join(copyWithoutBinary(), 'index.mjs'))).toEqual(fallback('NO_BINARY', TARGET));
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
