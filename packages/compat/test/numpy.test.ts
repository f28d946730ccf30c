import { matrixNorm, norm, vectorNorm } from '@normkit/compat/numpy';
import { tensor } from '@normkit/core';
import { expect, it } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../tests/support/expect.js';
import extremes from './fixtures/extremes.json' with { type: 'json' };
import { expectAsNumPy, REFERENCE } from './reference.js';

const FUNCTIONS = { norm, vectorNorm, matrixNorm };

onEachBackend(() => {
  it.each(REFERENCE)('agrees with NumPy on $title', ({ x, cases }) => {
    for (const each of cases) expectAsNumPy(FUNCTIONS[each.function], x, each);
  });

  it('agrees with mpmath where NumPy overflows or underflows', () => {
    for (const { x, ord, norm: expected } of extremes) {
      // A root multiplies the rounding of its sum by 1/ord.
      expectClose(norm(x, { ord }), expected, ord === -0.001 ? 1e-12 : 1e-14, `ord ${ord} of ${x}`);
    }
    expect(norm([0, 2, 6], { ord: -1 })).toBe(0);
    expectClose(norm([1e-200, 2e-200], { ord: -2 }), 8.944271909999158e-201);
    expect(norm(Float32Array.of(5 * 2 ** -80, 12 * 2 ** -80))).toBe(13 * 2 ** -80);
  });
});

it('does not drift at a negative order, whichever way the magnitudes run', () => {
  // The reciprocals of k(k + 1), for k from 1 to n, add up to n / (n + 1).
  const n = 200_000;
  const rising = Array.from({ length: n }, (_, i) => (i + 1) * (i + 2));
  for (const x of [rising, rising.toReversed(), Float64Array.from(rising).reverse()]) {
    expectClose(norm(x, { ord: -1 }), (n + 1) / n);
  }
});

it('answers in the container it was given', () => {
  const rows = [
    [3, 4],
    [5, 12],
  ];
  expect(norm(rows, { axis: 1 })).toEqual([5, 13]);
  expect(norm(rows, { axis: [-1], keepdims: true })).toEqual([[5], [13]]);
  expect(norm(Float32Array.of(3, 4), { keepdims: true })).toEqual(Float32Array.of(5));
  expect(norm([3, 4].values(), { ord: 1, keepdims: true })).toEqual([7]);
  expect(vectorNorm([-3, 0], { ord: -1, axis: [] })).toEqual([3, 0]);
  expect(norm(rows, { ord: null, axis: null })).toBe(norm(rows, { ord: 'f' }));
});

it('says what is wrong with a call', () => {
  const cube = tensor(new Float64Array(8), [2, 2, 2]);
  expectCode(() => norm([1], { ord: 'fro' }), 'BAD_PARAMETER', 'vector', 'fro');
  expectCode(() => norm([1], { ord: NaN }), 'BAD_PARAMETER', 'NaN');
  expectCode(() => norm([[1]], { ord: 3 }), 'BAD_PARAMETER', 'matrix', '3');
  expectCode(() => norm([], { ord: -Infinity }), 'BAD_PARAMETER', 'minimum');
  expectCode(() => norm(cube, { ord: 1 }), 'BAD_RANK', '[2, 2, 2]', 'vectorNorm');
  expectCode(() => matrixNorm([1]), 'BAD_RANK', '[1]');
  for (const axis of [3, -4, 0.5, [], [1, -2], [0, 1, 2]]) expectCode(() => norm(cube, { axis }), 'BAD_AXIS');
  expectCode(() => norm([1], 2), 'BAD_OPTION', 'ord');
  expectCode(() => norm([1], { keepDims: true }), 'BAD_OPTION', 'keepdims');
  expectCode(() => norm([1], { keepdims: 1 }), 'BAD_OPTION', 'keepdims');
  expectCode(() => matrixNorm(cube, { axis: [0, 1] }), 'BAD_OPTION', 'axis');
});
