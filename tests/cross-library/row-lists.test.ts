import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import '@normkit/adapter-stdlib';
import '@normkit/adapter-tfjs';
import { Euclidean, norm, Spectral, tensor } from '@normkit/core';
import * as single from '@normkit/distances';
import * as parallel from '@normkit/parallel';
import { describe, expect, test } from 'vitest';
import { expectClose, expectCode } from '../support/expect.js';
import { math, ml, Ndarray, tf } from './hosts.js';

const VECTORS = {
  array: (row) => row,
  set: (row) => new Set(row),
  mathjs: (row) => math.matrix(row),
  'mathjs sparse column': (row) => math.sparse(row),
  tfjs: (row) => tf.tensor(row),
  'ml-matrix row': (row) => ml.Matrix.rowVector(row),
  'ml-matrix column': (row) => ml.Matrix.columnVector(row),
  'ml-matrix view': (row) => new ml.MatrixRowView(new ml.Matrix([[9, 9], row]), 1),
  stdlib: ([x, y]) => new Ndarray('float64', Float64Array.of(y, 9, x), [2], [-2], 2, 'row-major'),
  tensor: (row) => tensor(Float32Array.of(9, ...row), [2], { offset: 1 }),
  'reversed tensor': (row) => tensor(row.toReversed(), [2], { strides: [-1], offset: 1 }),
};
const ROWS = [
  [3, 4],
  [5, 12],
  [0, 8],
];

test.each(['set', 'mathjs', 'mathjs sparse column', 'ml-matrix row', 'ml-matrix column', 'tensor'])(
  'norm takes a list of %s vectors, which are iterable, along an axis',
  (name) => expect(norm(ROWS.map(VECTORS[name]), Euclidean, { axis: 1 })).toEqual([5, 13, 8]),
);

describe.each([
  ['distances', single],
  ['parallel', parallel],
])('%s', (_, { cdist, nearest, pdist }) => {
  test.each(Object.entries(VECTORS))('takes an array or iterable of %s vectors', async (_name, make) => {
    for (const list of [() => ROWS.map(make), () => ROWS.map(make).values()]) {
      expectClose((await cdist(list(), [0, 0])).data, [5, 13, 8]);
      expectClose(await pdist(list(), single.Manhattan), [10, 7, 9]);
      expect((await nearest([0, 9], list(), { k: 2 })).indices.data).toEqual(Int32Array.of(2, 0));
      expectClose((await cdist([0, 0], single.prepare(list()))).data, [5, 13, 8]);
      const both = list();
      expect((await cdist(both, both)).shape).toEqual([3, 3]);
    }
  });

  test('mixes libraries, and keeps a list of one vector a list', async () => {
    const rows = Object.values(VECTORS).map((make, i) => make([3 * i + 3, 4 * i + 4]));
    expectClose(
      (await cdist([0, 0], rows)).data,
      rows.map((_row, i) => 5 * i + 5),
    );
    expect((await nearest([tf.tensor([3, 4])], rows, { k: 2 })).indices.shape).toEqual([1, 2]);
  });

  test('keeps exact and complex elements', async () => {
    const big = 2n ** 60n;
    const exact = () => [
      tensor(BigInt64Array.of(big, 0n, 0n), [2], { strides: [2] }),
      math.matrix([math.bignumber(`${big + 3n}`), math.fraction(4)]),
    ];
    expectClose(await pdist(exact()), [5]);
    expectClose(await pdist(single.prepare(exact().values())), [5]);
    expectClose(await pdist([tensor(Float32Array.of(1, 2, 2, 4), [2], { complex: true }), [0, 0]]), [5]);
  });

  test('keeps float32 arithmetic', async () => {
    const rows = Array.from({ length: 8 }, (_row, i) =>
      Float32Array.from({ length: 64 }, (_x, j) => Math.sin(i + j * j)),
    );
    const found = await pdist(rows.map((row) => tf.tensor(row)));
    expect(found).toEqual(await pdist(rows));
    expect(found).not.toEqual(await pdist(rows.map((row) => Array.from(row))));
  });

  test('takes a list of matrices as a stack', async () => {
    expectClose(
      await pdist(
        [
          tf.zeros([2, 2]),
          math.matrix([
            [2, -1],
            [-1, 2],
          ]),
        ],
        Spectral,
      ),
      [3],
      1e-13,
    );
  });

  test.each([
    ['RAGGED', math.matrix([1, 2, 3])],
    ['RAGGED', null],
    ['RAGGED', 7],
    ['RAGGED', {}],
    ['BAD_ELEMENT', tf.tensor(['a', 'b'])],
  ])('refuses a bad row with %s (%#)', async (code, row) => {
    const failure = { code, message: expect.stringContaining('index [1]') };
    await expect((async () => pdist([tf.tensor([3, 4]), row]))()).rejects.toMatchObject(failure);
  });
});

test('gapless vectors are shared, and strided ones keep their type', () => {
  const data = Float32Array.of(1, 2, 3, 4);
  const matrix = ml.Matrix.rowVector([5, 6]);
  const rows = single.stackRows([tensor(data, [2], { offset: 2 }), matrix, tensor(data, [2], { strides: [2] })]);
  data[2] = 7;
  matrix.set(0, 0, 8);
  expect(rows).toEqual([Float32Array.of(7, 4), Float64Array.of(8, 6), Float32Array.of(1, 3)]);
  expectCode(() => single.cdist([tensor(new Float64Array(2), [2])], [0, 0, 0]), 'SHAPE_MISMATCH');
  const out = new Float64Array(1);
  expectCode(() => single.cdist([tensor(out, [1])], [0], Euclidean, { out }), 'BAD_OPTION', 'overlaps');
});

test('a stacked list serves other functions', async () => {
  const rows = single.stackRows([tf.tensor([3, 4]), tf.tensor([5, 12])]);
  expect(norm(rows, single.Manhattan)).toBe(24);
  expect((await parallel.share(rows)).data).toEqual(Float32Array.of(3, 4, 5, 12));
});
