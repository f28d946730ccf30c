// The shortcuts answer as the general path would, and leave whatever is wrong for it to refuse.
import {
  defineDistance,
  defineNorm,
  distance,
  Euclidean,
  KNorm,
  MaxColumnSum,
  MaxRowSum,
  norm,
  normalize,
  Sum,
  Sup,
  tensor,
} from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../tests/support/expect.js';
import { LAYOUTS, randomNumbers, range } from './support.js';

const codeOf = (call) => {
  try {
    return call();
  } catch (error) {
    return error.code;
  }
};

const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);
const BY_HAND = [
  [Euclidean, (values) => Math.sqrt(sumOf(values.map((value) => value * value)))],
  [Sum, (values) => sumOf(values.map(Math.abs))],
  [Sup, (values) => Math.max(...values.map(Math.abs))],
  [
    KNorm(2),
    (values) =>
      sumOf(
        values
          .map(Math.abs)
          .sort((a, b) => b - a)
          .slice(0, 2),
      ),
  ],
];

/** Small integers, whose sums are exact in any order. */
const matrixOf = (height, width, seed) =>
  range(height).map((i) => Array.from(randomNumbers(width, 100 * seed + i), (value) => Math.round(9 * value) + 0));
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const minus = (rows, other) => rows.map((row, i) => row.map((value, j) => value - other[i][j]));

describe('plain arrays', () => {
  const impostors = ['1', null, undefined, [1], { valueOf: () => 1 }, () => 1, Symbol('1')];

  test.each([3, 16, 37, 300])('nothing passes for a number at any place among %d', (length) => {
    const good = range(length).map((i) => i + 0.5);
    for (const at of [0, 1, 2, 7, 12, 31, length - 1].filter((each) => each < length)) {
      const holed = [...good];
      delete holed[at];
      for (const bad of [holed, ...impostors.map((impostor) => good.with(at, impostor))]) {
        const calls = [
          () => norm(bad),
          () => normalize(bad),
          () => distance(bad, good, Sup),
          () => distance(good, bad),
          () => distance(bad, Float32Array.from(good), Sum),
          () => distance([good, good], [good, bad]),
        ];
        for (const call of calls) expect(['BAD_ELEMENT', 'RAGGED', 'SHAPE_MISMATCH']).toContain(codeOf(call));
      }
    }
  });

  test('booleans, big integers and NaN among many numbers keep their meaning', () => {
    const zeros = new Array(40).fill(0);
    expect(distance(zeros.with(5, true), zeros)).toBe(1);
    expect(distance(zeros.with(5, 2n ** 80n + 3n), zeros.with(5, 2n ** 80n))).toBe(3);
    expect([norm(zeros.with(5, NaN)), distance(zeros.with(5, NaN), zeros, Sup)]).toEqual([NaN, NaN]);
  });

  test('a frozen one is not normalized', () => {
    expect(codeOf(() => normalize(Object.freeze([3, 4])))).toBe('NOT_WRITABLE');
  });

  test('long rows are read in place without drift', () => {
    const [a, b] = [0.1, 0.7].map((value) => range(2000).map(() => new Array(100).fill(value)));
    expectClose(distance(a, b, Sum), 200_000 * (0.7 - 0.1), 2e-15);
    expectClose(distance(a.flat(), Float64Array.from(b.flat()), Sum), 200_000 * (0.7 - 0.1), 2e-15);
  });
});

describe.each(Object.entries(LAYOUTS))('small matrices, %s', (_, lay) => {
  test.each([
    [3, 3],
    [4, 4],
    [2, 7],
    [1, 5],
    [5, 1],
    [30, 34],
    [25, 50],
  ])('%d×%d', (height, width) => {
    const [a, b] = [matrixOf(height, width, 1), matrixOf(height, width, 2)];
    const listed = (result) => Array.from(result.data ?? result);
    for (const [descriptor, byHand] of BY_HAND) {
      expect(norm(lay(a), descriptor)).toBe(byHand(a.flat()));
      expect(distance(lay(a), b, descriptor)).toBe(byHand(minus(a, b).flat()));
      for (const [axis, slices] of [
        [1, (rows) => rows],
        [0, transposed],
      ]) {
        expect(listed(norm(lay(a), descriptor, { axis }))).toEqual(slices(a).map(byHand));
        expect(listed(distance(lay(a), lay(b), descriptor, { axis }))).toEqual(slices(minus(a, b)).map(byHand));
        const [vector] = slices(b);
        const gaps = slices(a).map((slice) => minus([slice], [vector])[0]);
        expect(listed(distance(lay(a), vector, descriptor, { axis: axis - 2 }))).toEqual(gaps.map(byHand));
      }
    }
    const largestSum = (rows) => Math.max(...rows.map(BY_HAND[1][1]));
    expect([norm(lay(a), MaxRowSum), distance(lay(a), lay(b), MaxColumnSum)]).toEqual([
      largestSum(a),
      largestSum(transposed(minus(a, b))),
    ]);
  });
});

test('shapes that differ are refused, though they hold as many elements', () => {
  const data = Float64Array.from(range(6));
  const calls = [
    () => distance(tensor(data, [2, 3]), tensor(data, [3, 2])),
    () => distance(tensor(data, [2, 3]), data),
    () => distance(tensor(data, [1, 6]), tensor(data, [6, 1])),
    () => distance(tensor(data, [2, 3]), [1, 2], Sum, { axis: 1 }),
  ];
  expect(calls.map(codeOf)).toEqual(calls.map(() => 'SHAPE_MISMATCH'));
  const ragged = [[1, 2], [3], [4, 5, 6]];
  expect([ragged, ragged.map((row) => Float64Array.from(row))].map((rows) => codeOf(() => norm(rows)))).toEqual([
    'RAGGED',
    'RAGGED',
  ]);
});

describe('custom steps', () => {
  const sums = { start: () => 0, merge: (a, b) => a + b, finish: (sum) => sum };

  test('each keeps its own step after much use, when there are more of them than loops', () => {
    const ones = new Float64Array(15_000).fill(1);
    const norms = range(24).map((k) =>
      defineNorm({ name: `Times${k}`, ...sums, step: new Function('s', 'm', `return s + ${k} * m`) }),
    );
    for (let round = 0; round < 3; round++) {
      expect(norms.map((each) => norm(ones, each) + distance([1, 5], [2, 2], each))).toEqual(
        range(24).map((k) => 15_004 * k),
      );
    }
  });

  test('a step may itself measure vectors of the same length', () => {
    const Inner = defineDistance({ name: 'Inner', ...sums, step: (sum, x, y) => sum + x * y });
    const Outer = defineDistance({
      name: 'Outer',
      ...sums,
      step: (sum, x, y) => sum + distance([x, 1], [y, 1], Inner) + norm([[x], [0]], Sup),
    });
    for (let round = 0; round < 2; round++) {
      expect([distance([2, 3], [5, 7], Outer), distance([[2, 3]], [5, 7], Outer)]).toEqual([38, 38]);
    }
  });
});
