import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toNested } from '@normkit/core';
import { afterAll, expect } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';

export const fixture = (name: string) => new URL(`fixtures/${name}`, import.meta.url);
export const numpy = JSON.parse(readFileSync(fixture('numpy.json'), 'utf8'));

export const foreign = JSON.parse(readFileSync(fixture('foreign.json'), 'utf8'));

export const fromBase64 = (text: string) => new Uint8Array(Buffer.from(text, 'base64'));
export const fromHex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));
export const hex = (bytes: ArrayBufferView) =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('hex');

/** The same bytes as a Buffer that starts `offset` bytes into its memory, with other bytes on both sides. */
export function shifted(bytes: Uint8Array, offset: number) {
  const memory = new Uint8Array(bytes.length + offset + 8).fill(0xaa);
  memory.set(bytes, offset);
  return Buffer.from(memory.buffer, offset, bytes.length);
}

/** A value's elements in row-major order, complex ones as two parts. */
export const flat = (x) =>
  [toNested(x)]
    .flat(Infinity)
    .flatMap((element) => (typeof element === 'object' ? [element.re, element.im] : [element]));

/** Expects an array to be the one that NumPy loaded. */
export function expectArray(actual, { dtype, shape, values }) {
  expect({ dtype: actual.dtype, shape: actual.shape, complex: actual.complex }).toEqual({
    dtype,
    shape,
    complex: dtype.startsWith('complex'),
  });
  expect(flat(actual)).toEqual(values.map(dtype.endsWith('int64') ? BigInt : Number));
}

/** A format 1 file with this header text. */
export function npyWith(header: string, data: ArrayBufferView = new Uint8Array(0)) {
  const preamble = Buffer.from([0x93, ...Buffer.from('NUMPY'), 1, 0, header.length & 255, header.length >> 8]);
  return new Uint8Array(Buffer.concat([preamble, Buffer.from(header, 'latin1'), new Uint8Array(data.buffer)]));
}

export const headerOf = (descr: string, shape: string, fortran = 'False') =>
  `{'descr': '${descr}', 'fortran_order': ${fortran}, 'shape': ${shape}, }\n`;

/** `expectCode`, for a promise. */
export async function expectRejection(promise: Promise<unknown>, code: string, ...fragments: string[]) {
  const rethrow = await promise.then(
    () => () => {},
    (error) => () => {
      throw error;
    },
  );
  expectCode(rethrow, code, ...fragments);
}

/** A folder that lasts as long as the test file, and a way to put files in it. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'normkit-binary-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  let count = 0;
  const save = (bytes: Uint8Array | string, name = `${count++}.npy`) => {
    writeFileSync(join(folder, name), typeof bytes === 'string' ? fromBase64(bytes) : bytes);
    return join(folder, name);
  };
  return { folder, save };
}
