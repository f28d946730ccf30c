import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import { distance } from '@normkit/core';
import { Correlation, Cosine, Hamming, SquaredEuclidean } from '@normkit/distances';
import * as math from 'mathjs';
import { Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { bytes, expectDistance, readyMade } from '../../packages/distances/test/metrics/support.js';
import { expectClose } from '../support/expect.js';

const rowsOf = (seed) => Array.from({ length: 6 }, (_, row) => bytes(7, 10 * seed + row));
const HOSTS = [(rows) => math.matrix(rows), (rows) => math.sparse(rows), (rows) => new Matrix(rows)];

test.each(readyMade.map((metric) => [metric.name, metric]))('%s agrees across libraries and layouts', (_, metric) => {
  const a = rowsOf(1);
  // Wherever the first is not zero, neither is the second, so that every metric is finite.
  const b = rowsOf(2).map((row, i) => row.map((value, j) => value || a[i][j]));
  const byRow = a.map((row, i) => distance(row, b[i], metric));
  for (const first of HOSTS) {
    for (const second of HOSTS) expectDistance(metric, distance(first(a), second(b), metric), distance(a, b, metric));
  }
  expectClose(distance(math.sparse(a), math.sparse(b), metric, { axis: 1 }).valueOf().flat(), byRow, 1e-13);
});

/** One column of 10^15 rows, which no metric could walk in a lifetime, with two stored entries. */
const vast = (index, values) => math.SparseMatrix.fromJSON({ values, index, ptr: [0, 2], size: [1e15, 1] });

test('sparse input costs only its stored entries', () => {
  const [a, b] = [vast([5, 9e14], [3, 4]), vast([7, 9e14], [12, 5])];
  expectDistance(Cosine, distance(a, b, Cosine), 1 - 20 / 65);
  expectDistance(Correlation, distance(a, b, Correlation), 1 - 20 / 65, 1e-14);
  expect(distance(a, b, Hamming)).toBe(3e-15);
  for (const metric of readyMade) expect(distance(a, b, metric), metric.name).not.toBeNaN();
});

test('fractions and BigNumbers are subtracted before they are rounded, sparse or not', () => {
  const [a, b] = ['100000000000000000000.5', '100000000000000000003.5'].map((text) => [[math.bignumber(text)], [0]]);
  for (const wrap of [math.matrix, math.sparse]) {
    expect([SquaredEuclidean, Hamming].map((metric) => distance(wrap(a), wrap(b), metric))).toEqual([9, 0.5]);
  }
  expect(distance([math.fraction(1, 3)], [1 / 3], Hamming)).toBe(1);
});
