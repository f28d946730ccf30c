import { readFileSync } from 'node:fs';
import { registerAdapter, tensor } from '@normkit/core';
import { expectClose } from '../../../../tests/support/expect.js';

export const fixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));

/** Expects the accuracy promised for singular-value norms. */
export const expectNorm = (actual, expected, where?: string) => expectClose(actual, expected, 1e-13, where);

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** Repeatable numbers in (-1, 1): those of `uniform` in fixtures/generate.py. */
export function randomNumbers(length: number, seed: number): Float64Array {
  let state = 48271 * seed + 11;
  return new Float64Array(length).map(() => {
    state = (state * 48271) % 2147483647;
    return state / 1073741823.5 - 1;
  });
}

export function matrixOf(rows: number, columns: number, entry: (i: number, j: number) => number) {
  const data = new Float64Array(rows * columns).map((_, at) => entry(Math.floor(at / columns), at % columns));
  return tensor(data, [rows, columns]);
}

/**
 * A full matrix with exactly these singular values: U·diag·Vᵀ for Hadamard matrices with scrambled signs.
 * Their number is a power of two, and they leave its logarithm in spare bits, so nothing rounds.
 */
export function withSingularValues(values: number[], seed = 1) {
  const n = values.length;
  const signs = randomNumbers(3 * n, seed).map(Math.sign);
  const parity = range(n).map((bits) => (-1) ** bits.toString(2).replaceAll('0', '').length);
  const x = matrixOf(n, n, (i, k) => (signs[n + i] * parity[i & ((5 * k + 3) % n)] * signs[k] * values[k]) / n);
  const { data } = x;
  // The fast Walsh-Hadamard transform of each row.
  for (let bit = 1; bit < n; bit *= 2) {
    for (let at = 0; at < n * n; at++) {
      if (at & bit) continue;
      const other = data[at + bit];
      data[at + bit] = data[at] - other;
      data[at] += other;
    }
  }
  for (let at = 0; at < n * n; at++) data[at] *= signs[2 * n + (at % n)];
  return x;
}

/** A sparse matrix from [row, column, value] entries, whose rows stay in the order given. */
export class Sparse {
  readonly view;

  constructor(shape: number[], entries: [number, number, unknown][]) {
    const sorted = entries.toSorted((a, b) => a[1] - b[1]);
    const columnStarts = new Int32Array(shape[1] + 1);
    for (const [, column] of sorted) columnStarts[column + 1]++;
    for (let j = 0; j < shape[1]; j++) columnStarts[j + 1] += columnStarts[j];
    const [rowIndices, values] = [0, 2].map((field) => sorted.map((entry) => entry[field]));
    this.view = { layout: 'sparse', shape, values, rowIndices, columnStarts };
  }
}

/** A matrix that only a function can read. */
export class Lazy {
  readonly view;

  constructor(shape: number[], entry: (i: number, j: number) => unknown) {
    this.view = { layout: 'getter', shape, get: ([i, j]) => entry(i, j) };
  }
}

registerAdapter({
  name: 'singular-tests',
  is: (value) => value instanceof Sparse || value instanceof Lazy,
  view: (value) => value.view,
});
