import { readFileSync } from 'node:fs';
import { Euclidean } from '@normkit/core';
import { expect } from 'vitest';
import { expectClose } from '../../../../tests/support/expect.js';
import * as distances from '../../dist/index.js';

export const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));

/** The metric of this name, made from `parameters` if it takes any. */
export function metricNamed(name, ...parameters) {
  const exported = { Euclidean, ...distances }[name];
  return typeof exported === 'function' ? exported(...parameters) : exported;
}

/** Every ready-made metric of the package. */
export const readyMade = Object.values(distances).filter((value) => typeof value === 'object' && 'laws' in value);

/** Every metric that measures vectors of any given length. */
export function metricsFor(length) {
  const indices = Array.from({ length }, (_, i) => i);
  return [
    ...readyMade,
    distances.Minkowski(3),
    distances.Minkowski(0.5),
    distances.StandardizedEuclidean(indices.map((i) => 1 + i / 3)),
    distances.PeriodicEuclidean(indices.map((i) => (i % 3 === 2 ? Infinity : 2.5 + i))),
    ...(length > 0 ? [distances.Mahalanobis(indices.map((i) => indices.map((j) => 0.5 ** Math.abs(i - j))))] : []),
  ];
}

/** Expects a distance within `tolerance`, which is absolute for Cosine and Correlation and otherwise relative. */
export function expectDistance(metric, actual, expected, tolerance = 2e-15) {
  if (['Cosine', 'Correlation'].includes(metric.name) && !Number.isNaN(expected)) {
    expect(Math.abs(actual - expected), metric.name).toBeLessThanOrEqual(tolerance);
  } else expectClose(actual, expected, tolerance, metric.name);
}

/** Repeatable integers from 0 to 255, a third of them zero, which every metric but Haversine can measure. */
export function bytes(length, seed) {
  let state = seed;
  return Array.from({ length }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % 3 === 0 ? 0 : state >>> 24;
  });
}
