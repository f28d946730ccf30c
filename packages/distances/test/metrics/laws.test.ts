import { defineDistance, distance, Euclidean } from '@normkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { Haversine } from '../../dist/index.js';
import { OF_WEIGHTS } from './exact/definitions.js';
import { metricsFor } from './support.js';

const SLACK = 1e-13;

/** Each law, as a test of three points. Laws bind only where a distance is defined, so a NaN breaks none. */
const BREAKS = {
  symmetric: (d, a, b) => Math.abs(d(a, b) - d(b, a)) > 0,
  triangle: (d, a, b, c) => d(a, c) > (d(a, b) + d(b, c)) * (1 + SLACK),
  zeroToSelf: (d, a) => Math.abs(d(a, a)) > 0,
  nonNegative: (d, a, b) => d(a, b) < 0,
};

const angle = (limit) => fc.integer({ min: -1000, max: 1000 }).map((step) => (limit * step) / 1000);

/** Few distinct coordinates make ties, zeros and collinear points common. */
function pointsFor({ name }, length) {
  if (name === 'Haversine') return fc.tuple(angle(Math.PI / 2), angle(Math.PI));
  const whole = fc.integer({ min: name in OF_WEIGHTS && name !== 'Dice' ? 0 : -2, max: 3 });
  const coordinate =
    name === 'BitHamming'
      ? whole
      : fc.oneof(
          whole,
          whole.map((value) => value * 0.37),
        );
  const vectorOf = (element) => fc.array(element, { minLength: length, maxLength: length });
  if (name === 'NanEuclidean') return vectorOf(fc.oneof(whole, whole, fc.constant(NaN)));
  if (name === 'Tanimoto')
    return fc.oneof(
      vectorOf(coordinate),
      whole.map((value) => Array(length).fill(value)),
    );
  return vectorOf(coordinate);
}

/** The laws to which no counterexample was found. */
function lawsKept(metric, length, numRuns) {
  const points = pointsFor(metric, length);
  const triples = fc.sample(fc.tuple(points, points, points), numRuns);
  const d = (a, b) => distance(a, b, metric);
  expect(
    triples.some(([a, b]) => Math.abs(d(a, b)) > 0),
    'defined somewhere',
  ).toBe(true);
  return Object.fromEntries(
    Object.entries(BREAKS).map(([law, breaks]) => [law, !triples.some((triple) => breaks(d, ...triple))]),
  );
}

describe('the laws that a metric declares are exactly those that it keeps', () => {
  test.each([...metricsFor(4), Euclidean, Haversine(2)].map((metric) => [metric.name, metric]))('%s', (_, metric) => {
    expect(lawsKept(metric, 4, 400)).toEqual(metric.laws);
  });

  test('the checker finds each kind of breach', () => {
    const Lawless = defineDistance({ name: 'Lawless', measure: (a, b) => a.get(0) ** 3 - a.get(1) * b.get(0) });
    expect(Object.values(lawsKept(Lawless, 4, 100))).toEqual([false, false, false, false]);
  });
});

onEachBackend(() => {
  test.each(metricsFor(35).map((metric) => [metric.name, metric]))('%s keeps its laws on the kernels', (_, metric) => {
    const declared = Object.entries(metric.laws).filter(([, holds]) => holds);
    expect(lawsKept(metric, 35, 15)).toMatchObject(Object.fromEntries(declared));
  });
});
