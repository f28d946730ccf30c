import { distance, tensor } from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose } from '../../../../tests/support/expect.js';
import * as metrics from '../../dist/index.js';
import { bytes, expectDistance, metricsFor, readyMade } from './support.js';

const { Angular, Correlation, Cosine, Hamming, Manhattan, NegativeDot, SquaredEuclidean } = metrics;

const repeat = (Type, values, times) =>
  Type.from({ length: values.length * times }, (_, i) => values[i % values.length]);

/** The names of the ready-made metrics that give `expected`. */
const giving = (expected, x, y, among = readyMade) =>
  among
    .filter((metric) => Object.is(distance(x, y, metric), expected))
    .map(({ name }) => name)
    .sort();

const SUMS = ['BitHamming', 'Canberra', 'ChiSquared', 'Manhattan', 'NegativeDot', 'SquaredEuclidean'];

onEachBackend(() => {
  test('a NaN anywhere gives NaN', () => {
    for (const length of [3, 40]) {
      const [x, y] = [bytes(length, 1), bytes(length, 2).with(0, 0)];
      for (const metric of metricsFor(length).filter(({ name }) => name !== 'NanEuclidean')) {
        for (const at of [0, 1, length - 1]) {
          const spoilt = x.with(at, NaN);
          const results = [distance(spoilt, y, metric), distance(y, spoilt, metric), distance(spoilt, spoilt, metric)];
          expect(results, metric.name).toEqual([NaN, NaN, NaN]);
        }
      }
    }
    expect(distance([NaN, 0], [0, Infinity], metrics.Haversine(1))).toBeNaN();
  });

  test('an infinity gives an infinity in a sum, and NaN in a ratio', () => {
    const all = metricsFor(40).filter(({ name }) => name !== 'BitHamming');
    const [x, y] = [Array(40).fill(2).with(5, Infinity), Array(40).fill(1).with(0, 3)];
    expect(giving(Infinity, x, y, all).join(' ')).toBe(
      'Chebyshev Mahalanobis Manhattan Minkowski Minkowski NanEuclidean PeriodicEuclidean SquaredEuclidean StandardizedEuclidean',
    );
    expect(giving(-Infinity, x, y, all)).toEqual(['NegativeDot']);
    expect(giving(NaN, x, y, all).join(' ')).toBe(
      'Angular Bhattacharyya BrayCurtis Canberra ChiSquared Correlation Cosine Dice Hellinger JensenShannon KullbackLeibler Soergel Tanimoto',
    );
    expect(distance([Infinity, 1], [Infinity, 2], Hamming)).toBe(0.5);
  });

  test('empty input gives 0, or NaN where the formula is 0/0', () => {
    const zero = [...SUMS, 'Chebyshev', 'Jaccard', 'Soergel', 'Tanimoto', 'Yule'].sort();
    for (const empty of [[], new Float32Array(0), tensor([], [0, 3])]) {
      expect(giving(0, empty, empty)).toEqual(zero);
      expect(giving(NaN, empty, empty)).toHaveLength(readyMade.length - zero.length);
    }
  });

  test('a zero vector has no direction and is no distribution', () => {
    expect(giving(NaN, Array(40).fill(0), bytes(40, 1)).join(' ')).toBe(
      'Angular Bhattacharyya Correlation Cosine Hellinger JensenShannon KullbackLeibler',
    );
  });

  test('a negative weight is no distribution', () => {
    expect(giving(NaN, [3, -1, 2], [1, 2, 2])).toEqual([
      'Bhattacharyya',
      'ChiSquared',
      'Hellinger',
      'JensenShannon',
      'KullbackLeibler',
      'Soergel',
    ]);
  });

  test('KullbackLeibler is infinite where only the second gives an outcome no weight', () => {
    for (const length of [2, 40, 5000]) {
      const [all, most] = [Array(length).fill(1), Array(length).fill(1).with(1, 0)];
      expect(distance(all, most, metrics.KullbackLeibler)).toBe(Infinity);
      expectClose(distance(most, all, metrics.KullbackLeibler), Math.log1p(1 / (length - 1)));
    }
  });

  test('a constant vector has no correlation, even where its mean rounds', () => {
    for (const length of [3, 7, 49, 5001]) {
      for (const value of [0.1, 1 / 3, 1e-320, 1.7e308]) {
        expect(distance(Array(length).fill(value), bytes(length, 4), Correlation)).toBeNaN();
      }
    }
  });

  describe.each([
    [Float64Array, 2e-15],
    [Float32Array, 1e-6],
  ])('%o', (Type, tolerance) => {
    test('nothing drifts with the length', () => {
      const times = 30_000;
      const [x, y] = [Type.of(0.1, 0.7, 0, 0.3, 0.9), Type.of(0.6, 0.2, 0.4, 0.3, 1.1)];
      const [longX, longY] = [repeat(Type, x, times), repeat(Type, y, times)];
      for (const metric of readyMade.filter(({ name }) => name !== 'BitHamming')) {
        const once = distance([...x], [...y], metric);
        expectDistance(
          metric,
          distance(longX, longY, metric),
          once * (SUMS.includes(metric.name) ? times : metric.name === 'NanEuclidean' ? Math.sqrt(times) : 1),
          tolerance,
        );
      }
    });

    test('Cosine is exactly 0 from itself and 2 from its opposite, and never outside', () => {
      for (let length = 1; length < 200; length += 3) {
        for (const scale of [1, 1e-30, 1e30]) {
          const x = Type.from({ length }, (_, i) => scale * Math.sin(length + i));
          const multiple = (factor) =>
            distance(
              x,
              x.map((value) => factor * value),
              Cosine,
            );
          expect([multiple(1), multiple(-1)]).toEqual([0, 2]);
          expect(multiple(1.7)).toBeGreaterThanOrEqual(0);
          expect(multiple(-0.3)).toBeLessThanOrEqual(2);
        }
      }
    });

    test('directions and distributions are unaffected by scale', () => {
      const [x, y] = [bytes(5000, 5), bytes(5000, 6).map((value) => value + 1)];
      const exponents = Type === Float64Array ? [-1074, -600, -270, 0, 250, 500, 1015] : [-149, -80, -50, 0, 55, 119];
      for (const metric of [
        Cosine,
        Correlation,
        Angular,
        metrics.JensenShannon,
        metrics.Hellinger,
        metrics.KullbackLeibler,
      ]) {
        const expected = distance(x, y, metric);
        for (const [i, exponent] of exponents.entries()) {
          const first = Type.from(x, (value) => value * 2 ** exponent);
          for (const other of [exponent, exponents.at(i - 2)]) {
            expectDistance(
              metric,
              distance(
                first,
                Type.from(y, (value) => value * 2 ** other),
                metric,
              ),
              expected,
              tolerance,
            );
          }
        }
      }
    });
  });

  test('float32 data is not held to the range of float32', () => {
    for (const unit of [2 ** -140, 2 ** -80, 2 ** 125]) {
      const [x, y] = [
        [5, 3],
        [-4, 1],
      ].map((pair) =>
        repeat(
          Float32Array,
          pair.map((value) => value * unit),
          20,
        ),
      );
      const results = [SquaredEuclidean, NegativeDot, metrics.BrayCurtis].map((metric) => distance(x, y, metric));
      expectClose(results, [20 * 85 * unit ** 2, 20 * 17 * unit ** 2, 11 / 5], 1e-6);
    }
  });

  test('Dice of huge numbers does not overflow', () => {
    expectClose(distance([3e200, 0], [1e200, 4e200], metrics.Dice), -0.75e200);
  });

  test('squares too small to hold still add up', () => {
    const x = new Float64Array(2 ** 16).fill((1 + 2 ** -50) * 2 ** -519);
    expectClose(distance(x, new Float64Array(x.length), SquaredEuclidean), (1 + 2 ** -49) * 2 ** -1022, 3e-16);
  });

  test('exactly parallel vectors are at exactly 0 or π', () => {
    const x = bytes(50, 7);
    expect(
      [3, -7].map((factor) =>
        distance(
          x,
          x.map((value) => factor * value),
          Angular,
        ),
      ),
    ).toEqual([0, Math.PI]);
  });

  test('Cosine has no hidden epsilon', () => {
    expect(distance([1, 1, 1], [1, 1, 1], Cosine)).toBe(0);
    expectDistance(Cosine, distance([3e-10, 4e-10], [4, 3], Cosine), 0.04);
    expect(
      [
        [0, 1],
        [0, 0],
        [3, 4],
        [2, 0],
      ].map((row) => distance([1, 0], row, Cosine)),
    ).toEqual([1, NaN, 0.4, 0]);
  });

  test('close points far out keep their distance', () => {
    const [x, y] = [
      [3e9, 4e9],
      [3e9 + 3, 4e9 + 4],
    ];
    const through = [
      SquaredEuclidean,
      metrics.Minkowski(2),
      metrics.Mahalanobis([
        [1, 0],
        [0, 1],
      ]),
    ];
    expect(through.map((metric) => distance(x, y, metric))).toEqual([25, 5, 5]);
  });

  test('small integers do not wrap', () => {
    const [x, y] = [Uint8Array.of(10, 200), Uint8Array.of(13, 196)];
    expect([Manhattan, SquaredEuclidean, NegativeDot].map((metric) => distance(x, y, metric))).toEqual([7, 25, -39330]);
    expect(distance(Int8Array.of(-128), Int8Array.of(127), SquaredEuclidean)).toBe(255 ** 2);
  });
});
