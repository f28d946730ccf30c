// The reference tests fix each metric's value for flat vectors. Every other way in must agree with it.
import { accumulator, distance, tensor } from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import { BrayCurtis, Cosine, Haversine } from '../../dist/index.js';
import { bytes, expectDistance, metricsFor, readyMade } from './support.js';

const LENGTH = 42;
const positive = (length, seed) => bytes(length, seed).map((value, i) => value || i % 2 || +(seed % 2 === 0));
const transpose = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const named = (metrics) => metrics.map((metric) => [metric.name, metric]);

const CONTAINERS = [
  (values) => Uint8Array.from(values),
  (values) => Float32Array.from(values),
  (values) => BigInt64Array.from(values, BigInt),
  (values) => values.map((value) => [value]),
  (values) =>
    tensor(Float64Array.from(values.flatMap((value) => [NaN, value])), [values.length], { strides: [2], offset: 1 }),
  (values) => values.values(),
];

onEachBackend(() => {
  describe.each(named(metricsFor(LENGTH)))('%s', (_, metric) => {
    test('gives one answer for any two containers', () => {
      const [x, y] = [positive(LENGTH, 1), positive(LENGTH, 2)];
      const expected = distance(x, y, metric);
      expect(Number.isFinite(expected)).toBe(true);
      for (const first of CONTAINERS) {
        for (const second of CONTAINERS) {
          const tolerance = first === CONTAINERS[1] && second === first ? 1e-6 : 4e-15;
          expectDistance(metric, distance(first(x), second(y), metric), expected, tolerance);
        }
      }
    });

    test('works along either axis, row by row and one against many', () => {
      const [a, b] = [
        [1, 3, 5],
        [2, 4, 6],
      ].map((seeds) => seeds.map((seed) => positive(LENGTH, seed)));
      const columns = (rows) => tensor(Float64Array.from(transpose(rows).flat()), [LENGTH, 3]);
      const pairwise = a.map((row, i) => distance(row, b[i], metric));
      const againstOne = a.map((row) => distance(row, b[0], metric));
      expectClose(distance(a, b, metric, { axis: 1 }), pairwise, 1e-14);
      expectClose(distance(transpose(a), transpose(b), metric, { axis: 0 }), pairwise, 1e-14);
      expectClose(distance(columns(a), columns(b), metric, { axis: 0 }).data, pairwise, 1e-14);
      expectClose(distance(a, b[0], metric, { axis: -1 }), againstOne, 1e-14);
      expectClose(distance(columns(a), b[0], metric, { axis: 0 }).data, againstOne, 1e-14);
    });
  });

  test.each(named(readyMade))('%s measures a matrix as its entries, over several blocks', (_, metric) => {
    const [x, y] = [positive(9000, 1), positive(9000, 2)];
    const rowMajor = tensor(Uint8Array.from(x), [90, 100]);
    const rows = Array.from({ length: 90 }, (_, row) => y.slice(100 * row, 100 * row + 100));
    const columnMajor = tensor(transpose(rows).flat(), [90, 100], { strides: [1, 90] });
    expectDistance(
      metric,
      distance(rowMajor, columnMajor, metric),
      distance(Float64Array.from(x), Float64Array.from(y), metric),
    );
  });

  test.each(named(readyMade.filter(({ reduction }) => reduction)))('%s accumulates over saved shards', (_, metric) => {
    const [x, y] = [positive(300, 1), positive(300, 2)];
    const shard = (start, end) =>
      JSON.parse(JSON.stringify(accumulator(metric).add(x.slice(start, end), y.slice(start, end))));
    const merged = accumulator(metric, shard(0, 1)).merge(shard(1, 1)).merge(shard(100, 300)).merge(shard(1, 100));
    expectDistance(metric, merged.value(), distance(x, y, metric));
    const spoilt = JSON.parse(JSON.stringify(accumulator(metric).add([NaN], [1])));
    expect(Number.isNaN(merged.merge(spoilt).value())).toBe(metric.name !== 'NanEuclidean');
  });
});

test('shards of very different scales merge without leaving the range', () => {
  const shards = [
    [[3e-300], [1e-300]],
    [[1.2e308], [1.6e308]],
    [[1], [2]],
    [[1.6e308], [1.2e308]],
    [[0], [0]],
  ];
  for (const order of [shards, shards.toReversed()]) {
    const over = (metric) => order.reduce((total, [x, y]) => total.add(x, y), accumulator(metric)).value();
    expectDistance(Cosine, over(Cosine), 0.04);
    expectClose(over(BrayCurtis), 1 / 7);
  }
});

test('all but the metrics that must read their input twice are reductions', () => {
  const others = readyMade.filter(({ reduction }) => !reduction);
  expect(
    others
      .map(({ name }) => name)
      .sort()
      .join(' '),
  ).toBe('Angular Bhattacharyya Correlation Hellinger JensenShannon KullbackLeibler');
  for (const metric of others) expectCode(() => accumulator(metric), 'BAD_DESCRIPTOR', metric.name);
});

test('Haversine measures many places from one', () => {
  const places = [
    [0, Math.PI / 2],
    [Math.PI / 2, 1],
    [0, Math.PI],
    [0, 0],
  ];
  expectClose(distance(places, [0, 0], Haversine(2), { axis: 1 }), [Math.PI, Math.PI, 2 * Math.PI, 0]);
  expectClose(distance(Float32Array.of(Math.PI / 2, 0), Float32Array.of(0, 0), Haversine(2)), Math.PI, 1e-6);
});

test('a getter may itself measure a distance', () => {
  const [x, y] = [bytes(50, 1), positive(50, 2)];
  for (const metric of metricsFor(50)) {
    const get = () => distance(y.toReversed(), y, metric) * 0 + x[30];
    const nested = Object.defineProperty([...x], 30, { get });
    expectDistance(metric, distance([nested], [y], metric), distance(x, y, metric));
  }
});
