// What must hold in a process with a small heap, or with few permissions.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { decodeNpy, decodeNpz } from '../dist/index.js';
import { flat, headerOf, npyWith, temporaryFolder } from './support.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const [scratch, writable] = [temporaryFolder(), temporaryFolder()];

/** The error code of each call, or 'done', in a child process. */
function outcomes(flags: string[], calls: string[]) {
  const program = `
    import { tensor, registerAdapter } from '@normkit/core';
    import { decodeNpy, encodeNpy, encodeNpz, pack, unpack } from '@normkit/binary';
    import { fileRowNorms, readNpy, writeNpy, writeNpz } from '@normkit/binary/node';
    registerAdapter({
      name: 'counting',
      is: (value) => value?.upTo !== undefined,
      view: ({ upTo }) => ({ layout: 'getter', shape: [upTo], get: ([i]) => i }),
    });
    for (const call of [${calls.map((call) => `async () => ${call}`)}]) {
      console.log(await call().then(() => 'done', (error) => error.code ?? error.name));
    }`;
  const options = { cwd: join(root, 'packages/binary'), encoding: 'utf8', timeout: 20_000 };
  const lines = spawnSync(process.execPath, [...flags, '--input-type=module', '-e', program], options).stdout.split(
    '\n',
  );
  return Object.fromEntries(calls.map((call, i) => [call, lines[i]]));
}

test('what cannot be held is refused before any scan', () => {
  const { folder, save } = scratch;
  const file = (descr: string, shape: string) => JSON.stringify(save(npyWith(headerOf(descr, shape))));
  const target = JSON.stringify(join(folder, 'out'));
  // Node 20 stops at 2^32 bytes or elements, and later versions only where memory does.
  const sizes = process.version.startsWith('v20.') ? [1e10, 1e15] : [1e15];
  const calls = sizes.flatMap((size) =>
    [
      `{ upTo: ${size} }`,
      `tensor([true], [${size}], { strides: [0] })`,
      `tensor(Float32Array.of(1), [${size}], { strides: [0] })`,
    ].flatMap((x) => [
      `encodeNpy(${x})`,
      `encodeNpy(${x}, { dtype: 'int8' })`,
      `encodeNpz({ x: ${x} })`,
      `encodeNpz({ x: ${x} }, { compress: true })`,
      `writeNpy(${target}, ${x})`,
      `writeNpy(${target}, ${x}, { dtype: 'float16' })`,
      `writeNpz(${target}, { x: ${x} })`,
      ...['float64', 'float80', 'bfloat16'].map((real) => `pack(${x}, { real: '${real}' })`),
    ]),
  );
  if (sizes.length > 1) calls.push('encodeNpy({ upTo: 1e9 })', 'pack({ upTo: 5e8 }, { real: "float80" })');
  calls.push(
    `readNpy(${file('<U0', '(1000000000,)')}, { strings: true })`,
    `fileRowNorms(${file('<f8', '(1000000000000000, 0)')})`,
    `unpack(new Uint8Array(2 ** 31), 'string')`,
  );
  expect(outcomes(['--max-old-space-size=64'], calls)).toEqual(
    Object.fromEntries(calls.map((call) => [call, 'TOO_LARGE'])),
  );
});

test.runIf(process.platform !== 'win32')("files are written under Node's permission model", () => {
  const { folder, save } = writable;
  const [allowed, forbidden] = [folder, scratch.folder].map((path) => realpathSync(path));
  const old = realpathSync(save(new Uint8Array(1), 'old.npy'));
  chmodSync(old, 0o640);
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const flags = [flag, `--allow-fs-read=${root}`, `--allow-fs-read=${allowed}`, `--allow-fs-write=${allowed}`];
  const calls = [
    `writeNpy('${old}', [3, 4])`,
    `writeNpz('${allowed}/new.npz', { x: [5] })`,
    `writeNpy('${forbidden}/x.npy', [1])`,
    `readNpy('${forbidden}/x.npy')`,
  ];
  expect(Object.values(outcomes(flags, calls))).toEqual(['done', 'done', 'FILE_ACCESS', 'FILE_ACCESS']);
  expect([flat(decodeNpy(readFileSync(old))), statSync(old).mode & 0o777]).toEqual([[3, 4], 0o640]);
  expect(flat(decodeNpz(readFileSync(join(allowed, 'new.npz'))).x)).toEqual([5]);
  expect(readdirSync(allowed).sort()).toEqual(['new.npz', 'old.npy']);
});
