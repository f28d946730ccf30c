import { apply, Euclidean, MaxColumnSum, normalize, normalized, Sum, tensor, toNested } from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { expectClose, expectCode } from '../../../tests/support/expect.js';
import { LAYOUTS } from './support.js';

const ROWS = [
  [3, -4],
  [0, 0],
  [0, 12],
];

describe.each(Object.entries(LAYOUTS))('%s', (name, hold) => {
  test.each([
    [
      Euclidean,
      undefined,
      [
        [3 / 13, -4 / 13],
        [0, 0],
        [0, 12 / 13],
      ],
    ],
    [
      Euclidean,
      1,
      [
        [0.6, -0.8],
        [0, 0],
        [0, 1],
      ],
    ],
    [
      Sum,
      0,
      [
        [1, -0.25],
        [0, 0],
        [0, 0.75],
      ],
    ],
    [
      MaxColumnSum,
      undefined,
      [
        [3 / 16, -0.25],
        [0, 0],
        [0, 0.75],
      ],
    ],
  ])('is normalized, case %#', (descriptor, axis, expected) => {
    const x = hold(ROWS);
    expectClose(toNested(normalized(x, descriptor, { axis })), expected);
    expect(toNested(x)).toEqual(ROWS);
    if (name === 'getter') return expectCode(() => normalize(x, descriptor, { axis }), 'NOT_WRITABLE');
    expect(normalize(x, descriptor, { axis })).toBe(x);
    expectClose(toNested(x), expected);
  });
});

test('a copy keeps its container, with integers widened to float64', () => {
  expect(normalized(Float32Array.of(3, 4))).toEqual(Float32Array.of(0.6, 0.8));
  expect(normalized(Uint8Array.of(3, 4))).toEqual(Float64Array.of(0.6, 0.8));
  expect(normalized([Int8Array.of(3), Int8Array.of(4)])).toEqual([Float64Array.of(0.6), Float64Array.of(0.8)]);
  expect(normalized([3n, 4n])).toEqual([0.6, 0.8]);
  expect(normalized(new Set([3, 4]))).toEqual(new Set([0.6, 0.8]));
  expect([normalized(-7), normalized({ re: 3, im: 4 })]).toEqual([-1, { re: 0.6, im: 0.8 }]);
});

test('a bigint beyond the range of a double is refused', () => {
  expectCode(() => normalized([1n, 10n ** 400n]), 'BAD_ELEMENT', '[1]');
});

test('interleaved complex data is normalized in place', () => {
  const data = Float64Array.of(1, 2, 2, -4);
  normalize(tensor(data, [2], { complex: true }));
  expectClose(data, [0.2, 0.4, 0.4, -0.8]);
});

test('each slice is rescaled apart', () => {
  const rows = [
    [1.2e308, 1.6e308],
    [3 * 5e-324, 4 * 5e-324],
    [3, 4],
  ];
  expectClose(normalize(rows, Euclidean, { axis: 1 }), Array(3).fill([0.6, 0.8]));
});

test.each([
  ['integers', Int32Array.of(3, 4), 'NOT_WRITABLE'],
  ['a late integer row', [Float64Array.of(3), Int8Array.of(4)], 'NOT_WRITABLE'],
  ['a bigint', [3, 4n], 'NOT_WRITABLE'],
  ['a frozen array', Object.freeze([3, 4]), 'NOT_WRITABLE'],
  ['a stride of 0', tensor(Float64Array.of(3, 4), [2, 2], { strides: [0, 1] }), 'NOT_WRITABLE'],
  ['overlapping windows', tensor(Float64Array.of(3, 4, 5), [2, 2], { strides: [1, 1] }), 'NOT_WRITABLE'],
  ['one row twice', Array(2).fill([3, 4]), 'NOT_WRITABLE'],
  ['a set', new Set([3, 4]), 'NOT_WRITABLE'],
  ['a bad element', [3, 4, 'x'], 'BAD_ELEMENT'],
])('normalize refuses %s before any write', (_, x, code) => {
  const before = structuredClone(x);
  expectCode(() => normalize(x), code);
  expect(x).toEqual(before);
});

describe('apply', () => {
  test('maps the top level of an array, and the values of a map', () => {
    expect(
      apply(
        [
          [3, 4],
          [0, 2],
        ],
        normalized,
      ),
    ).toEqual([
      [0.6, 0.8],
      [0, 1],
    ]);
    expect(apply(['10', '10'], Number.parseInt)).toEqual([10, 10]);
    expect(apply(new Map([['a', 4]]), Math.sqrt)).toEqual(new Map([['a', 2]]));
  });

  test('counts equal numbers, complex numbers and vectors in a set as one', () => {
    expect(apply(new Set([-2, 2, 3]), Math.abs)).toEqual(new Set([2, 3]));
    expect(apply(new Set([-2, 2]), (x) => ({ re: 1, im: x * x })).size).toBe(1);
    expect(
      apply(
        new Set([
          [3, 4],
          [6, 8],
          [1, 0],
        ]),
        normalized,
      ).size,
    ).toBe(2);
  });

  test('widens an integer array rather than truncate', () => {
    expect(apply(Uint8Array.of(1, 2), (x) => 2 * x)).toEqual(Uint8Array.of(2, 4));
    expect(apply(Uint8Array.of(1, 200), (x) => 2 * x)).toEqual(Float64Array.of(2, 400));
    expect(apply(tensor(Int8Array.of(1, 2), [2, 1]), (x) => x / 2)).toMatchObject({
      data: Float64Array.of(0.5, 1),
      shape: [2, 1],
    });
  });

  test('counts the unstored zeros of a sparse matrix', () => {
    expect(toNested(apply(LAYOUTS.sparse([[0, 2]]), (x) => x + 1))).toEqual([[1, 3]]);
  });

  test('refuses a scalar, and anything but a function', () => {
    expectCode(() => apply(3, Math.abs), 'UNSUPPORTED_VALUE');
    expectCode(() => apply([3], 2), 'BAD_PARAMETER');
  });
});
