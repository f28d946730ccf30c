import { readFileSync } from 'node:fs';
import { sparse, tensor } from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../tests/support/expect.js';
import * as exported from '../dist/scipy.js';

const scipy = { ...exported };
const { cdist, pdist, squareform } = scipy;
const revive = (_, value) => (['NaN', 'Infinity', '-Infinity'].includes(value) ? Number(value) : value);
const fixtures = JSON.parse(readFileSync(new URL('fixtures/scipy.json', import.meta.url), 'utf8'), revive);
const { reals } = fixtures.points;
const labelled = fixtures.cases.map((item) => ({
  ...item,
  label: `${item.name} of ${item.points}, ${JSON.stringify(item.options)}`,
}));
const caseOf = (name: string) => fixtures.cases.find((item) => item.name === name);

/** The error of a cosine is absolute, so those are compared at 1 more. */
function expectDistances(name: string, actual, expected, tolerance: number) {
  const lift = (values) => Array.from(values, (value) => value + Number(name === 'cosine' || name === 'correlation'));
  expectClose(lift(actual), lift(expected), tolerance, name);
}

onEachBackend(() => {
  test.each(labelled)("gives SciPy's $label", ({ name, points, options, ...expected }) => {
    const X = fixtures.points[points];
    const tolerance = name === 'mahalanobis' ? 1e-12 : 1e-14;
    const result = cdist(X.slice(0, 2), X.slice(1), name, options);
    expect(result.shape).toEqual([2, 8]);
    expectDistances(name, result.data, expected.cdist, tolerance);
    expectDistances(name, pdist(X.slice(2), name, options), expected.pdist, tolerance);
    if (expected.pair) expectDistances(name, [scipy[name](X[0], X[1], options)], expected.pair, tolerance);
    if (!options.w) return;
    // Enough rows to be worth the kernels.
    const many = (rows) => Array(16).fill(rows).flat();
    const large = cdist(many(X.slice(0, 2)), many(X.slice(1)), name, options).data;
    expectDistances(name, [...large.subarray(0, 8), ...large.subarray(-8)], expected.cdist, tolerance);
  });

  test.each(fixtures.hard)(
    'keeps the range, close points and the laws under weights: case %#',
    ({ pair, w, results }) => {
      for (const [name, p, exact] of results) {
        const [u, v] = name === 'dice' ? pair.map((x) => x.map(Math.abs)) : pair;
        const rows = Array(8).fill([u, v]).flat();
        const options = p === null ? { w } : { w, p };
        const { data } = cdist(rows, rows, name, options);
        const [there, back] = [scipy[name](u, v, options), scipy[name](v, u, options)];
        expectDistances(name, [there, data[1], pdist(rows, name, options)[0]], [exact, exact, exact], 1e-14);
        expect([back, data[16]], name).toEqual([there, data[1]]);
        if (name !== 'russellrao' && name !== 'dice')
          expect([scipy[name](u, u, options), data[0]], name).toEqual([0, 0]);
      }
    },
  );
});

test("knows SciPy's aliases, in any case, and its own functions", () => {
  const X = fixtures.points.counts;
  for (const [alias, name] of Object.entries(fixtures.aliases)) {
    expect(pdist(X, alias.toUpperCase())).toEqual(pdist(X, name));
    expect(pdist(X, scipy[name])).toEqual(pdist(X, name));
  }
  expect([
    ...pdist([
      [0, 0],
      [3, 4],
    ]),
  ]).toEqual([5]);
});

test('a function gets float64 rows, and the other options', () => {
  const metric = (u, v, { scale = 1 } = {}) => (u instanceof Float64Array ? scale * (u[0] - 10 * v[1]) : NaN);
  const out = new Float64Array(2);
  expect([
    ...cdist(
      [[1, 2]],
      [
        [3, 4],
        [5, 6],
      ],
      metric,
      { scale: 2, out },
    ).data,
  ]).toEqual([-78, -118]);
  expect([...out]).toEqual([-78, -118]);
  expect([...pdist([Float32Array.of(1, 2), Float32Array.of(3, 4)], metric)]).toEqual([-39]);
});

test('out takes the result, estimates included', () => {
  const out = new Float64Array(21);
  expect(pdist(reals.slice(2), 'seuclidean', { out })).toBe(out);
  expectClose(out, caseOf('seuclidean').pdist, 1e-14);
  expectCode(() => pdist(reals, 'euclidean', { out }), 'BAD_OPTION', '36');
});

test('takes what SciPy takes by position, and null for None', () => {
  expect(scipy.minkowski([0, 0], [3, 4], 1)).toBe(7);
  expect(scipy.seuclidean([6, 40], [0, 0], [4, 100])).toBe(5);
  expect(scipy.mahalanobis([1, 1], [0, 0], tensor([3, 1, 1, 4], [2, 2]))).toBe(3);
  expect([...cdist([[0, 0]], [[3, 4]], 'euclidean', { w: null, out: null }).data]).toEqual([5]);
});

test('weights may change between calls', () => {
  const w = Float64Array.of(9, 4);
  expect(scipy.minkowski([1, 2], [0, 0], { w })).toBe(5);
  expect(scipy.minkowski([1, 2], [0, 0], { w, p: 1 })).toBe(17);
  w[0] = 1;
  expect(scipy.minkowski([1, 2], [0, 0], { w, p: 1 })).toBe(9);
});

test('weights go with any container and element', () => {
  const w = Float32Array.of(9, 4);
  const rows = sparse([2, 2], { format: 'csr', indptr: [0, 0, 2], indices: [0, 1], data: [1, 2] });
  expect([...pdist(rows, 'euclidean', { w })]).toEqual([5]);
  expect(scipy.sqeuclidean([2n ** 60n + 1n, 2n], [2n ** 60n, 0n], { w })).toBe(25);
  expect(scipy.cityblock([{ re: 3, im: 4 }, 0].values(), [0, 1], { w })).toBe(49);
  expect(scipy.correlation([2n ** 60n, 2n ** 60n + 1n], [1, 0], { w })).toBeCloseTo(2, 14);
  expect(pdist([Float32Array.of(0.1, 0.7), Float32Array.of(0, 0)], 'sqeuclidean')[0]).toBeCloseTo(
    Math.fround(0.1) ** 2 + Math.fround(0.7) ** 2,
    15,
  );
});

test('under weights, a point and itself are as without them', () => {
  const rows = Array(4)
    .fill([
      [0, 0, 0],
      [1, 0, 1],
      [1, 1, 1],
      [3, 0, 0.5],
    ])
    .flat();
  for (const { name } of fixtures.cases.filter(({ options }) => options.w)) {
    expectDistances(name, pdist(rows, name, { w: [1, 1, 1] }), pdist(rows, name), 1e-14);
  }
});

test('under weights, NaN gives NaN and infinities are as without them', () => {
  for (const { name } of fixtures.cases.filter(({ options }) => options.w)) {
    expect(scipy[name]([1, NaN, 0], [1, 2, 3], { w: [1, 2, 3] }), name).toBeNaN();
    const pair = [
      [Infinity, 1, 0],
      [1, 2, 3],
    ];
    expectClose(scipy[name](...pair, { w: [1, 1, 1] }), scipy[name](...pair), 2e-15, name);
  }
  expect(scipy.hamming([Infinity, 1], [Infinity, 2], { w: [3, 1] })).toBe(0.25);
  expect(scipy.chebyshev([Infinity, 1], [0, 3], { w: [0, 5] })).toBe(2);
});

test.each(fixtures.jensenshannon)('jensenshannon takes $options', ({ options, shape, values }) => {
  const { counts } = fixtures.points;
  const result = scipy.jensenshannon(counts.slice(0, 4), counts.slice(4, 8), options);
  expect(result.shape).toEqual(shape);
  expectClose(result.data, values, 1e-14);
});

describe.each(['seuclidean', 'mahalanobis'])('the estimate of %s', (name) => {
  const X = reals.slice(2);

  test('is right at any scale of each column', () => {
    const scales = [1e300, 1e-300, 1, 1e160, 1e-170];
    expectClose(
      pdist(
        X.map((row) => row.map((x, j) => x * scales[j])),
        name,
      ),
      caseOf(name).pdist,
      1e-11,
    );
  });

  test('is right far from the origin', () => {
    expectClose(
      pdist(
        X.map((row) => row.map((x) => 2 ** 52 + Math.round(100 * x))),
        name,
      ),
      caseOf(name).pdist,
      1e-11,
    );
  });

  test('refuses a constant column, and is NaN after a NaN', () => {
    expectCode(
      () =>
        pdist(
          X.map((row) => row.with(1, 0.1)),
          name,
        ),
      'BAD_PARAMETER',
      'constant',
    );
    expect(pdist([...X, [NaN, 0, 0, 0, 0]], name).every(Number.isNaN)).toBe(true);
  });
});

test('a singular covariance is refused with its cause', () => {
  expectCode(() => pdist(reals.slice(0, 5), 'mahalanobis'), 'BAD_PARAMETER', 'singular', '5 points of 5', 'at least 6');
  for (let factor = 0.1; factor < 1e4; factor *= 1.37) {
    const dependent = reals.map((row) => [...row, factor * row[0] - row[3] / 3]);
    expectCode(() => pdist(dependent, 'mahalanobis'), 'BAD_PARAMETER', 'singular', 'combination');
  }
});

test('squareform checks a matrix unless told not to', () => {
  const lopsided = [
    [9, 1, 2],
    [7, 9, 3],
    [7, 7, 9],
  ];
  expect([...squareform([1, 2, 3], { force: 'tomatrix' }).data]).toEqual([0, 1, 2, 1, 0, 3, 2, 3, 0]);
  expect([...squareform(squareform([1, 2, 3]), { force: 'tovector' })]).toEqual([1, 2, 3]);
  expect([...squareform(lopsided, { checks: false })]).toEqual([1, 2, 3]);
  expectCode(() => squareform(lopsided), 'BAD_DISTANCE_MATRIX');
});

test.each([
  [() => pdist(reals, 'manhattan'), 'BAD_PARAMETER', 'cityblock'],
  [() => pdist(tensor([1], [1e9, 100], { strides: [0, 0] }), 'mahalanobis'), 'TOO_LARGE', 'allocate'],
  [() => pdist(reals, 3), 'BAD_PARAMETER', 'function'],
  [() => pdist(reals, 'euclidean', { p: 3 }), 'BAD_OPTION', 'p'],
  [() => pdist(reals, 'jensenshannon', { w: reals[0] }), 'BAD_OPTION', 'w'],
  [() => pdist(reals, () => 0, 3), 'BAD_OPTION', 'object'],
  [() => pdist(reals, 'minkowski', { p: 0, w: [1, 1, 1, 1, 1] }), 'BAD_PARAMETER', '0'],
  [() => pdist(reals, 'cosine', { w: [1, 2] }), 'SHAPE_MISMATCH', '5 coordinates'],
  [() => pdist(reals, 'seuclidean', { V: [1, 2] }), 'SHAPE_MISMATCH', '5'],
  [() => scipy.cosine([1, 2], [3, 4], { w: [1, -1] }), 'BAD_PARAMETER', '-1 at index [1]'],
  [() => scipy.cosine([1, 2], [3, 4, 5], { w: [1, 1] }), 'SHAPE_MISMATCH', '3'],
  [() => scipy.cosine(reals, reals), 'BAD_RANK', 'cdist'],
  [() => scipy.seuclidean([1], [2]), 'BAD_PARAMETER', 'V'],
  [() => scipy.correlation([1], [2], { centered: 0 }), 'BAD_OPTION', 'centered'],
  [() => scipy.jensenshannon([1], [2], { base: 1 }), 'BAD_PARAMETER', 'base'],
  [() => cdist([1, 2], [[1, 2]]), 'BAD_RANK', 'XA'],
  [() => cdist([[1]], [[1, 2]]), 'SHAPE_MISMATCH', 'columns'],
  [() => squareform([1], { force: 'tovector' }), 'BAD_RANK', 'matrix'],
  [() => squareform([1], { force: 'up' }), 'BAD_OPTION', 'force'],
  [() => squareform([[1, 2]], { checks: false }), 'SHAPE_MISMATCH', 'square'],
])('refuses bad arguments: case %#', (call, code, fragment) => expectCode(call, code, fragment));
