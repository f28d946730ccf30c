import { inflateRawSync } from 'node:zlib';
import { tensor } from '@normkit/core';
import { expect, test } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { decodeNpz, encodeNpy, encodeNpz } from '../dist/index.js';
import { expectArray, flat, fromBase64, hex, numpy, shifted } from './support.js';

const { archives } = numpy;
const stored = fromBase64(archives.files.stored);

test.each(Object.keys(archives.files))('decodeNpz reads a %s archive, at any byteOffset', (kind) => {
  for (let offset = 0; offset < 8; offset++) {
    const arrays = decodeNpz(shifted(fromBase64(archives.files[kind]), offset));
    expect(Object.keys(arrays)).toEqual(Object.keys(archives.contents));
    for (const [name, array] of Object.entries(arrays)) expectArray(array, archives.contents[name]);
  }
});

test('encodeNpz writes the bytes that numpy.savez writes', () => {
  expect(hex(encodeNpz(decodeNpz(stored)))).toBe(hex(stored));
  expect(hex(encodeNpz({}))).toBe(hex(fromBase64(archives.empty)));
  expect(decodeNpz(fromBase64(archives.empty))).toEqual({});
});

test('zlib inflates what encodeNpz deflates', () => {
  const data = Float32Array.from({ length: 300_000 }, (_, i) => Math.round(1000 * Math.sin(i * i)));
  const archive = encodeNpz({ x: data }, { compress: true });
  expect(inflateRawSync(archive.subarray(30 + 'x.npy'.length + 20)).equals(encodeNpy(data))).toBe(true);
  expect(hex(decodeNpz(archive).x.data)).toBe(hex(data));
});

test('more than 65,535 arrays take the ZIP64 directory', () => {
  const one = Int8Array.of(1);
  const archive = encodeNpz(new Map(Array.from({ length: 65_536 }, (_, i) => [`a${i}`, one])));
  expect(hex(archive.subarray(-98, -94))).toBe('504b0606');
  expect(flat(decodeNpz(archive, { names: ['a65535'] }).a65535)).toEqual([1]);
});

test('names picks arrays, and insists on each', () => {
  const bytes = fromBase64(archives.withText);
  expectCode(() => decodeNpz(bytes, { names: ['labels'] }), 'UNSUPPORTED_DTYPE', '"labels"', 'string array');
  expect(Object.keys(decodeNpz(bytes, { names: ['matrix'] }))).toEqual(['matrix']);
  expectCode(() => decodeNpz(bytes, { names: ['matrx'] }), 'MISSING_ARRAY', '"matrx"', 'matrix, labels');
  expectCode(() => decodeNpz(bytes, { names: 'matrix' }), 'BAD_OPTION', 'names');
});

test('any name is only a name', () => {
  const names = ['__proto__', 'layout', '../up', 'a.npy', '', '\ufeffmarked', '😀'];
  const arrays = decodeNpz(encodeNpz(Object.fromEntries(names.map((name) => [name, [1]]))));
  expect(Object.keys(arrays)).toEqual(names);
  expect(Object.getPrototypeOf(arrays)).toBe(Object.prototype);
});

test('decodeNpz refuses what is not an intact NumPy archive', () => {
  const renamed = Buffer.from(
    Buffer.from(stored).toString('latin1').replaceAll('.npy', '.xml').replaceAll('NUMPY', 'OTHER'),
    'latin1',
  );
  const entry = Buffer.from(stored).indexOf('PK\x01\x02');
  expectCode(() => decodeNpz(stored.with(200, 1)), 'BAD_FORMAT', '"matrix"', 'checksum');
  expectCode(() => decodeNpz(stored.with(entry + 8, 1)), 'BAD_FORMAT', 'encrypted');
  expectCode(() => decodeNpz(fromBase64(archives.bzip2)), 'BAD_FORMAT', 'method 12');
  expectCode(() => decodeNpz(renamed), 'BAD_FORMAT', 'matrix.xml');
  expectCode(() => decodeNpz(encodeNpy([1])), 'BAD_FORMAT', 'decodeNpy');
});

test('encodeNpz refuses bad arguments, and names the array at fault', () => {
  expectCode(() => encodeNpz({ good: [1], bad: ['x'] }), 'BAD_ELEMENT', '"bad"');
  for (const arrays of [[[1]], tensor([1], [1]), null])
    expectCode(() => encodeNpz(arrays), 'UNSUPPORTED_VALUE', 'by name');
  for (const name of ['a\0b', '\ud800', 'é'.repeat(40_000)])
    expectCode(() => encodeNpz({ [name]: 1 }), 'UNSUPPORTED_VALUE', 'name');
  expectCode(() => encodeNpz({}, { compress: 9 }), 'BAD_OPTION', 'compress');
});
