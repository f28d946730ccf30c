import { norm } from '@normkit/compat/tensorflow';
import { expect, it } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../tests/support/expect.js';
import { expectAsNumPy, REFERENCE } from './reference.js';

const A = [
  [1, -2, 3],
  [-4, 5, 6],
];

onEachBackend(() => {
  // With an axis it is NumPy's norm, and without one NumPy's vector_norm, but for fewer orders.
  it.each(REFERENCE)('agrees with NumPy, or refuses the order, on $title', ({ x, cases }) => {
    for (const each of cases) {
      if (each.function !== (each.axis === undefined ? 'vectorNorm' : 'norm')) continue;
      const ord = each.ord ?? 'euclidean';
      const valid = ord === 'euclidean' || (Array.isArray(each.axis) ? ['fro', 1, 2, Infinity].includes(ord) : ord > 0);
      expectAsNumPy(norm, x, { ...each, ord, expected: valid ? each.expected : null });
    }
  });

  it('keeps its range', () => {
    expectClose(norm([5e170, 12e170]), 1.3e171);
    expectClose(norm([7, 9, 9], { ord: 400 }), 9.015609332112263);
    expect(norm(Float32Array.of(5 * 2 ** 80, 12 * 2 ** 80))).toBe(13 * 2 ** 80);
  });
});

it('flattens a matrix unless given a pair of axes', () => {
  expect([1, Infinity].map((ord) => norm(A, { ord }))).toEqual([21, 6]);
  expect([1, Infinity].map((ord) => norm(A, { ord, axis: [-2, -1] }))).toEqual([9, 15]);
});

it('rounds to float32 only for float32 input', () => {
  expect(norm(Float32Array.of(1, 1))).toBe(Math.fround(Math.SQRT2));
  expect(norm([Float32Array.of(1, 1)], { axis: 1 }).data).toEqual(Float32Array.of(Math.SQRT2));
  expect(norm(Int32Array.of(1, 1))).toBe(Math.SQRT2);
});

it('takes keep_dims for keepdims, and ignores name', () => {
  expect(norm(A, { ord: 1, keep_dims: true, name: 'total' })).toEqual([[21]]);
  expect(norm(A, { ord: 1, axis: null, keepdims: true, keep_dims: null })).toEqual([[21]]);
  expectCode(() => norm(A, { keepdims: false, keep_dims: false }), 'BAD_OPTION', 'keep_dims');
});

it('says what is wrong with a call', () => {
  for (const axis of [undefined, 0]) expectCode(() => norm(A, { ord: 'fro', axis }), 'BAD_PARAMETER', 'pair');
  for (const ord of [0, -1, -Infinity, NaN, '1', null]) expectCode(() => norm(A, { ord }), 'BAD_PARAMETER');
  expectCode(() => norm(A, { ord: 3, axis: [0, 1] }), 'BAD_PARAMETER', 'matrix', '3');
  for (const axis of [2, -3, 0.5, '0', [], [0], [1, -1], [0, 1, 2]]) expectCode(() => norm(A, { axis }), 'BAD_AXIS');
  expectCode(() => norm(A, { keepDims: true }), 'BAD_OPTION', 'keepdims');
});
