// Wrong arguments, in every place of every public function, give only NormkitErrors, and none shows a password.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { NormkitError } from '@normkit/core';
import { afterAll, expect, test } from 'vitest';
import { packages, publicEntryPoints } from '../../scripts/workspace.js';
import { files, rightArguments } from './right.js';
import { Sweep } from './sweep.js';
import { PASSWORD, wrongValues } from './wrong.js';

const server = createServer((socket) => {
  const refuse = (commands) =>
    socket.write('-WRONGPASS invalid password\r\n'.repeat(String(commands).split(/^\*/m).length - 1));
  socket.on('error', () => {}).on('data', refuse);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const host = `127.0.0.1:${server.address().port}`;

// A wrong string may still be a path, so whatever is written stays in here.
const [home, scratch] = [process.cwd(), mkdtempSync(join(tmpdir(), 'normkit-sweep-'))];
process.chdir(scratch);
afterAll(() => {
  server.close();
  process.chdir(home);
  rmSync(scratch, { recursive: true });
});

// The kernels lie below NormkitError; see docs/errors.md.
const entries = packages()
  .filter(({ name }) => name !== 'kernels')
  .flatMap(({ folder, manifest }) =>
    publicEntryPoints(manifest).map((entry) => [entry.specifier, join(folder, entry.default)]),
  );
const functions = [];
for (const [specifier, file] of entries) {
  for (const [name, value] of Object.entries(await import(pathToFileURL(file).href))) {
    if (typeof value === 'function' && value !== NormkitError) functions.push([`${name} of ${specifier}`, value]);
  }
}

const newSweep = () => new Sweep(rightArguments(`redis://:${PASSWORD}@${host}`), wrongValues(host));

/** Descriptors, forms, operands and views are what extensions implement and are handed: normkit checks before it calls them. */
const isProtocol = (value) => ['measure', 'forEachStored', 'layout', 'estimate'].some((member) => member in value);
const swept = new Set();

/** The methods of a result that have not been swept yet. */
function methodsOf(result) {
  if (result?.constructor !== Object || isProtocol(result)) return [];
  const methods = Object.entries(Object.getOwnPropertyDescriptors(result)).flatMap(([key, { value }]) =>
    typeof value === 'function' ? [key] : [],
  );
  if (swept.has(String(methods))) return [];
  swept.add(String(methods));
  return methods.sort((a, b) => (a === 'dispose') - (b === 'dispose'));
}

test.each(functions)('%s', async (name, call) => {
  for (const [file, bytes] of Object.entries(files)) writeFileSync(file, bytes);
  const sweep = newSweep();
  for (const result of await sweep.run(call, name)) {
    for (const method of methodsOf(result))
      await sweep.run((...given) => result[method](...given), `${name}: ${method}`);
  }
  expect(sweep.faults.slice(0, 5)).toEqual([]);
});

test('the sweep finds the functions, and notices a raw error, a password and a function that it cannot call', async () => {
  expect(functions.map(([name]) => name)).toContain('startWorker of @normkit/parallel/bullmq');
  const faultsOf = async (call) => {
    const sweep = newSweep();
    await sweep.run(call, 'it');
    return sweep.faults.join('\n');
  };
  expect(await faultsOf(async (_, __, options) => `${options?.redis}`)).toContain(
    'symbol as argument 2.redis: TypeError',
  );
  const quoting = (cause) => {
    if (cause instanceof URL) throw new NormkitError('BAD_OPTION', 'Wrong.', { cause });
  };
  expect(await faultsOf(quoting)).toContain('shows the password');
  expect(await faultsOf(() => Promise.reject(new NormkitError('BAD_OPTION', 'Never.')))).toContain('takes none');
});
