import { distance, Euclidean, norm, registerAdapter, tensor } from '@normkit/core';
import {
  Angular,
  Chebyshev,
  Correlation,
  Cosine,
  Mahalanobis,
  Manhattan,
  NegativeDot,
  SquaredEuclidean,
  StandardizedEuclidean,
} from '@normkit/distances';
import { expect } from 'vitest';

export const TYPES = [Float64Array, Float32Array];

/** A generator of repeatable numbers in (-1, 1). */
export function randomStream(seed: number) {
  let state = 16807 * seed + 5;
  return () => {
    state = (state * 16807) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
}

/** A tensor of points, each element made from a random number, its row and its column. */
export function points(Type, count: number, width: number, seed: number, element = (random, _row, _column) => random) {
  const next = randomStream(seed);
  const data = Type.from({ length: count * width }, (_, at) => element(next(), Math.floor(at / width), at % width));
  return tensor(data, [count, width]);
}

/** The rows of a gapless tensor, as views. */
export function rowsOf({ data, shape: [count, width], offset }) {
  return Array.from({ length: count }, (_, i) => data.subarray(offset + i * width, offset + (i + 1) * width));
}

/** Some of the rows of a gapless tensor, as one. */
export function someRows({ data, shape: [, width] }, start: number, end: number) {
  return tensor(data, [end - start, width], { offset: start * width });
}

/** Every metric of floats that runs on the tiled kernels. */
export function tiledMetrics(width: number) {
  const lines = Array.from({ length: width }, (_, i) => i);
  const weighted = [StandardizedEuclidean(lines.map((i) => 0.5 + i))];
  if (width <= 40) weighted.push(Mahalanobis(lines.map((i) => lines.map((j) => 0.6 ** Math.abs(i - j)))));
  return [Euclidean, SquaredEuclidean, Manhattan, Chebyshev, Cosine, NegativeDot, Angular, Correlation, ...weighted];
}

/** Expects each of the m×n values to be what a single call gives, up to the error that both are allowed. */
export function expectSingleCalls(values, first, second, metric) {
  const narrow = first[0] instanceof Float32Array && second[0] instanceof Float32Array;
  expect(values.length).toBe(first.length * second.length);
  for (const [i, x] of first.entries()) {
    for (const [j, y] of second.entries()) {
      const [actual, expected] = [values[i * second.length + j], distance(x, y, metric)];
      if (Object.is(actual, expected)) continue;
      let scale = metric === NegativeDot ? norm(x) * norm(y) : expected;
      if ((metric === Cosine || metric === Correlation) && expected !== 0) scale = narrow ? 1 : 5;
      if (Number.isFinite(expected) && Math.abs(actual - expected) <= (narrow ? 1e-6 : 2e-15) * scale) continue;
      expect.fail(`${metric.name}, pair [${i}, ${j}] of width ${x.length}: ${actual}, not ${expected}`);
    }
  }
}

/** All the rows as [index, distance], by single calls and a stable sort that puts NaN last. */
export function fullSort(query, rows, metric) {
  const all = rows.map((row, index) => [index, distance(query, row, metric)]);
  const known = all.filter(([, value]) => !Number.isNaN(value));
  known.sort(([, x], [, y]) => (x < y ? -1 : x > y ? 1 : 0));
  return [...known, ...all.filter(([, value]) => Number.isNaN(value))];
}

registerAdapter({ name: 'test view', is: (value) => 'testView' in value, view: (value) => value.testView });

/** A container that shows the core this view. */
export const viewed = (testView) => ({ testView });

/** A sparse matrix of [row, column, value] entries. Columns keep their entries in the order given. */
export function sparse(shape, entries) {
  const sorted = entries.toSorted((x, y) => x[1] - y[1]);
  const columnStarts = new Int32Array(shape[1] + 1);
  for (const [, column] of sorted) columnStarts[column + 1]++;
  for (let column = 0; column < shape[1]; column++) columnStarts[column + 1] += columnStarts[column];
  const [rowIndices, values] = [0, 2].map((field) => sorted.map((entry) => entry[field]));
  return viewed({ layout: 'sparse', shape, values, rowIndices, columnStarts });
}
