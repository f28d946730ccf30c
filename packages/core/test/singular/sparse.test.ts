import { distance, KyFan, Nuclear, norm, Spectral, Weighted } from '@normkit/core';
import { operandOf, singularValues } from '@normkit/core/toolkit';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectCode } from '../../../../tests/support/expect.js';
import { sparseNorm } from '../../src/singular/spectral.js';
import { expectNorm, range, Sparse } from './support.js';

// Dense, a matrix of this order would take 80 GB.
const LARGE = 100_000;

function square(n: number, entriesOfRow: (i: number) => [number, unknown][]) {
  const entries = range(n).flatMap((i) => entriesOfRow(i).map(([j, value]) => [i, j, value]));
  return new Sparse(
    [n, n],
    entries.filter(([, j]) => j >= 0 && j < n),
  );
}

/** The rows of a Laplacian that joins each point to those at these offsets, either way. */
const laplacian = (offsets: (i: number) => number[], degree: number) => (i) => [
  [i, degree],
  ...offsets(i).map((offset) => [i + offset, -1]),
];

const topOfPath = (n: number) => 4 * Math.cos(Math.PI / (2 * n + 2)) ** 2;

const SIDE = 60;
const gridOffsets = (i) => [-SIDE, SIDE, ...(i % SIDE > 0 ? [-1] : []), ...(i % SIDE < SIDE - 1 ? [1] : [])];
const grid = square(SIDE * SIDE, laplacian(gridOffsets, 4));

test('Spectral resolves the Laplacians of a long path and a long cycle', () => {
  const n = 30_000;
  const path = laplacian(() => [-1, 1], 2);
  const cycle = laplacian((i) => [i > 0 ? -1 : n, i < n ? 1 : -n], 2);
  expectNorm(norm(square(n, path), Spectral), topOfPath(n));
  expectNorm(norm(square(n + 1, cycle), Spectral), topOfPath(n));
});

test('a full row or column of equal entries does not drift', () => {
  const star = square(LARGE, (i) => (i > 0 ? [[0, 0.1]] : range(LARGE - 1).map((j) => [j + 1, 0.1])));
  expectNorm(norm(star, Spectral), 0.1 * Math.sqrt(LARGE - 1));
});

test('one raised entry of a large permutation is found', () => {
  const x = square(LARGE, (i) => [[(7 * i) % LARGE, i === 777 ? 1 + 3e-13 : 1]]);
  expectNorm(norm(x, Spectral), 1 + 3e-13);
});

test('a difference of large matrices stays sparse, weighted or not', () => {
  const a = square(LARGE, (i) => [[i, 3]]);
  const b = square(LARGE, (i) => [[i ^ 1, i === 500 || i === 501 ? 4 : 1]]);
  expectNorm(distance(a, b, Spectral), 7);
  expectNorm(distance(a, b, Weighted(Spectral, -1e300)), 7e300);
  expect(distance(a, a, Spectral)).toBe(0);
});

test('an iteration that is cut short throws', () => {
  expectCode(() => sparseNorm(operandOf(grid), 50), 'NO_CONVERGENCE', '[3600, 3600]', '50 steps');
});

test('a decomposition that cannot fit names the remedy', () => {
  const identity = square(LARGE, (i) => [[i, 1]]);
  expectCode(() => norm(identity, Nuclear), 'TOO_LARGE', '100000×100000', 'Spectral');
});

onEachBackend(() => {
  test('Spectral resolves the Laplacian of a grid', () => {
    expectNorm(norm(grid, Spectral), 2 * topOfPath(SIDE));
  });

  test.each([1e-305, 1e305])('entries of %d are in range', (scale) => {
    const diagonal = square(100, (i) => [[i, { re: 3 * scale * (i % 7), im: -4 * scale * (i % 7) }]]);
    expectNorm(norm(diagonal, Spectral), 30 * scale);
    expectNorm(norm(diagonal, KyFan(3)), 90 * scale);
  });

  test('empty rows and columns cost nothing', () => {
    const x = square(LARGE, (i) => (i === 5 ? [[9, -3]] : i === 70_000 ? [[2, 4n]] : []));
    expect([norm(x, Spectral), norm(x, Nuclear)]).toEqual([4, 7]);
    const values = singularValues(operandOf(x));
    expect([values.length, ...values.subarray(0, 3)]).toEqual([LARGE, 4, 3, 0]);
  });

  test('NaN outranks Infinity, and no entries give 0', () => {
    const diagonal = (...values) => square(3, (i) => (i < values.length ? [[i, values[i]]] : []));
    for (const descriptor of [Spectral, Nuclear]) {
      const norms = [diagonal(Infinity, NaN), diagonal(1, -Infinity), diagonal(0), diagonal()];
      expect(norms.map((x) => norm(x, descriptor))).toEqual([NaN, Infinity, 0, 0]);
    }
  });
});
