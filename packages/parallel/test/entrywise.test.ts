import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { encodeNpy } from '@normkit/binary';
import * as core from '@normkit/core';
import { Euclidean, KNorm, PNorm, Spectral, Sum, Sup, tensor, Weighted } from '@normkit/core';
import { Correlation, Cosine } from '@normkit/distances';
import { distance, nearest, norm } from '@normkit/parallel';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose } from '../../../tests/support/expect.js';
import { expectRejection, integers, newFolder, random, shardsOf, sumOfMagnitudes } from './support.js';

const options = { threads: 2 };
const LONG = 2 ** 22 + 5;
const ramp = Float64Array.from({ length: LONG }, (_, i) => i + 1);

onEachBackend(() => {
  test('norm and distance over several parts match their closed forms', async () => {
    const n = BigInt(LONG);
    const inParts = { ...options, onProgress: ({ total }) => expect(total).toBe(3) };
    expectClose(await norm(ramp, Euclidean, inParts), Math.sqrt(Number((n * (n + 1n) * (2n * n + 1n)) / 6n)));
    expect(await norm(ramp, KNorm(3), inParts)).toBe(3 * LONG - 3);
    expect(await distance(ramp.subarray(1), ramp.subarray(0, -1), Sum, inParts)).toBe(LONG - 1);
  });

  test.each([
    [[5e170, 12e170], Euclidean, 1.3e171],
    [[5e-161, 12e-161], Euclidean, 1.3e-160],
    [[7, 9, 9], PNorm(400), 9.015609332112263],
    [[2, NaN, 1], Sup, NaN],
    [[Infinity, 2, -Infinity], Euclidean, Infinity],
    [[-8, 2], PNorm(Infinity), 8],
  ])('%j in separate shards keeps its range', async (values, descriptor, expected) => {
    const column = tensor(Float64Array.from(values), [values.length, 1]);
    expectClose(await norm(shardsOf(column, [1, 1]), descriptor, options), expected, 1e-14);
  });
});

test('the result does not depend on the number of threads', async () => {
  const x = random(LONG, 1, 1, Float32Array);
  expect(await norm(x, Euclidean, { threads: 1 })).toBe(await norm(x, Euclidean, options));
});

test('distance pairs shards that are cut at different rows, or shards with memory', async () => {
  const [a, b] = [integers(50, 7, 2), integers(50, 7, 3, Int8Array)];
  const expected = sumOfMagnitudes({ data: a.data.map((x, i) => x - b.data[i]) });
  const [aShards, bShards] = [shardsOf(a, [10, 0, 25]), shardsOf(b, [1, 9, 39])];
  expect(await distance(aShards, bShards, Sum, options)).toBe(expected);
  expect(await distance(core.toNested(a), bShards, Sum, options)).toBe(expected);
  expect(await distance(aShards, b, Sum, options)).toBe(expected);
  await expectRejection(distance(aShards, bShards.slice(1), Sum, options), 'SHAPE_MISMATCH', '[50, 7]', '[49, 7]');
});

test('a shard in Fortran order has the same rows', async () => {
  const path = join(newFolder(), 'columns.npy');
  const bytes = Buffer.from(encodeNpy(tensor(Float64Array.of(2, 1, 3, 4, 6, 8), [2, 3])));
  bytes.write('True ', bytes.indexOf('False'));
  writeFileSync(path, bytes);
  expect(await norm([path], Sum, options)).toBe(24);
  expect(
    await distance(
      [path],
      [
        [2, 3, 6],
        [1, 4, 7],
      ],
      Sum,
      options,
    ),
  ).toBe(1);
  expect([...(await nearest([0, 0, 0], [path], { k: 2, ...options })).distances.data]).toEqual([7, 9]);
});

test('norm takes shards of any shapes, by path or URL', async () => {
  const folder = newFolder();
  const paths = [2, [[[3]]], [6, 0], []].map((value, index) => {
    writeFileSync(join(folder, `${index}.npy`), encodeNpy(value));
    return join(folder, `${index}.npy`);
  });
  expect(
    await norm(
      paths.map((path) => pathToFileURL(path)),
      Euclidean,
      options,
    ),
  ).toBe(7);
});

test('every kind of value gives what the single-threaded call gives', async () => {
  const lateBigint = [...ramp.subarray(0, 5), 2n ** 60n + 1n];
  const pairs = [
    [-3, 4],
    [[], []],
    [Uint8Array.of(10, 200), Uint8Array.of(13, 196)],
    [BigInt64Array.of(2n ** 62n, 1n), BigInt64Array.of(2n ** 62n + 3n, 5n)],
    [lateBigint, [0, 0, 0, 0, 0, 2n ** 60n]],
    [Array.from({ length: 20_000 }, (_, re) => ({ re, im: 1 })), ramp.subarray(0, 20_000)],
    [tensor(Float32Array.of(9, 9, 1, 2, 2, -4), [2], { complex: true, offset: 1 }), [1, 2]],
    [tensor(Float64Array.of(2, 99, 3, 99, 6, 99), [3], { offset: 4, strides: [-2] }), [[1], [true], [2]]],
  ];
  for (const [a, b] of pairs) {
    expectClose(await norm(a, Euclidean, options), core.norm(a), 4e-15);
    expectClose(await distance(a, b, Euclidean, options), core.distance(a, b), 4e-15);
  }
  expect(await norm(new Set([3, 4]).values(), Euclidean, options)).toBe(5);
});

test('a sparse matrix is never made dense', async () => {
  const view = { layout: 'sparse', shape: [2 ** 31 - 1, 64], values: [3, 4], rowIndices: [7, 9] };
  const columnStarts = [0, ...new Array(64).fill(2)];
  core.registerAdapter({ name: 'huge', is: (value) => value === view, view: () => ({ ...view, columnStarts }) });
  expect(await norm(view, Euclidean, options)).toBe(5);
});

test('distances that no norm induces, and norms that are no reduction, work too', async () => {
  const [a, b] = [random(1, 999, 4).data, random(1, 999, 5).data];
  for (const metric of [Cosine, Correlation]) {
    expectClose(await distance(a, b, metric, options), core.distance(a, b, metric), 1e-14);
  }
  expect(await norm([1, -2], Weighted(Sum, [10, 100]), options)).toBe(210);
});

test('what cannot be split is refused', async () => {
  const shards = shardsOf(random(2, 2, 1), []);
  await expectRejection(norm([[1]], Spectral), 'BAD_DESCRIPTOR', 'Spectral', 'entrywise');
  await expectRejection(norm([1], Cosine), 'BAD_DESCRIPTOR', 'Cosine');
  await expectRejection(norm(shards, Weighted(Sum, 2)), 'BAD_DESCRIPTOR', 'Weighted', 'shards');
  await expectRejection(norm([1], Sum, { axis: 0 }), 'BAD_OPTION', 'axis');
  await expectRejection(distance([1, 2], [1, 2, 3]), 'SHAPE_MISMATCH', '[2]', '[3]');
});

test('a missing or damaged shard fails the job by name', async () => {
  const shards = shardsOf(random(40, 4, 1), [10, 10, 10]);
  const missing = join(newFolder(), 'gone.npy');
  truncateSync(shards[1], 200);
  writeFileSync(shards[2], 'These are not the bytes of an array.');
  await expectRejection(norm([shards[0], missing]), 'FILE_ACCESS', missing);
  await expectRejection(norm(shards.slice(0, 2)), 'TRUNCATED', shards[1]);
  await expectRejection(nearest([1, 2, 3, 4], shards.slice(2), { k: 1 }), 'BAD_FORMAT', shards[2]);
});

test.each([
  ['norm', (shards, more) => norm(shards, Sum, more)],
  ['nearest', (shards, more) => nearest([1, 2], shards, { k: 1, ...more })],
])('%s notices a shard that loses rows once the job has begun', async (_, call) => {
  const [shard] = shardsOf(random(10, 2, 1), []);
  const onProgress = () => writeFileSync(shard, encodeNpy(random(4, 2, 1)));
  await expectRejection(call([shard], { ...options, onProgress }), 'TRUNCATED', shard);
});
