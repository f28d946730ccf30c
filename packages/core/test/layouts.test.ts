// Inputs long enough for the kernels and tiles, in every layout, against plain loops over nested arrays.
import {
  defineDistance,
  distance,
  Euclidean,
  KNorm,
  norm,
  normalize,
  normalized,
  Sum,
  Sup,
  tensor,
  Weighted,
} from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';

// Eighths are exact in float32, and so are the sums that the references take of them and of their squares.
const matrixOf = ([height, width], seed: number) =>
  Array.from({ length: height }, (_, i) =>
    Array.from({ length: width }, (_, j) =>
      i === 2 || j === 2 ? 0 : (((i * 31 + j * 17 + i * j + seed) % 23) - 11) / 8,
    ),
  );
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const shapeOf = (rows) => [rows.length, rows[0].length];
const slicesOf = (rows, axis) => (axis === 1 ? rows : transposed(rows));

const LAYOUTS = {
  nested: (rows) => rows.map((row) => [...row]),
  'typed rows': (rows) => rows.map((row) => Float32Array.from(row)),
  float64: (rows) => tensor(Float64Array.from(rows.flat()), shapeOf(rows)),
  float32: (rows) => tensor(Float32Array.from(rows.flat()), shapeOf(rows)),
  'column-major': (rows) =>
    tensor(Float64Array.from(transposed(rows).flat()), shapeOf(rows), { strides: [1, rows.length] }),
  'reversed and padded': (rows) => {
    const data = Float32Array.from(rows.flatMap((row) => [...row, NaN]).reverse());
    return tensor(data, shapeOf(rows), { strides: [-rows[0].length - 1, -1], offset: data.length - 1 });
  },
};
const SHAPES = [
  [2801, 3],
  [70, 131],
  [3, 8300],
];

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const length = (values) => Math.sqrt(total(values.map((value) => value * value)));
const NORMS = [
  [Euclidean, length],
  [Sum, (values) => total(values.map(Math.abs))],
  [Sup, (values) => Math.max(...values.map(Math.abs))],
  [KNorm(2), (values) => total([...Float64Array.from(values, Math.abs).sort().slice(-2)])],
];
const Product = defineDistance({
  name: 'Product',
  start: () => 0,
  step: (sum, x, y) => sum + x * (y + 1),
  merge: (a, b) => a + b,
  finish: (sum) => sum,
});

function expectClose(actual, expected, tolerance = 1e-15) {
  const values = operandOf(actual).toTensor().data;
  const wrong = expected.findIndex((value, i) => !(Math.abs(values[i] - value) <= tolerance * Math.abs(value)));
  expect([values.length, wrong, values[wrong]]).toEqual([expected.length, -1, expected[wrong]]);
}

onEachBackend(() => {
  test.each(Object.keys(LAYOUTS))('norms and normalising along each axis: %s', (layout) => {
    for (const [k, rows] of SHAPES.map((shape) => matrixOf(shape, 1)).entries()) {
      for (const axis of [0, 1]) {
        const [descriptor, reference] = NORMS[(k + axis) % NORMS.length];
        const norms = slicesOf(rows, axis).map(reference);
        const x = LAYOUTS[layout](rows);
        expectClose(norm(x, descriptor, { axis }), norms);
        const quotients = rows.flatMap((row, i) => row.map((value, j) => value / (norms[axis ? i : j] || 1)));
        expectClose(normalized(x, descriptor, { axis }), quotients, 1e-7);
        expectClose(normalize(x, descriptor, { axis }), quotients, 1e-7);
      }
    }
  });

  test.each(Object.keys(LAYOUTS))('distances, whole and along each axis: %s', (layout) => {
    for (const [k, shape] of SHAPES.entries()) {
      const [rows, others] = [matrixOf(shape, 1), matrixOf(shape, 5)];
      const [x, y] = [LAYOUTS[layout](rows), Object.values(LAYOUTS)[k + 2](others)];
      const gaps = (a, b) => a.map((value, i) => value - b[i]);
      expectClose(distance(x, y), [length(gaps(rows.flat(), others.flat()))]);
      for (const axis of [0, 1]) {
        const [own, theirs] = [slicesOf(rows, axis), slicesOf(others, axis)];
        const weights = theirs[0].map((value) => value + 2);
        for (const [descriptor, reference] of [
          [Euclidean, (a, b) => length(gaps(a, b))],
          [Product, (a, b) => total(a.map((value, i) => value * (b[i] + 1)))],
          [Weighted(Sum, weights), (a, b) => total(gaps(a, b).map((gap, i) => Math.abs(gap * weights[i])))],
        ]) {
          const [paired, toOne] = [(a, i) => reference(a, theirs[i]), (a) => reference(a, theirs[1])];
          expectClose(distance(x, y, descriptor, { axis }), own.map(paired));
          expectClose(distance(x, Float32Array.from(theirs[1]), descriptor, { axis }), own.map(toOne));
        }
      }
    }
  });

  test.each(SHAPES)('complex numbers of shape [%d, %d]', (...shape) => {
    // Each is a real times 3 + 4i, so its magnitude is exact.
    const rows = matrixOf(shape, 1);
    const reals = rows.flat();
    const data = new Float64Array(2 * reals.length).map((_, k) => (3 + (k % 2)) * reals[k >> 1]);
    const make = () => tensor(data.slice(), shape, { complex: true });
    for (const [k, [descriptor, reference]] of NORMS.entries()) {
      expectClose(norm(make(), descriptor), [5 * reference(reals)]);
      const axis = (k + shape[0]) % 2;
      const norms = slicesOf(rows, axis).map((slice) => 5 * reference(slice));
      expectClose(norm(make(), descriptor, { axis }), norms);
      const sliceOf = (position) => (axis ? Math.floor(position / shape[1]) : position % shape[1]);
      const parts = data.map((part, at) => part / (norms[sliceOf(at >> 1)] || 1));
      for (const scale of [normalize, normalized]) expectClose(scale(make(), descriptor, { axis }).data, parts);
    }
  });

  test('complex rows against a real vector', () => {
    const x = tensor(new Float64Array(400).fill(4), [2, 100], { complex: true });
    expectClose(distance(x, Array(100).fill(1), Sum, { axis: 1 }), [500, 500]);
  });

  test('short rows and complex magnitudes keep their range among ordinary ones', () => {
    const scales = Array.from({ length: 300 }, (_, i) => [1, 2 ** -700, 0, 2 ** 700, 2 ** -520][i % 5]);
    const data = Float64Array.from(scales.flatMap((scale) => [3 * scale, 4 * scale]));
    const lengths = scales.map((scale) => 5 * scale);
    expectClose(norm(tensor(data, [300, 2]), Euclidean, { axis: 1 }), lengths);
    expectClose(norm(tensor(data, [150, 2], { complex: true }), Sup, { axis: [] }), lengths);
    expectClose(norm(tensor(data, [300], { complex: true }), Sum), [60 * 5 * 2 ** 700]);
  });

  test('a weight brings back a long difference that overflows', () => {
    for (const count of [256, 16384]) {
      const x = new Float64Array(count).fill(2 ** 1023);
      const weighted = Weighted(Sum, new Float64Array(count).fill(2 ** -30));
      expect(
        distance(
          x,
          x.map((value) => -value),
          weighted,
        ),
      ).toBe(count * 2 ** 994);
    }
  });
});

test('typed rows that are views of the same memory are divided once', () => {
  const data = new Float64Array(64).fill(2);
  normalize([data.subarray(0), data.subarray(0)], Euclidean, { axis: 1 });
  expect([...data]).toEqual(Array(64).fill(1 / 8));
});

test('a bigint in the last row leaves the first as it was', () => {
  const rows = [...matrixOf([3000, 3], 1), [1, 2, 3n]];
  expect(() => normalize(rows, Euclidean, { axis: 1 })).toThrow(/holds/);
  expect(rows[0]).toEqual(matrixOf([1, 3], 1)[0]);
});
