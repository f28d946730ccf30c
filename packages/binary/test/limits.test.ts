import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { decodeNpy, decodeNpz, encodeNpy, encodeNpz } from '../dist/index.js';
import { fromBase64, headerOf, npyWith, numpy } from './support.js';

const vector = encodeNpy([3, 4]);

/** An archive whose one member has these deflated bytes, and claims this size. */
function archiveWith(deflated: Uint8Array, size: number) {
  const model = Buffer.from(encodeNpz({ x: [1] }, { compress: true }));
  const [head, tail] = [model.subarray(0, 55), model.subarray(model.indexOf('PK\x01\x02'))];
  tail.writeUInt32LE(deflated.length, 20);
  tail.writeUInt32LE(size, 24);
  tail.writeUInt32LE(head.length + deflated.length, tail.length - 6);
  return Buffer.concat([head, deflated, tail]);
}

/** Expects the error, and that no more than a few megabytes of buffers were allocated on the way. */
function expectEarlyRefusal(call: () => unknown, ...expected: string[]) {
  const before = process.memoryUsage().arrayBuffers;
  expectCode(call, ...expected);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(50e6);
}

test('every cut of a file is refused as truncated', () => {
  for (let size = 0; size < vector.length; size++)
    expectCode(() => decodeNpy(vector.subarray(0, size)), 'TRUNCATED', `are `);
  const archive = fromBase64(numpy.archives.files.deflated);
  for (let size = 0; size < archive.length; size++)
    expectCode(() => decodeNpz(archive.subarray(0, size)), 'TRUNCATED', `${size} bytes`);
});

test.each([
  ['>f8', '(100000000,)', 'TRUNCATED', '800000000 bytes'],
  ['<f2', '(4294967296, 4294967296)', 'TRUNCATED', '[4294967296, 4294967296]'],
  ['|u1', `(${'9'.repeat(400)},)`, 'TRUNCATED', 'Infinity'],
  ['<f8', '(0, 4294967296, 4294967296)', 'BAD_FORMAT', 'No array'],
])('a shape that claims too much is refused at once: case %#', (descr, shape, code, fragment) => {
  expectEarlyRefusal(() => decodeNpy(npyWith(headerOf(descr, shape), new Uint8Array(8))), code, fragment);
});

test('the header limit can be moved', () => {
  expectCode(() => decodeNpy(vector, { maxHeaderBytes: 117 }), 'LIMIT_EXCEEDED', '118', '117', 'maxHeaderBytes');
  const text = headerOf('|u1', '()').padEnd(2 ** 20 + 1);
  const long = Buffer.from(`\x93NUMPY\x02\0\x01\0\x10\0${text}\x07`, 'latin1');
  expectCode(() => decodeNpy(long), 'LIMIT_EXCEEDED', '1048577');
  expect([...decodeNpy(long, { maxHeaderBytes: Infinity }).data]).toEqual([7]);
});

test('the rank limit can be moved', () => {
  const deep = fromBase64(numpy.cases['rank 33']);
  expectCode(() => decodeNpy(deep), 'LIMIT_EXCEEDED', '33', 'maxRank');
  expect(decodeNpy(deep, { maxRank: 64 }).shape).toHaveLength(33);
  expectCode(() => decodeNpz(encodeNpz({ x: [[1]] }), { maxRank: 1 }), 'LIMIT_EXCEEDED', '"x"');
});

test('the inflated limit counts all the arrays that are read', () => {
  const zeros = fromBase64(numpy.archives.zeros);
  expectCode(() => decodeNpz(zeros, { maxInflatedBytes: 1e6 }), 'LIMIT_EXCEEDED', '1600256', 'maxInflatedBytes');
  expect(decodeNpz(zeros, { maxInflatedBytes: 1e6, names: ['b'] }).b.shape).toEqual([100_000]);
  expectEarlyRefusal(() => decodeNpz(archiveWith(new Uint8Array(9), 2 ** 30 + 1)), 'LIMIT_EXCEEDED', '1073741824');
});

test('an archive that lies about a size is refused before it is inflated', () => {
  const header = npyWith(headerOf('|u1', '(1000,)'));
  const bomb = deflateRawSync(Buffer.concat([header, Buffer.alloc(1e8)]));
  expectEarlyRefusal(() => decodeNpz(archiveWith(bomb, header.length + 1000)), 'BAD_FORMAT', 'inflates past');
  expectEarlyRefusal(() => decodeNpz(archiveWith(deflateRawSync(vector), 1e9)), 'BAD_FORMAT', 'cannot hold');
  const endsEarly = Buffer.concat([deflateRawSync(vector), Buffer.alloc(1e6)]);
  expectEarlyRefusal(() => decodeNpz(archiveWith(endsEarly, 1e9)), 'BAD_FORMAT', '1000000000');
  const endsEarlier = Buffer.concat([deflateRawSync(npyWith(headerOf('|u1', '(1000000,)'))), Buffer.alloc(1e6)]);
  expectEarlyRefusal(() => decodeNpz(archiveWith(endsEarlier, header.length + 1_000_003)), 'BAD_FORMAT', 'ends short');
  const notNpy = deflateRawSync(Buffer.alloc(1e8));
  expectEarlyRefusal(() => decodeNpz(archiveWith(notNpy, 1e8)), 'BAD_FORMAT', 'not a .npy file');
});

test.each([{ maxRank: -1 }, { maxHeaderBytes: NaN }, { maxInflatedBytes: '1' }, { maxSize: 1 }])(
  'refuses %o',
  (limits) => {
    expectCode(() => decodeNpy(vector, limits), 'BAD_OPTION', Object.keys(limits)[0]);
  },
);
