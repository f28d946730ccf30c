// Expected values are from mpmath or the definition.
import { distance, norm, tensor } from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import {
  Angular,
  BrayCurtis,
  Canberra,
  Correlation,
  cdist,
  Dice,
  Hellinger,
  Mahalanobis,
  squareform,
} from '../../dist/index.js';

const square = (...entries) => tensor(entries, Array(2).fill(Math.sqrt(entries.length)));
const zeros = (length) => Array(length).fill(0);

onEachBackend(() => {
  test('the angles of all pairs make a symmetric matrix', () => {
    const points = tensor([1, 1, 2, 3], [2, 2]);
    expectClose([...squareform(cdist(points, points, Angular))], [0.19739555984988075]);
  });

  test.each([2048, 8192])('Dice compensates a later block on the scale of a huge first one, at %i', (edge) => {
    const [x, y] = [zeros(edge + 3), zeros(edge + 3)];
    x.splice(edge, 3, 1e17, 3, 1);
    x[0] = 1e300;
    y[edge + 2] = 1;
    expect(distance(x, y, Dice)).toBe(1);
  });

  test('Mahalanobis is not led astray by a part in its null space', () => {
    const metric = Mahalanobis(square(1, -1, 0, -1, 1, 0, 0, 0, 1));
    for (const large of [1, 1e20, 1e200, 1.7e308]) {
      for (const small of [1, 1e-20, 1e-200, 3e-308]) {
        expectClose(norm([large, large, small], metric), small);
        expectClose(distance([large, large, small], [-large, -large, 0], metric), small);
        expectClose(distance(tensor([large, large, small], [3]), [-large, -large, 0], metric), small);
      }
    }
    expectClose(norm([1e300, 1e300, 2], Mahalanobis(square(1e300, -1e300, 0, -1e300, 1e300, 0, 0, 0, 9))), 6);
  });
});

test('distributions that differ by less than two roundings are told apart', () => {
  const [x, y] = [1.0972161147838853, 0.3291648344351656].map((weight) => Array(17).fill(weight));
  expect(distance(x, y, Hellinger)).toBe(0);
  expectClose(distance([...x, 1e-100], [...y, 0], Hellinger), Math.sqrt(1e-100 / (2 * 17 * x[0])));
});

test('complex subnormals keep their digits', () => {
  const e = 5e-324;
  expectClose(distance([{ re: e, im: e }], [e], Canberra), Math.SQRT2 - 1);
  expectClose(distance([{ re: e, im: e }], [e], BrayCurtis), 1 / Math.sqrt(5));
  expectClose(distance([{ re: e, im: e }], [{ re: 2 * e, im: 2 * e }], Canberra), 1 / 3);
});

test('Correlation subtracts exactly wherever the big integers stand', () => {
  const big = 2n ** 60n;
  expect(distance([2 ** 60, big + 1n, big + 2n], [0, 1, 2], Correlation)).toBe(0);
  expect(distance([0, 1, 2], [-big + 2n, -big + 1n, -(2 ** 60)], Correlation)).toBe(2);
  const late = [...Array(9000).fill(2 ** 60), big + 1n];
  expect(distance(late, [...zeros(9000), 1], Correlation)).toBeLessThan(1e-14);
  expect(distance([-(2n ** 1023n), 0, 2 ** 1023], [0, 1, 2], Correlation)).toBe(0);
});

describe('Mahalanobis of a rounded pseudo-inverse', () => {
  const rounded = [
    0.01503545, -0.0115999, 0.00343555, -0.0115999, 0.01368915, 0.00208926, 0.00343555, 0.00208926, 0.00552481,
  ];

  test('is measured as it stands', () => {
    expectClose(norm([1, 2, 3], Mahalanobis(square(...rounded))), 0.34467399089574485);
  });

  test.each([
    ['4 decimals', (entry) => +entry.toFixed(4)],
    ['8 decimals', (entry) => +entry.toFixed(8)],
    ['12 decimals', (entry) => +entry.toFixed(12)],
    ['6 digits', (entry) => +entry.toPrecision(6)],
    ['float32', Math.fround],
    ['noise of 1e-11', (entry, at) => entry + 1e-11 * Math.sin(at * at)],
  ])('is taken with %s', (_, round) => {
    for (let order = 2; order < 20; order++) {
      // A sum of two outer products, which has rank 2 at most.
      const entry = (i, j) => Math.sin(order + i) * Math.sin(order + j) + Math.cos(i * i) * Math.cos(j * j);
      const entries = zeros(order * order).map((_, at) => entry(Math.floor(at / order), at % order));
      const metric = Mahalanobis(square(...entries.map(round)));
      expectClose(norm(zeros(order).with(0, 1), metric), Math.sqrt(entries[0]), 1e-4);
    }
  });

  test.each([
    [[1, 1.01, 1.01, 1]],
    [[1e6 + 0.1, 0, 0, -1]],
    [[1e-4, 2e-4, 2e-4, 1e-4]],
    [[0.1, 0, 0, -1e-12]],
    [rounded.with(8, 0.0055)],
  ])('is told from the indefinite %j', (entries) => {
    expectCode(() => Mahalanobis(square(...entries)), 'BAD_PARAMETER', 'semidefinite');
  });
});
