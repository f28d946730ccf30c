import { Euclidean, tensor, toNested } from '@normkit/core';
import {
  BitHamming,
  Canberra,
  Chebyshev,
  Correlation,
  Cosine,
  cdist,
  JensenShannon,
  KullbackLeibler,
  Manhattan,
  pdist,
  SquaredEuclidean,
  squareform,
} from '@normkit/distances';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import fixtures from './fixtures/batch.json';
import { expectSingleCalls, points, rowsOf, someRows, TYPES, tiledMetrics } from './support.js';

const { ordinary } = fixtures;
const SCIPY = {
  euclidean: Euclidean,
  sqeuclidean: SquaredEuclidean,
  cityblock: Manhattan,
  chebyshev: Chebyshev,
  cosine: Cosine,
  correlation: Correlation,
  canberra: Canberra,
};

/** [m, n, width], around the edges of register tiles, vectors, runs and blocks. */
const RAGGED = [
  [1, 17, 1],
  [17, 1, 7],
  [3, 9, 37],
  [2, 8, 300],
  [4, 4, 2],
  [5, 7, 3],
  [6, 17, 12],
  [7, 33, 13],
  [17, 18, 29],
  [13, 65, 5],
  [5, 9, 129],
  [4, 259, 3],
  [1027, 4, 2],
  [1, 530, 4],
];

onEachBackend(() => {
  test.each(Object.keys(SCIPY))('%s agrees with SciPy, in its order', (name) => {
    const result = cdist(ordinary.a, ordinary.b, SCIPY[name]);
    expect(result.shape).toEqual([5, 6]);
    expectClose(result.data, ordinary.cdist[name], 1e-14);
    expectClose(pdist(ordinary.b, SCIPY[name]), ordinary.pdist[name], 1e-14);
  });

  test.each(TYPES)('cdist agrees with single calls at ragged edges (%o)', (Type) => {
    for (const [m, n, width] of RAGGED) {
      const [a, b] = [points(Type, m, width, 1), points(Type, n, width, 2)];
      for (const metric of tiledMetrics(width))
        expectSingleCalls(cdist(a, b, metric).data, rowsOf(a), rowsOf(b), metric);
    }
  });

  test.each([8192, 8193])('rows of width %d are measured, on the kernels or beyond them', (width) => {
    const [a, b] = [points(Float64Array, 5, width, 1), points(Float64Array, 34, width, 2)];
    expectSingleCalls(cdist(a, b).data, rowsOf(a), rowsOf(b), Euclidean);
  });

  test('a side too long to encode at once is covered', () => {
    const b = points(Float64Array, 16400, 1, 2, (_, row) => row);
    expectClose(
      cdist([[0], [0], [0], [-1]], b).data.subarray(3 * 16400),
      b.data.map((value) => value + 1),
      0,
    );
  });

  test('BitHamming counts bits at any width, alignment and storage', () => {
    for (const [m, n, width] of [...RAGGED, [5, 9, 500], [2, 9, 500]]) {
      const [a, b] = [m, n].map((count, seed) =>
        points(Uint8Array, count + 1, width, seed, (x, row) => (row === 1 ? 255 * seed : 128 + 128 * x)),
      );
      const [first, second] = [someRows(a, 1, m + 1), someRows(b, 1, n + 1)];
      const count = (x, y) =>
        x.reduce((sum, byte, at) => sum + (byte ^ y[at]).toString(2).replaceAll('0', '').length, 0);
      const expected = rowsOf(first).flatMap((x) => rowsOf(second).map((y) => count(x, y)));
      expectClose(cdist(first, second, BitHamming).data, expected, 0);
      expectClose(
        cdist(
          toNested(first),
          rowsOf(second).map((row) => new Int8Array(row)),
          BitHamming,
        ).data,
        expected,
        0,
      );
    }
  });

  test.each([4, 5, 66, 259, 1030])('pdist of %d rows is the upper triangle of cdist, which is symmetric', (count) => {
    const a = points(Float64Array, count, 3, count, (x, row) => (row % 50 === 2 ? 1 : x));
    for (const metric of [Euclidean, Cosine]) expectClose(pdist(a, metric), squareform(cdist(a, a, metric)), 0);
  });

  test('a value does not depend on where its rows stand', () => {
    const [a, b] = [points(Float32Array, 23, 45, 1), points(Float32Array, 41, 45, 2)];
    for (const metric of [Euclidean, Manhattan, Cosine]) {
      const whole = rowsOf(cdist(a, b, metric))
        .slice(5)
        .map((row) => row.slice(11, 30));
      expect(rowsOf(cdist(someRows(a, 5, 23), someRows(b, 11, 30), metric))).toEqual(whole);
    }
  });
});

test('a metric that is not symmetric measures from the first side, and from the earlier row', () => {
  const rows = [
    [0.5, 0.5],
    [0.9, 0.1],
  ];
  const forward = 0.5 * Math.log(0.5 / 0.9) + 0.5 * Math.log(5);
  expectClose(cdist(rows[0], rows, KullbackLeibler).data, [0, forward]);
  expectClose(pdist(rows, KullbackLeibler), [forward]);
});

test('empty sides give empty results, and points without coordinates are at 0', () => {
  expect(cdist([], [[1, 2]]).shape).toEqual([0, 1]);
  expect(cdist([[1, 2]], tensor(new Float64Array(0), [0, 2])).shape).toEqual([1, 0]);
  expect([pdist([]).length, pdist([[1]]).length]).toEqual([0, 0]);
  expectClose(pdist([[], [], [], [], []]), new Float64Array(10));
});

test('out takes the result, as an array or an earlier result', () => {
  const { a, b, cdist: expected } = ordinary;
  const out = new Float64Array(new SharedArrayBuffer(8 * 32), 8, 30);
  const first = cdist(a, b, Manhattan, { out });
  expect(first.data).toBe(out);
  expectClose(out, expected.cityblock, 1e-14);
  cdist(a, b, Canberra, { out: first });
  expectClose(out, expected.canberra, 1e-14);
  expect(Array.from(new Float64Array(out.buffer)).filter((value) => value === 0)).toHaveLength(2);
});

test('out must fit, may not overlap the points, and survives an error', () => {
  const data = new Float64Array(12).fill(7);
  const a = tensor(data, [2, 2], { offset: 4 });
  expectCode(() => cdist(a, a, Euclidean, { out: new Float64Array(3) }), 'BAD_OPTION', 'length 4', 'length 3');
  expectCode(() => cdist(a, a, Euclidean, { out: new Float32Array(4) }), 'BAD_OPTION', 'Float32Array');
  expectCode(
    () => cdist(a, a, Euclidean, { out: tensor(new Float64Array(4), [2, 2], { strides: [1, 2] }) }),
    'BAD_OPTION',
  );
  for (const rows of [a, rowsOf(a)])
    expectCode(() => cdist(rows, rows, Euclidean, { out: data.subarray(1, 5) }), 'BAD_OPTION', 'overlaps');
  expect(cdist(a, a, Euclidean, { out: data.subarray(8) }).data).toEqual(new Float64Array(4));

  const out = new Float64Array(16).fill(7);
  const rows = [[1], [2], [3], [-0.5]];
  expectCode(() => cdist(rows, rows, BitHamming, { out }), 'BAD_ELEMENT', '-0.5');
  expectCode(() => cdist(rows, [[1], [2], [3], ['4']], JensenShannon, { out }), 'BAD_ELEMENT', '[3, 0]');
  expect(out).toEqual(new Float64Array(16).fill(7));
});

test('a result too large to allocate is refused at once', () => {
  const rows = tensor(new Float64Array(1), [3e6, 1], { strides: [0, 0] });
  expectCode(() => cdist(rows, rows), 'TOO_LARGE', '3000000×3000000', '72000 GB', 'nearest or within');
  expectCode(() => pdist(rows), 'TOO_LARGE', '36000 GB', 'nearest or within');
});

test('bad arguments are named', () => {
  expectCode(() => cdist([[1, 2]], [[1, 2, 3]]), 'SHAPE_MISMATCH', '[1, 2]', '[1, 3]');
  expectCode(() => cdist([[1, 2], [3]], [[1, 2]]), 'RAGGED', '[1]');
  expectCode(
    () =>
      cdist(
        [
          [1, 2],
          [3, null],
        ],
        [[1, 2]],
      ),
    'BAD_ELEMENT',
    '[1, 1]',
  );
  expectCode(() => cdist(3, [[1]]), 'BAD_RANK');
  expectCode(() => cdist([[1]], [[1]], 'cosine'), 'BAD_DESCRIPTOR');
  expectCode(() => cdist([[1]], [[1]], Euclidean, { output: 1 }), 'BAD_OPTION', 'output');
  expectCode(() => pdist([1, 2, 3]), 'BAD_RANK', '[3, 1]');
});

test('squareform goes both ways, as in SciPy', () => {
  expect(toNested(squareform(ordinary.pdist.euclidean))).toEqual(ordinary.square);
  expect(Array.from(squareform(ordinary.square))).toEqual(ordinary.pdist.euclidean);
  expect(toNested(squareform([]))).toEqual([[0]]);
  const long = Float64Array.from({ length: (70 * 69) / 2 }, (_, i) => (i === 9 ? NaN : i));
  expect(squareform(squareform(long))).toEqual(long);
});

test('squareform refuses what is not a set of distances', () => {
  expectCode(() => squareform([1, 2]), 'SHAPE_MISMATCH', '2 distances');
  expectCode(() => squareform([[0, 1, 2]]), 'SHAPE_MISMATCH', '[1, 3]');
  expectCode(() => squareform([[[0]]]), 'BAD_RANK');
  expectCode(
    () =>
      squareform([
        [0, 1],
        [2, 0],
      ]),
    'BAD_DISTANCE_MATRIX',
    '[0, 1] is 1',
    '[1, 0] is 2',
  );
  expectCode(
    () =>
      squareform([
        [0, 1],
        [1, 3],
      ]),
    'BAD_DISTANCE_MATRIX',
    '[1, 1] is 3',
  );
});
