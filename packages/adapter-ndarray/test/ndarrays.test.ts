import '@normkit/adapter-ndarray';
import {
  apply,
  convertLike,
  distance,
  Euclidean,
  MaxColumnSum,
  norm,
  normalize,
  normalized,
  Sum,
  toNested,
} from '@normkit/core';
import { viewOf } from '@normkit/core/toolkit';
import ndarray from 'ndarray';
import { expect, it } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectCode } from '../../../tests/support/expect.js';

const values = [3, 4, 5, 12];
const generic = { length: 4, get: (i) => values[i], set: () => {} };
const TYPED = [Float64Array, Float32Array, Int8Array, Uint8ClampedArray, Int16Array, Uint32Array, Buffer];

it.each(
  [values, generic, BigInt64Array.from(values, BigInt), ...TYPED.map((Type) => Type.from(values))].map((data) => [
    data,
  ]),
)('reads store %#, and gives ndarrays', (data) => {
  const x = ndarray(data, [2, 2]);
  const lengths = norm(x, Euclidean, { axis: 1 });
  expect([lengths.dtype, lengths.shape, lengths.get(1)]).toEqual(['float64', [2], 13]);
  expect(norm(x.transpose(1, 0), MaxColumnSum)).toBe(17);
  const unit = normalized(x, Sum, { axis: 0 });
  expect([unit.dtype, unit.get(1, 0)]).toEqual([data instanceof Float32Array ? 'float32' : 'float64', 0.625]);
});

onEachBackend(() => {
  it('reads every kind of view as its own get does, in place', () => {
    const data = Float64Array.from({ length: 3 * 40 * 50 }, (_, i) => (i % 17) - 8);
    const cube = ndarray(data, [3, 40, 50]);
    const plane = cube.pick(1);
    const views = [
      plane,
      plane.transpose(1, 0),
      plane.lo(3, 5).hi(20, 30),
      plane.step(-2, 3),
      cube.pick(null, 7, null),
    ];
    for (const x of [...views, ndarray(data, [4, 50], [0, 1], 9)]) {
      const rows = Array.from({ length: x.shape[0] }, (_, i) =>
        Array.from({ length: x.shape[1] }, (_, j) => x.get(i, j)),
      );
      expect(viewOf(x).data).toBe(data);
      expect(distance(x, rows)).toBe(0);
      expect(toNested(norm(x, Sum, { axis: 1 }))).toEqual(
        rows.map((row) => row.reduce((sum, e) => sum + Math.abs(e), 0)),
      );
    }
  });
});

it('reads a scalar, and the view of nothing that picking from it gives', () => {
  const scalar = ndarray(values).pick(1);
  expect([norm(scalar), norm(scalar.pick()), norm(ndarray([], [0, 3]))]).toEqual([4, 0, 0]);
});

it('normalizes a view in place, unless its store cannot be seen to take the result', () => {
  const x = ndarray(Float64Array.from(values), [2, 2]);
  normalize(x.pick(0));
  expect([...x.data]).toEqual([0.6, 0.8, 5, 12]);
  for (const refused of [ndarray(Int8Array.from(values)), ndarray(generic), ndarray([1], [2], [0])]) {
    expectCode(() => normalize(refused), 'NOT_WRITABLE');
  }
});

it('builds any rank, and complex numbers in a plain array', () => {
  const template = ndarray(Int8Array.of(1, 2));
  expect(apply(template, (x) => x / 2).get(0)).toBe(0.5);
  expect(convertLike(template, [[[1], [2]]]).shape).toEqual([1, 2, 1]);
  expect(convertLike(template, [[{ re: 1, im: 2 }]]).get(0, 0)).toEqual({ re: 1, im: 2 });
});

it('refuses a view that leaves its store, which scijs never checks', () => {
  expectCode(() => norm(ndarray(values, [5])), 'BAD_VIEW');
  expectCode(() => norm(ndarray(generic, [5])), 'BAD_ELEMENT', '[4]');
});
