// Small inputs that other libraries get wrong. The expected values are from mpmath.
import {
  distance,
  Euclidean,
  Frobenius,
  KNorm,
  MaxColumnSum,
  norm,
  normalized,
  PNorm,
  Sum,
  Sup,
  tensor,
} from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../tests/support/expect.js';

/** The same vector by each path: the tiny one, a kernel, several blocks, a stream, and along both axes. */
function byEveryPath(values: number[], descriptor = Euclidean, Type = Float64Array): number[] {
  const padded = (length) => Type.from({ length }, (_, i) => values[i - length + values.length] ?? 0);
  const twice = Type.from([...padded(100), ...padded(100)]);
  return [
    norm(Type.from(values), descriptor),
    norm([...Type.from(values)], descriptor),
    norm(padded(100), descriptor),
    norm(padded(20_000), descriptor),
    norm([...padded(9000)], descriptor),
    norm(padded(9000).values(), descriptor),
    distance(padded(100), new Type(100), descriptor),
    distance(new Int8Array(100), padded(100), descriptor),
    ...norm(tensor(twice, [2, 100]), descriptor, { axis: 1 }).data,
    ...norm(
      tensor(
        padded(100).reduce((all, x, i) => all.fill(x, 2 * i, 2 * i + 2), new Type(200)),
        [100, 2],
      ),
      descriptor,
      { axis: 0 },
    ).data,
  ];
}

onEachBackend(() => {
  test.each([
    ['overflow', [5e170, 12e170], Euclidean, 1.3e171],
    ['underflow', [5e-170, 12e-170], Euclidean, 1.3e-169],
    ['subnormal squares', [5e-161, 12e-161], Euclidean, 1.3e-160],
    ['subnormal elements', [3 * 5e-324, 4 * 5e-324], Euclidean, 2.5e-323],
    ['a large p', [7, 9, 9], PNorm(400), 9.015609332112263],
    ['infinities', [Infinity, 2, -Infinity], Euclidean, Infinity],
    ['infinities, in a real power', [Infinity, 2, -Infinity], PNorm(2.5), Infinity],
    ['a sum that really overflows', [1e308, 1e308], Sum, Infinity],
    ['zeros', [0, -0], PNorm(1.5), 0],
  ])('%s', (_, values, descriptor, expected) => {
    for (const result of byEveryPath(values, descriptor)) expectClose(result, expected);
  });

  test.each([
    ['float32 underflow', [5 * 2 ** -80, 12 * 2 ** -80], 13 * 2 ** -80],
    ['float32 overflow', [5 * 2 ** 80, 12 * 2 ** 80], 13 * 2 ** 80],
  ])('%s', (_, values, expected) => {
    for (const result of byEveryPath(values, Euclidean, Float32Array)) expectClose(result, expected);
  });

  test.each([Sup, Sum, Euclidean, PNorm(3), PNorm(2.5), KNorm(1)].map((each) => [String(each), each]))(
    'a NaN anywhere, even beside an infinity, makes %s NaN',
    (_, descriptor) => {
      for (const Type of [Float64Array, Float32Array]) {
        for (const values of [
          [NaN, 2, 1],
          [2, NaN, 1],
          [2, 1, NaN],
          [Infinity, NaN],
          [NaN, -Infinity],
        ]) {
          expect(new Set(byEveryPath(values, descriptor, Type))).toEqual(new Set([NaN]));
        }
      }
    },
  );

  test('float32 does not drift', () => {
    expectClose(norm(new Float32Array(1001).fill(1).fill(4096, 0, 1)), 4096.122068493565, 1e-6);
  });

  test('a float32 difference may exceed float32', () => {
    const [a, b] = [2 ** 127, -(2 ** 127)].map((value) => new Float32Array(64).fill(value));
    expect([distance(a, b), distance(a, b, Sup), distance(a, b, Sum)]).toEqual([2 ** 131, 2 ** 128, 2 ** 134]);
  });

  test('close points do not cancel', () => {
    expect(distance([3e9, 4e9], [3e9 + 3, 4e9 + 4])).toBe(5);
    const point = new Float64Array(500).fill(1e300);
    expect(distance(point, point.slice())).toBe(0);
  });
});

describe('integers never wrap', () => {
  test('unsigned differences', () => {
    const [a, b] = [Uint8Array.of(10, 200), Uint8Array.of(13, 196)];
    expect([distance(a, b), distance(a, b, Sum)]).toEqual([5, 7]);
  });

  test('the most negative integer', () => {
    expect(norm([Int8Array.of(-128, 0), Int8Array.of(-5, 7)], MaxColumnSum)).toBe(133);
    expect(norm(BigInt64Array.of(-(2n ** 63n)))).toBe(2 ** 63);
  });

  test('bigint differences are taken before rounding', () => {
    expect(distance([10n ** 400n + 3n, 4n], [10n ** 400n, 0n])).toBe(5);
    expect(distance(BigUint64Array.of(2n ** 64n - 1n), BigUint64Array.of(2n ** 64n - 8n))).toBe(7);
    expect(distance([2n ** 60n + 1n], [2 ** 60])).toBe(1);
  });
});

test('slices may be empty', () => {
  expect([...norm(tensor([], [0, 3]), Sup, { axis: 0 }).data]).toEqual([0, 0, 0]);
});

test('a direction exists where the norm is out of range', () => {
  expectClose(normalized([5e-324, 1e-323]), [0.4472135954999579, 0.8944271909999159]);
  expectClose(normalized([1.2e308, 1.6e308]), [0.6, 0.8]);
  expectClose(normalized(Float64Array.of(1.2e308, 1.6e308)), [0.6, 0.8]);
});

test('normalizing by the largest magnitude keeps signs', () => {
  expect(normalized([-8, -2], Sup)).toEqual([-1, -0.25]);
});

test('axes may be negative or reversed, but not repeated', () => {
  const x = [
    [
      [1, -2, 3],
      [4, 5, -6],
    ],
    [
      [0, 7, 1],
      [-2, 2, 2],
    ],
  ];
  expect(norm(x, MaxColumnSum, { axis: [-2, -1] })).toEqual([9, 9]);
  expect(norm(x, MaxColumnSum, { axis: [-1, -2] })).toEqual([15, 8]);
  expectCode(() => norm(x, MaxColumnSum, { axis: [1, -2] }), 'BAD_AXIS', 'once');
});

test('complex elements give a plain number', () => {
  expectClose(
    norm(
      [
        [
          { re: 1, im: 2 },
          { re: 2, im: -4 },
        ],
      ],
      Frobenius,
    ),
    5,
  );
  expectClose(norm([{ re: 3e200, im: 4e200 }]), 5e200);
  expect(norm({ re: Infinity, im: NaN })).toBeNaN();
});

test('strides and byte offsets are honoured', () => {
  expect(norm(tensor(Float64Array.of(2, 99, 3, 99, 6, 99, 50), [3], { offset: 4, strides: [-2] }))).toBe(7);
  expect(norm(Float32Array.of(100, 5, 12, 100).subarray(1, 3))).toBe(13);
});
