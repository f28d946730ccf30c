import { distance, tensor } from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectDistance, fixture, metricNamed } from './support.js';

const { sets } = fixture('scipy');

test('the fixtures cover all 19 metrics of SciPy', () => {
  expect(new Set(sets.flatMap(({ distances }) => Object.keys(distances))).size).toBe(19);
});

onEachBackend(() => {
  test.each(sets)('agrees with SciPy on $title', ({ points, parameters, distances }) => {
    const pairs = points.flatMap((x, i) => points.slice(i + 1).map((y) => [x, y]));
    for (const [name, expected] of Object.entries(distances)) {
      const metric = metricNamed(name, parameters[name]);
      for (const [i, [x, y]] of pairs.entries()) {
        expectDistance(metric, distance(x, y, metric), expected[i] ?? NaN, 1e-14);
      }
    }
  });

  describe.each([
    ['as float vectors', (values) => Float64Array.from(values)],
    [
      'as reversed views',
      (values) => tensor(values.toReversed(), [values.length], { strides: [-1], offset: values.length - 1 }),
    ],
  ])('agrees with mpmath %s', (_, wrap) => {
    test.each(fixture('exact'))('$title', ({ x, y, parameters, distances }) => {
      for (const [name, text] of Object.entries(distances)) {
        const metric = metricNamed(name, ...parameters);
        const [actual, expected] = [distance(wrap(x), wrap(y), metric), Number(text)];
        // A subnormal result has too few digits to compare.
        if (Math.abs(expected) < 2 ** -1022)
          expect(Math.abs(actual - expected), name).toBeLessThan(name.startsWith('Co') ? 2e-15 : 1e-321);
        else expectDistance(metric, actual, expected);
      }
    });
  });
});
