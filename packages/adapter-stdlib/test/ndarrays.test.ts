import '@normkit/adapter-stdlib';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import {
  apply,
  convertLike,
  distance,
  Euclidean,
  norm,
  normalize,
  normalized,
  Sum,
  Sup,
  toNested,
} from '@normkit/core';
import { describe, expect, it } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../tests/support/expect.js';

// From inside @stdlib/ndarray, whose own dependencies make the buffers; its root would load thousands of modules.
const require = createRequire(realpathSync(new URL('../node_modules/@stdlib/ndarray/package.json', import.meta.url)));
const stdlib = (path) => require(`@stdlib/${path}`);
const [Ndarray, FancyArray, toArray] = ['ctor', 'fancy', 'to-array'].map((name) => stdlib(`ndarray/${name}`));
const [Complex128Array, Complex64Array] = [stdlib('array/complex128'), stdlib('array/complex64')];
// Half floats, dtype objects and these two views' own packages came with 0.4.
const isRecent = !require('./package.json').version.startsWith('0.3');
const [reverse, transpose] = ['reverse', 'transpose'].map((name) =>
  isRecent ? stdlib(`ndarray/${name}`) : (x) => stdlib(`ndarray/base/${name}`)(x, false),
);
const toAccessor = stdlib('array/base/to-accessor-array');

const VALUES = [2, 3, 6, 1, 4, 8];
const vector = (dtype, data, options = {}) => new Ndarray(dtype, data, [data.length], [1], 0, 'row-major', options);
const matrix = (dtype, data) => new Ndarray(dtype, data, [2, 3], [3, 1], 0, 'row-major');
const contents = (x) => [String(x.dtype), toArray(x)];

const FRACTIONAL = [
  ['float64', 'Float64Array', () => Float64Array.from(VALUES)],
  ['float32', 'Float32Array', () => Float32Array.from(VALUES)],
  ...(isRecent ? [['float16', 'Float16Array', () => new (stdlib('array/float16'))(VALUES)]] : []),
  ['generic', 'an array', () => [...VALUES]],
  ['generic', 'an array-like', () => ({ ...VALUES, length: 6 })],
  ['generic', 'an accessor', () => toAccessor([...VALUES])],
  ['float64', 'an array', () => [...VALUES]],
  ['float64', 'a big-endian accessor', () => new (stdlib('array/fixed-endian-float64'))('big-endian', VALUES)],
];
const INTEGRAL = [
  ...[Int8Array, Int16Array, Int32Array, Uint8Array, Uint16Array, Uint32Array].map((Type) => [
    Type.name.replace('Array', '').toLowerCase(),
    Type.name,
    () => Type.from(VALUES),
  ]),
  ['uint8c', 'Uint8ClampedArray', () => Uint8ClampedArray.from(VALUES)],
  ['binary', 'Buffer', () => Buffer.from(VALUES)],
  ['generic', 'BigInt64Array', () => BigInt64Array.from(VALUES, BigInt)],
  ['float64', 'Int8Array', () => Int8Array.from(VALUES)],
  ['generic', 'an accessor over integers', () => toAccessor(Int8Array.from(VALUES))],
  [
    'generic',
    'a big-endian integer accessor',
    () => new (stdlib('array/fixed-endian-factory')('int16'))('big-endian', VALUES),
  ],
];

describe('dtypes', () => {
  onEachBackend(() => {
    it.each([...FRACTIONAL, ...INTEGRAL])('measures and copies %s over %s', (dtype, buffer, make) => {
      const x = matrix(dtype, make());
      expect(toNested(x).flat().map(Number)).toEqual(VALUES);
      expectClose(norm(x), Math.sqrt(130));
      expect(contents(norm(x, Euclidean, { axis: 1 }))).toEqual(['float64', [7, 9]]);
      expect(toArray(distance(x, [2, 3, 6], Sum, { axis: 1 }))).toEqual([0, 4]);
      const unit = contents(normalized(x, Sup));
      expect(unit[0]).toBe(buffer === 'Float32Array' ? 'float32' : 'float64');
      expect(unit[1].flat()).toEqual(VALUES.map((value) => value / 8));
      expect(toArray(apply(x, (value) => Number(value) / -2)).flat()).toEqual(VALUES.map((value) => value / -2));
    });
  });

  it.each(FRACTIONAL)('normalizes %s over %s in place', (dtype, _, make) => {
    const x = matrix(dtype, make());
    expect(normalize(x, Sup)).toBe(x);
    expect(toArray(x).flat()).toEqual(VALUES.map((value) => value / 8));
  });

  it.each(INTEGRAL)('refuses to normalize %s over %s in place', (dtype, _, make) => {
    const x = matrix(dtype, make());
    expectCode(() => normalize(x), 'NOT_WRITABLE');
    expect(toArray(x).flat().map(Number)).toEqual(VALUES);
  });

  it('keeps a dtype that the results fit', () => {
    for (const [dtype, , make] of INTEGRAL.slice(0, 7)) {
      expect(String(apply(matrix(dtype, make()), (x) => x + 1).dtype)).toBe(dtype);
    }
    expect(contents(convertLike(vector('int8', new Int8Array(1)), [0.5]))).toEqual(['float64', [0.5]]);
  });

  it('reads booleans', () => {
    const x = vector('bool', new (stdlib('array/bool'))([true, false, true]));
    expect(norm(x, Sum)).toBe(2);
    expect(toNested(x)).toEqual([true, false, true]);
    expect(toArray(normalized(x, Sum))).toEqual([0.5, 0, 0.5]);
    expect(toArray(apply(x, (flag) => !flag))).toEqual([false, true, false]);
    expectCode(() => normalize(x), 'NOT_WRITABLE');
  });

  it.runIf(isRecent)('takes a dtype that is an object', () => {
    const DataType = stdlib('ndarray/dtype-ctor');
    expect(norm(vector(new DataType('float64'), Float64Array.of(3, 4)))).toBe(5);
    expectCode(() => normalize(vector(new DataType('int32'), [3, 4])), 'NOT_WRITABLE');
  });

  it('names an element that is no number', () => {
    expectCode(() => norm(matrix('generic', [1, 2, 3, 4, '5', 6])), 'BAD_ELEMENT', '[1, 1]');
  });

  describe.each([
    ['complex128', Complex128Array, Float64Array, 2e-15],
    ['complex64', Complex64Array, Float32Array, 1e-6],
  ])('%s', (dtype, Complexes, Parts, tolerance) => {
    // It starts one complex number into its buffer.
    const make = () => {
      const { buffer } = Parts.of(99, 99, 1, 2, 2, -4);
      return vector(dtype, new Complexes(buffer, 2 * Parts.BYTES_PER_ELEMENT, 2));
    };
    const parts = (x) => toArray(x).flatMap(({ re, im }) => [re, im]);

    it('is measured, reversed too', () => {
      expect(norm(make())).toBe(5);
      expectClose(distance(make(), reverse(make())), Math.sqrt(74), tolerance);
      expect(contents(norm(make(), Euclidean, { keepDims: true }))).toEqual(['float64', [5]]);
      expectClose(norm(make().get(0)), Math.sqrt(5));
    });

    it('keeps its dtype through normalizing and mapping', () => {
      for (const unit of [normalized(make()), normalize(make())]) {
        expect(String(unit.dtype)).toBe(dtype);
        expectClose(parts(unit), [0.2, 0.4, 0.4, -0.8], tolerance);
      }
      const conjugates = apply(make(), ({ re, im }) => ({ re, im: -im }));
      expect([String(conjugates.dtype), parts(conjugates)]).toEqual([dtype, [1, -2, 2, 4]]);
    });

    it('keeps the class of its scalars in a generic array', () => {
      const scalars = toArray(make());
      const unit = normalized(vector('generic', scalars));
      expect(unit.get(0)).toBeInstanceOf(scalars[0].constructor);
      expectClose(parts(unit), [0.2, 0.4, 0.4, -0.8], tolerance);
    });
  });
});

describe.each([
  ['a typed buffer', 'float64', (values) => Float64Array.from(values)],
  ['an accessor', 'generic', (values) => toAccessor([...values])],
])('layouts over %s', (_, dtype, buffer) => {
  const over = (shape, strides, offset, order = 'row-major') =>
    new Ndarray(dtype, buffer([...VALUES, 5, 7, 9, 10, 11, 12]), shape, strides, offset, order);

  it.each([
    ['column-major', () => over([2, 3], [1, 2], 0, 'column-major')],
    ['offset', () => over([2, 2], [4, 2], 3)],
    ['negative strides', () => over([2, 3], [-6, -2], 11)],
    ['rank 3', () => over([2, 2, 3], [1, -6, 2], 6)],
    ['transposed', () => transpose(over([2, 3], [3, 1], 0))],
    ['reversed', () => reverse(over([2, 3], [3, 1], 0))],
    ['broadcast', () => stdlib('ndarray/broadcast-array')(over([3], [1], 1), [5, 3])],
  ])('reads %s as stdlib does', (_, make) => {
    const x = make();
    const nested = toArray(x);
    const total = (level) => [level].flat(3).reduce((a, b) => a + b);
    expect(toNested(x)).toEqual(nested);
    expect(distance(x, nested)).toBe(0);
    expect(toArray(norm(x, Sum, { axis: [...x.shape.keys()].slice(1) }))).toEqual(nested.map(total));
    expect(toArray(apply(x, (value) => value))).toEqual(nested);
    expectClose(
      toArray(normalized(x, Sum)).flat(2),
      nested.flat(2).map((value) => value / total(nested)),
    );
  });

  it('normalizes only the elements in view', () => {
    const x = over([2], [-1], 5);
    normalize(x, Sup);
    expect(toArray(vector(dtype, x.data)).slice(3, 7)).toEqual([1, 0.5, 1, 5]);
  });

  it('refuses to write to read-only or overlapping views', () => {
    const reversed = reverse(over([3], [1], 0));
    for (const x of [reversed, over([2, 3], [0, 1], 0), over([2, 2], [1, 1], 0)]) {
      const before = toArray(x);
      expectCode(() => normalize(x), 'NOT_WRITABLE');
      expect(toArray(x)).toEqual(before);
    }
  });

  it('reads and builds 0-d and empty arrays', () => {
    const scalar = over([], [0], 2);
    expect([norm(scalar), toNested(scalar), normalized(scalar).get(), normalized(scalar).ndims]).toEqual([6, 6, 1, 0]);
    const empty = over([0, 3], [0, 0], 0);
    expect(toArray(norm(empty, Sup, { axis: 0 }))).toEqual([0, 0, 0]);
    expect(normalized(empty).shape).toEqual([0, 3]);
  });

  it('refuses a view that the unchecked constructor let out of its buffer', () => {
    const x = stdlib('ndarray/base/ctor')(dtype, buffer([3, 4]), [3], [1], 0, 'row-major');
    expectCode(() => norm(x), dtype === 'generic' ? 'BAD_ELEMENT' : 'BAD_VIEW');
  });
});

it('honours the byte offset of pooled buffers', () => {
  const [first, second] = [0, 1].map(() => stdlib('ndarray/empty')([2]));
  first.data.set([100, 100]);
  second.data.set([5, 12]);
  expect(norm(second)).toBe(13);
});

it('reads a FancyArray, and builds one', () => {
  const x = new FancyArray('float64', Float64Array.from(VALUES), [2, 3], [3, 1], 0, 'row-major');
  expect(norm(x['1,:'])).toBe(9);
  expect(toArray(norm(x, Euclidean, { axis: 1 })['::-1'])).toEqual([9, 7]);
});

it('gives writable results for a read-only array', () => {
  const unit = normalized(vector('float64', Float64Array.of(3, 4), { readonly: true }));
  expect(toArray(unit.set(0, 1))).toEqual([1, 0.8]);
});
