import {
  distance,
  Euclidean,
  KNorm,
  MaxColumnSum,
  MaxRowSum,
  Mixed,
  norm,
  PNorm,
  Sum,
  Sup,
  tensor,
  toNested,
  Weighted,
} from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose } from '../../../tests/support/expect.js';
import fixtures from './fixtures/entrywise.json';
import { LAYOUTS, randomNumbers, range } from './support.js';

const DESCRIPTORS = [Sum, Euclidean, PNorm(3), Sup, KNorm(2), MaxColumnSum, MaxRowSum, Mixed(Euclidean, Sum)];
const [re, im] = [randomNumbers(24, 1), randomNumbers(24, 2)];
const fortranOrder = range(24).map((at) => 12 * (at % 2) + 4 * (Math.floor(at / 2) % 3) + Math.floor(at / 6));

function holdings(complex: boolean) {
  const data = (order) => Float64Array.from(order.flatMap((at) => (complex ? [re[at], im[at]] : [re[at]])));
  const rowMajor = tensor(data(range(24)), [2, 3, 4], { complex });
  return [
    rowMajor,
    toNested(rowMajor),
    tensor(data(fortranOrder), [2, 3, 4], { complex, strides: [1, 2, 6] }),
    tensor(data(range(24).reverse()), [2, 3, 4], { complex, strides: [-12, -4, -1], offset: 23 }),
  ];
}

onEachBackend(() => {
  test.each(fixtures.axes)('$kind data along $axes agrees with NumPy', ({ kind, axes, results }) => {
    for (const [name, expected] of Object.entries(results)) {
      const descriptor = DESCRIPTORS.find((each) => String(each) === name);
      for (const x of holdings(kind === 'complex')) {
        expectClose(toNested(norm(x, descriptor, { axis: axes })), expected, 2e-15, name);
        const zeros = tensor([0], [2, 3, 4], { strides: [0, 0, 0] });
        const negative = axes.map((axis) => axis - 3);
        expectClose(toNested(distance(zeros, x, descriptor, { axis: negative })), expected, 2e-15, name);
      }
    }
  });
});

describe.each(Object.entries(LAYOUTS))('%s', (_, hold) => {
  const x = hold([
    [3, 0, -4],
    [0, 0, 3],
  ]);

  test('has row and column norms', () => {
    expect(toNested(norm(x, Euclidean, { axis: 1 }))).toEqual([5, 3]);
    expect(toNested(norm(x, KNorm(1), { axis: 0, keepDims: true }))).toEqual([[3, 0, 4]]);
  });

  test('is measured against one row or column', () => {
    expect(toNested(distance(x, [0, 0, 3], Sum, { axis: 1 }))).toEqual([10, 0]);
    expect(toNested(distance(x, Float32Array.of(3, 0), Sum, { axis: 0 }))).toEqual([0, 3, 10]);
  });

  test('takes weights of its shape, or of the reduced axes', () => {
    expect(
      norm(
        x,
        Weighted(Sum, [
          [1, 2, 3],
          [4, 5, 6],
        ]),
      ),
    ).toBe(33);
    expect(toNested(norm(x, Weighted(Sup, [2, 9, -1]), { axis: 1 }))).toEqual([6, 3]);
  });
});

test('results come in the container of the first argument', () => {
  const rows = [
    [3, 4],
    [5, 12],
  ];
  expect(norm(rows, Euclidean, { axis: 1 })).toEqual([5, 13]);
  const asTensor = { data: Float64Array.of(5, 13), shape: [2] };
  expect(norm(LAYOUTS['typed rows'](rows), Euclidean, { axis: 1 })).toMatchObject(asTensor);
  expect(distance(LAYOUTS['row-major'](rows), [0, 0], Euclidean, { axis: 1 })).toMatchObject(asTensor);
  expect(norm([3, 4], Euclidean, { axis: 0 })).toBe(5);
});

test('keepDims holds without an axis too', () => {
  expect(norm([[3], [4]], Euclidean, { keepDims: true })).toEqual([[5]]);
  expect(distance([3, 4], [0, 0], Euclidean, { keepDims: true })).toEqual([5]);
  expect(norm(-2, Euclidean, { keepDims: true })).toBe(2);
});

test('a vector is one column, and matches a single row or column', () => {
  expect([norm([1, -2, 3], MaxColumnSum), norm([1, -2, 3], MaxRowSum)]).toEqual([6, 3]);
  expect([distance([3, 4], [[0, 0]]), distance([[0], [0]], [3, 4])]).toEqual([5, 5]);
});

test('a small weight brings an overflowing difference back into range', () => {
  expect(distance([2 ** 1023], [-(2 ** 1023)], Weighted(Euclidean, [0.25]))).toBe(2 ** 1022);
});

test('a weighted outer norm brings an overflowing inner one back into range', () => {
  expect(norm([[2 ** 1023], [2 ** 1023]], Mixed(Sum, Weighted(Sum, 0.25)))).toBe(2 ** 1022);
});
