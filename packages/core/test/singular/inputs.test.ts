import { distance, KyFan, Nuclear, norm, normalized, Schatten, Spectral, tensor, Weighted } from '@normkit/core';
import { operandOf, singularValues } from '@normkit/core/toolkit';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectCode } from '../../../../tests/support/expect.js';
import { expectNorm, Lazy, matrixOf, range, Sparse, withSingularValues } from './support.js';

const ALL = [Spectral, Nuclear, Schatten(0.5), Schatten(2), Schatten(3), KyFan(2)];

// Its singular values, from mpmath, are 5.0245608018249035 and 2.9586802376675795.
const FLAT = [1, 2, 2, 0, 3, -4];
const ROWS = [FLAT.slice(0, 3), FLAT.slice(3)];
const NORMS = [5.0245608018249035, 7.983241039492483];
const mapped = (change) => ROWS.map((row, i) => row.map((value, j) => change(value, i, j)));
const both = (measure) => [Spectral, Nuclear].map(measure);

const FORMS = {
  'nested arrays': ROWS,
  'typed rows': ROWS.map((row) => Float32Array.from(row)),
  int8: tensor(Int8Array.from(FLAT), [2, 3]),
  bigint: tensor(BigInt64Array.from(FLAT, BigInt), [2, 3]),
  'a transposed view': tensor(Float64Array.from(FLAT), [3, 2], { strides: [1, 3] }),
  'negative strides': tensor(Float32Array.of(99, ...FLAT), [2, 3], { strides: [-3, -1], offset: 6 }),
  'complex objects among reals': mapped((value, _, j) => (j === 1 ? { re: 0.6 * value, im: 0.8 * value } : value)),
  'a getter that itself takes norms': new Lazy(
    [2, 3],
    (i, j) =>
      ROWS[i][j] *
      norm(
        matrixOf(2, 2, () => 0.5),
        Nuclear,
      ),
  ),
};

onEachBackend(() => {
  test.each(Object.keys(FORMS))('reads %s', (name) => {
    expectNorm(
      both((descriptor) => norm(FORMS[name], descriptor)),
      NORMS,
    );
  });

  test('measures differences across layouts, and weighted ones', () => {
    const shifted = mapped((value, i, j) => value + (i === 1 && j === 2 ? 1e9 : 0));
    const shift = new Sparse([2, 3], [[1, 2, 1e9]]);
    const ones = mapped(() => 1);
    for (const [i, descriptor] of [Spectral, Nuclear].entries()) {
      expectNorm(distance(shifted, shift, descriptor), NORMS[i]);
      expectNorm(norm(ones, Weighted(descriptor, ROWS)), NORMS[i]);
      expectNorm(distance(shift, shifted, Weighted(descriptor, { re: 3, im: 4 })), 5 * NORMS[i]);
      expectNorm(normalized(ROWS, descriptor)[1][2], -4 / NORMS[i]);
    }
    for (const descriptor of ALL) expect(distance(ROWS, FORMS.int8, descriptor)).toBe(0);
  });

  test.each([-1000, -530, -19, 19, 530, 1000])(
    'a large matrix times 2^%i stays in range, and unchanged',
    (exponent) => {
      const x = withSingularValues(range(128).map((k) => k * 2 ** exponent));
      const before = x.data.slice();
      expectNorm(norm(x, Spectral), 127 * 2 ** exponent);
      expectNorm(norm(x, Nuclear), 8128 * 2 ** exponent);
      expect(x.data.every((value, i) => value === before[i])).toBe(true);
    },
  );

  test('the ends of the range', () => {
    const rotation = (unit) => tensor([3 * unit, -4 * unit, 4 * unit, 3 * unit], [2, 2]);
    expect(both((descriptor) => norm(rotation(5e-324), descriptor))).toEqual([2.5e-323, 5e-323]);
    expectNorm(
      both((descriptor) => norm(rotation(3e307), descriptor)),
      [1.5e308, Infinity],
    );
    const tinyIdentity = matrixOf(4, 4, (i, j) => (i === j ? 2 ** -900 : 0));
    expectNorm(norm(tinyIdentity, Schatten(1 / 512)), 2 ** 124);
  });

  test.each([2, 80])('NaN outranks Infinity, and zeros give 0, at order %i', (n) => {
    const corners = (first, last) => matrixOf(n, n, (i, j) => (i + j === 0 ? first : i + j === 2 * n - 2 ? last : 0));
    for (const descriptor of ALL) {
      const inputs = [corners(Infinity, NaN), corners(NaN, Infinity), corners(1, -Infinity), corners(0, 0)];
      expect(inputs.map((x) => norm(x, descriptor))).toEqual([NaN, NaN, Infinity, 0]);
    }
    expect([...singularValues(operandOf(corners(1, NaN)))]).toEqual(range(n).fill(NaN));
  });

  test('a scalar, a row and a column give their length, and an empty matrix 0', () => {
    const inputs = [-5, { re: 3, im: 4 }, [[3, 4]], [[3], [4]], tensor([], [0, 3]), tensor([], [3, 0])];
    for (const descriptor of ALL) expect(inputs.map((x) => norm(x, descriptor))).toEqual([5, 5, 5, 5, 0, 0]);
    expect(inputs.map((x) => [...singularValues(operandOf(x))])).toEqual([[5], [5], [5], [5], [], []]);
  });
});

test('refuses vectors, batches without an axis, and elements that are no numbers', () => {
  for (const descriptor of ALL) {
    expectCode(() => norm([3, 4], descriptor), 'BAD_RANK', descriptor.name, '[2]');
    expectCode(() => norm([ROWS, ROWS], descriptor), 'BAD_RANK', 'axis');
    expectCode(() => norm([ROWS[0], [1, '2', 3]], descriptor), 'BAD_ELEMENT', '[1, 1]');
  }
  expectCode(() => singularValues(operandOf([3, 4])), 'BAD_RANK');
});

test('checks parameters when a descriptor is made', () => {
  for (const p of [0, -1, NaN, '2']) expectCode(() => Schatten(p), 'BAD_PARAMETER', 'Schatten');
  for (const k of [0, 1.5, Infinity]) expectCode(() => KyFan(k), 'BAD_PARAMETER', 'KyFan');
});

test('descriptors say what they are', () => {
  expect(ALL.join(' ')).toBe('Spectral Nuclear Schatten(0.5) Schatten(2) Schatten(3) KyFan(2)');
  expect(ALL.map(({ laws }) => laws.triangle)).toEqual([true, true, false, true, true, true]);
});
