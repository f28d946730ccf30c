// Matrices whose singular values are known in closed form, or by construction.
import { KyFan, Nuclear, norm, Schatten, Spectral } from '@normkit/core';
import { operandOf, singularValues } from '@normkit/core/toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectCode } from '../../../../tests/support/expect.js';
import { expectNorm, matrixOf, randomNumbers, range, sum, withSingularValues } from './support.js';

function expectValues(x, values: number[]) {
  const descending = values.toSorted((a, b) => b - a);
  expectNorm(norm(x, Spectral), descending[0], 'Spectral');
  expectNorm(norm(x, Nuclear), sum(values), 'Nuclear');
  expectNorm(norm(x, KyFan(2)), sum(descending.slice(0, 2)), 'KyFan(2)');
}

const schatten = (p: number, values: number[]) => sum(values.map((value) => value ** p)) ** (1 / p);

onEachBackend(() => {
  test.each([5, 40, 201])('Toeplitz matrices and Laplacians of order %i', (n) => {
    expectValues(
      matrixOf(n, n, (i, j) => [2, -1][Math.abs(i - j)] ?? 0),
      range(n).map((k) => 4 * Math.sin((Math.PI * (k + 1)) / (2 * n + 2)) ** 2),
    );
    expectValues(
      matrixOf(n, n, (i, j) => (i === j ? 1 : (i + 1) % n === j ? -1 : 0)),
      range(n).map((k) => 2 * Math.sin((Math.PI * k) / n)),
    );
    expectValues(
      matrixOf(n, n, (i, j) => +(j <= i)),
      range(n).map((k) => 0.5 / Math.sin((Math.PI * (2 * k + 1)) / (4 * n + 2))),
    );
    // The complete graph sends the vector of ones to zero.
    expectValues(
      matrixOf(n, n, (i, j) => (i === j ? n - 1 : -1)),
      range(n).map((k) => k && n),
    );
  });

  test('permutations, plain and weighted', () => {
    const weights = range(101).map((i) => 1 + ((37 * i) % 101));
    for (const values of [weights, weights.map(() => 1)]) {
      expectValues(
        matrixOf(101, 101, (i, j) => ((7 * i) % 101 === j ? (-1) ** i * values[i] : 0)),
        values,
      );
    }
  });

  test.each([
    [300, 300],
    [200_000, 3],
    [30, 20_000],
  ])('equal entries do not drift in %i×%i', (rows, columns) => {
    expectValues(
      matrixOf(rows, columns, () => 0.1),
      [0.1 * Math.sqrt(rows * columns)],
    );
  });

  test.each([10, 20, 30, 36, 40, 42])('Spectral finds a top value that is 2^-%i above a cluster', (bits) => {
    const gap = 2 ** -bits;
    const spectra = {
      'near-identity': () => 1,
      pair: (k) => (k < 2 ? 1 : k / 512),
      'half the values': (k) => (k % 2 ? 1 : k / 256),
      ladder: (k) => (k < 20 ? 1 - k * gap : k / 256),
    };
    for (const [name, value] of Object.entries(spectra)) {
      const values = range(128).map((k) => (k === 0 ? 1 + gap : value(k)));
      for (const seed of [1, 2, 3]) expectNorm(norm(withSingularValues(values, seed), Spectral), 1 + gap, name);
    }
  });

  test('Spectral finds one raised entry of an identity, wherever it is', () => {
    for (const at of range(60)) {
      const x = matrixOf(60, 60, (i, j) => (i !== j ? 0 : i === at ? 1 + 3e-13 : 1));
      expectNorm(norm(x, Spectral), 1 + 3e-13);
    }
  });

  test('any spectrum is recovered, with its repeats, clusters and zeros', () => {
    const value = fc.tuple(fc.constantFrom(0, 2 ** -20, 0.5, 1), fc.nat(3), fc.integer({ min: 3, max: 42 }));
    const spectrum = fc.constantFrom(4, 8, 64).chain((n) => fc.array(value, { minLength: n, maxLength: n }));
    fc.assert(
      fc.property(spectrum, fc.nat(999), (parts, seed) => {
        const values = parts.map(([base, steps, bits]) => base && base + steps * 2 ** -bits);
        const x = withSingularValues(values, seed);
        expectValues(x, values);
        expectNorm(norm(x, Schatten(0.25)), schatten(0.25, values));
      }),
    );
  });

  test.each([1, 3, 100])('zero singular values add nothing at rank %i of 256', (rank) => {
    const values = range(256).map((k) => (k < rank ? 1 + k / 8 : 0));
    const x = withSingularValues(values);
    expectValues(x, values);
    for (const p of [0.1, 0.5]) expectNorm(norm(x, Schatten(p)), schatten(p, values));
  });

  test('entries of every size, zeros among them, keep the sum of squares', () => {
    const entry = fc.constantFrom(0, 1, -3, 1e-16, 1e-140, 1e-160, 1e-310);
    fc.assert(
      fc.property(fc.array(entry, { minLength: 36, maxLength: 36 }), fc.boolean(), (entries, full) => {
        const x = matrixOf(6, 6, (i, j) => (i + j === 0 ? 2 : full || j === i || j === i + 1 ? entries[6 * i + j] : 0));
        expectNorm(Math.hypot(...singularValues(operandOf(x))), Math.hypot(...x.data));
      }),
      { numRuns: 500 },
    );
  });

  test('Schatten below p = 1 throws where it needs a singular value that it cannot find', () => {
    const kahan = matrixOf(100, 100, (i, j) => 0.93 ** i * (i === j ? 1 : j > i ? -0.36 : 0));
    expectCode(() => norm(kahan, Schatten(0.1)), 'NO_CONVERGENCE', 'Schatten(0.1)', 'larger p');
    const ties = matrixOf(60, 60, (i, j) => (i === j ? 1 : -(j > i)));
    expectCode(() => norm(ties, Schatten(0.1)), 'NO_CONVERGENCE');
    // The determinant is -1, so the least singular value is about 2^-106 of the largest, and not zero.
    const big = 2 ** 52;
    const nearlySingular = matrixOf(2, 2, (i, j) => big - 1 - i - j);
    expectCode(() => norm(nearlySingular, Schatten(0.1)), 'NO_CONVERGENCE');
    expectNorm(norm(nearlySingular, Schatten(0.75)), 2 * big - 4);
  });

  test('a diagonal of any range keeps every digit', () => {
    const x = matrixOf(3, 3, (i, j) => (i === j ? [1e-200, -3, 1e-30][i] : 0));
    expect([...singularValues(operandOf(x))]).toEqual([3, 1e-30, 1e-200]);
  });

  test('a result does not depend on what was measured before', () => {
    const data = randomNumbers(70 * 61, 5);
    const x = matrixOf(70, 61, (i, j) => data[61 * i + j]);
    const first = [norm(x, Spectral), norm(x, Nuclear)];
    for (const n of [50, 67, 90]) {
      const other = matrixOf(n, n, (i, j) => 1e5 * Math.cos(i * j));
      norm(other, Nuclear);
      expect([norm(x, Spectral), norm(x, Nuclear)]).toEqual(first);
    }
  });
});
