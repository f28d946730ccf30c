import {
  Abs,
  backend,
  convertLike,
  distance,
  Euclidean,
  KNorm,
  MaxRowSum,
  norm,
  PNorm,
  Sum,
  Sup,
  setBackend,
  tensor,
  toNested,
} from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { range, Viewed } from './support.js';

const NUMBER_ARRAYS = [
  Float64Array,
  Float32Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
];

test.each([
  [-5, 5],
  [-5n, 5],
  [true, 1],
  [{ re: -3, im: 4 }, 5],
])('the norm of the scalar %o is its magnitude under every descriptor', (scalar, magnitude) => {
  for (const descriptor of [Abs, Euclidean, Sum, Sup, PNorm(2.5), PNorm(0.3), KNorm(2), MaxRowSum]) {
    expect(norm(scalar, descriptor)).toBe(magnitude);
  }
});

test.each(NUMBER_ARRAYS)('%o is read, and pairs with every other', (Type) => {
  expect(norm(new Type(100).fill(3))).toBe(30);
  for (const Other of NUMBER_ARRAYS) expect(distance(new Type(100).fill(3), new Other(100).fill(7))).toBe(40);
});

test('elements of different kinds mix', () => {
  expect(norm([1, -2n, true, { re: 3, im: 4 }], Sum)).toBe(9);
  expect(distance([{ re: 4, im: 4 }, 7n], [true, 19])).toBe(13);
  expect(norm([Int8Array.of(1, 2), [3n, 4], Float32Array.of(5, 6)], Sum)).toBe(21);
});

test('arrays nest to rank 32', () => {
  const nested = range(31).reduce((inner) => [inner], [3, 4]);
  expect(norm(nested)).toBe(5);
  expectCode(() => norm([nested]), 'BAD_RANK', '32');
});

test('whatever is empty has norm 0', () => {
  for (const empty of [[], [[], []], new Float32Array(0), new Set(), tensor([], [4, 0, 2])]) {
    for (const descriptor of [Euclidean, Sup, PNorm(2.5), KNorm(3)]) expect(norm(empty, descriptor)).toBe(0);
  }
});

describe('an iterable', () => {
  function* ones(count: number) {
    for (let i = 0; i < count; i++) yield 1;
  }

  test.each([0, 1, 8191, 8192, 8193, 16_384])('of %d elements is read once', (count) => {
    expect(norm(ones(count), Sum)).toBe(count);
    expect(distance(ones(count), new Float32Array(count), Sum)).toBe(count);
    expect(distance(range(count).fill(3), ones(count), Sum)).toBe(2 * count);
    expectCode(() => distance(ones(count), ones(count + 8192)), 'SHAPE_MISMATCH', `[${count}]`, `[${count + 8192}]`);
    expectCode(() => distance(range(count + 1), ones(count)), 'SHAPE_MISMATCH', `[${count + 1}]`);
  });

  test('serves descriptors that need all of it', () => {
    expect(norm(new Set([3, -4]), MaxRowSum)).toBe(4);
  });

  test('names a bad element by its own index', () => {
    expectCode(() => norm([...ones(9000), 'x'].values()), 'BAD_ELEMENT', '[9000]');
  });
});

test('sparse values cost what they store', () => {
  const corner = (value, row) =>
    new Viewed({ layout: 'sparse', shape: [1e9, 2], values: [value], rowIndices: [row], columnStarts: [0, 0, 1] });
  expect(distance(corner(3, 0), corner(4, 999_999_999))).toBe(5);
  expect(toNested(norm(corner(-3, 5), Sup, { axis: 0 }))).toEqual([0, 3]);
  expectCode(() => toNested(corner(3, 0)), 'TOO_LARGE', '2000000000');
  expectCode(() => convertLike([], corner(3, 0)), 'TOO_LARGE');
});

test('a tensor views its buffer', () => {
  const data = Float64Array.of(1, 2, 3, 4, 5, 6);
  const x = tensor(data, [3, 2], { strides: [1, 3] });
  data[0] = 9;
  expect(x).toMatchObject({ data, shape: [3, 2], strides: [1, 3], offset: 0 });
  expect(toNested(structuredClone(x))).toEqual([
    [9, 4],
    [2, 5],
    [3, 6],
  ]);
  expect(toNested(tensor(data, [1], { complex: true, offset: 2 }))).toEqual([{ re: 5, im: 6 }]);
});

test('convertLike copies into the kind of its template', () => {
  const data = Float32Array.of(1, 2, 3, 4);
  expect(convertLike([], tensor(data, [2, 2]))).toEqual([
    [1, 2],
    [3, 4],
  ]);
  const copy = convertLike(tensor([], [0]), data);
  expect(copy).toMatchObject({ data, shape: [4] });
  expect(copy.data).not.toBe(data);
});

test('tiny vectors give one answer however hot the loop, and whatever interrupts it', () => {
  for (const intruder of [[[3], [4]], [3, 4n], [{ re: 3, im: 4 }]]) {
    const results = new Set(range(3000).map(() => norm([1.5, 2]) + distance([1, 1], [4, 5])));
    expect([...results, norm(intruder)]).toEqual([7.5, 5]);
  }
  expectCode(() => norm([3, '4']), 'BAD_ELEMENT');
});

test('the backend is WebAssembly until another is chosen', () => {
  expect(backend()).toBe('wasm');
  expectCode(() => setBackend('gpu'), 'BAD_BACKEND', 'gpu', 'wasm');
  expect(backend()).toBe('wasm');
  setBackend('js');
  expect(backend()).toBe('js');
  setBackend('wasm');
});
