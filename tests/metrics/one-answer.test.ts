// A pair of vectors has one distance, bit for bit, whatever holds them: that of `measureFloats` on gapless copies.
import { runInNewContext } from 'node:vm';
import { defineDistance, defineNorm, distance, Euclidean, KNorm, PNorm, Sum, Sup, tensor } from '@normkit/core';
import {
  Angular,
  BrayCurtis,
  Canberra,
  Correlation,
  Cosine,
  defineForm,
  Hamming,
  NegativeDot,
  SquaredEuclidean,
} from '@normkit/distances';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomNumbers, range, sparseOf, Viewed } from '../../packages/core/test/support.js';
import { onEachBackend } from '../support/backends.js';

const sums = { start: () => 0, merge: (a, b) => a + b, finish: (sum) => sum, ignoresZeros: true };
const DESCRIPTORS = [
  ...[Euclidean, Sum, Sup, PNorm(3), PNorm(1.5), KNorm(3)],
  ...[Cosine, Angular, Correlation, NegativeDot, SquaredEuclidean, Canberra, BrayCurtis, Hamming],
  defineDistance({
    name: 'MeanSquare',
    form: defineForm({ term: 'squares', finish: ({ sum, size }) => sum / size }),
    measure: (a, b) => distance(a, b, SquaredEuclidean) / a.size,
  }),
  defineNorm({ name: 'Huber', ...sums, step: (sum, m) => sum + Math.sqrt(1 + m * m) - 1 }),
  defineDistance({ name: 'Lopsided', ...sums, step: (sum, x, y) => sum + Math.abs(x - 0.3 * y) }),
];

const FOREIGN = runInNewContext('({ Array, Float64Array, Float32Array, Int8Array, Uint8Array, Int32Array })');

const spread = (Type, values) => Type.from(values.flatMap((value) => [value, 7]));
const sparseIn = (Type, rows) => {
  const { view } = sparseOf(rows);
  return new Viewed({ ...view, values: Type.from(view.values) });
};

/** Ways to hold a vector in an array of some type. */
const HOLDERS = {
  flat: (Type, values) => Type.from(values),
  'another realm': (Type, values) => FOREIGN[Type.name].from(values),
  tensor: (Type, values) => tensor(Type.from([7, ...values]), [values.length], { offset: 1 }),
  strided: (Type, values) => tensor(spread(Type, values), [values.length], { strides: [2] }),
  reversed: (Type, values) =>
    tensor(Type.from(values).reverse(), [values.length], { strides: [-1], offset: values.length - 1 }),
  row: (Type, values) => [Type.from(values)],
  column: (Type, values) => values.map((value) => Type.of(value)),
  'sparse row': (Type, values) => sparseIn(Type, [values]),
  'sparse column': (Type, values) =>
    sparseIn(
      Type,
      values.map((value) => [value]),
    ),
};

const TYPES = [Array, Array, Array, Float64Array, Float32Array, Float32Array, Int8Array, Uint8Array, Int32Array];

/** Numbers that the type holds exactly, a third of them zero. */
function numbersFor(Type, length, seed, scale = 1) {
  const factor = Type.name.includes('nt') ? 120 : scale;
  return Array.from(Type.from(randomNumbers(length, seed), (value) => (Math.abs(value) < 0.33 ? 0 : factor * value)));
}

const side = fc.record({
  Type: fc.constantFrom(...TYPES),
  holder: fc.oneof(fc.constant('flat'), fc.constantFrom(...Object.keys(HOLDERS))),
  seed: fc.integer({ min: 1, max: 40000 }),
});

function expectOneAnswer(length, a, b, scale = 1) {
  // A row does not match a column.
  if (/row|column/.test(a.holder) && /row|column/.test(b.holder)) b = { ...b, holder: a.holder };
  const [xs, ys] = [a, b].map(({ Type, seed }) => numbersFor(Type, length, seed, scale));
  const [x, y] = [HOLDERS[a.holder](a.Type, xs), HOLDERS[b.holder](b.Type, ys)];
  const skipsZeros = length > 1024 && /sparse/.test(a.holder + b.holder);
  for (const descriptor of DESCRIPTORS) {
    const ignoresZeros = skipsZeros && descriptor.reduction?.ignoresZeros;
    if (skipsZeros && !ignoresZeros) continue;
    const Copy = a.Type === Float32Array && b.Type === Float32Array && !ignoresZeros ? Float32Array : Float64Array;
    const copy = (values) => Copy.from(values.filter((_, i) => !ignoresZeros || xs[i] !== 0 || ys[i] !== 0));
    const [found, expected] = [distance(x, y, descriptor), descriptor.measureFloats(copy(xs), copy(ys))];
    if (Object.is(found, expected)) continue;
    expect(found, `${descriptor} of ${length}: ${a.holder} ${a.Type.name}, ${b.holder} ${b.Type.name}`).toBe(expected);
  }
}

onEachBackend(() => {
  const check = (property, numRuns) => fc.assert(property, { seed: 12, numRuns });

  test('every length to 70 and around each change of method, in any container', () => {
    for (const length of [...range(71).slice(1), 95, 96, 127, 128, 129, 255, 256, 257, 1024, 1025]) {
      const pairs = fc.property(fc.constant(length), side, side, expectOneAnswer);
      fc.assert(pairs, { seed: length, numRuns: 4 });
    }
  });

  test('flat arrays of any length to 8,192', () => {
    const flat = side.map((each) => ({ ...each, holder: 'flat' }));
    const length = fc.oneof(
      { arbitrary: fc.integer({ min: 1, max: 300 }), weight: 20 },
      fc.integer({ min: 301, max: 8192 }),
    );
    check(fc.property(length, flat, flat, expectOneAnswer), 120);
  });

  test('numbers whose squares leave the safe range', () => {
    const scale = fc.constantFrom(1e-13, 1e-25, 1e-80, 1e-140, 1e-170, 1e25, 1e80, 1e140, 1e170);
    check(fc.property(fc.integer({ min: 1, max: 140 }), side, side, scale, expectOneAnswer), 60);
  });

  test.each([Array, Float32Array])('long vectors, either or both sparse, of %o', (Type) => {
    const [a, b] = [1, 2].map((seed) => ({ Type, holder: 'sparse column', seed }));
    expectOneAnswer(1024, a, b);
    expectOneAnswer(3000, a, b);
    expectOneAnswer(8192, a, { ...b, holder: 'strided' });
  });
});

test('keepDims does not change the answer', () => {
  const [x, y] = [1, 2].map((seed) => Array.from(randomNumbers(50, seed)));
  for (const descriptor of DESCRIPTORS) {
    expect(distance(x, y, descriptor, { keepDims: true })).toEqual([distance(x, y, descriptor)]);
  }
});
