import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  Abs,
  accumulator,
  defineDistance,
  defineNorm,
  distance,
  Euclidean,
  implement,
  NormkitError,
  norm,
  normalized,
  registerAdapter,
  registerElement,
  Sum,
  Sup,
  toNested,
} from '@normkit/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { LAYOUTS, range, Viewed } from './support.js';

const sums = { start: () => 0, merge: (a, b) => a + b, finish: (sum) => sum };

// It counts zeros, so sparse input must not skip them.
const Mean = defineNorm({
  name: 'Mean',
  start: () => [0, 0],
  step: ([sum, count], x) => [sum + x, count + 1],
  merge: (a, b) => [a[0] + b[0], a[1] + b[1]],
  finish: ([sum, count]) => sum / count,
});
const Corner = defineNorm({ name: 'Corner', domain: 'matrix', measure: (x) => Math.abs(x.get(x.shape[0] - 1, 0)) });
const Excess = defineDistance({ name: 'Excess', ...sums, step: (sum, x, y) => sum + Math.max(x - y, 0) });

describe.each(Object.entries(LAYOUTS))('on %s', (_, hold) => {
  const [a, b] = [
    hold([
      [0, -6, 0],
      [2, 0, 4],
    ]),
    hold([
      [0, 0, 0],
      [-4, 0, 4],
    ]),
  ];

  test('a reduction works whole, along axes, as a distance, in normalized and in an accumulator', () => {
    expect([norm(a, Mean), distance(a, b, Mean), accumulator(Mean).add(a).add([9]).value()]).toEqual([2, 2, 3]);
    expect([0, 1].map((axis) => toNested(norm(a, Mean, { axis })))).toEqual([
      [1, 3, 2],
      [2, 2],
    ]);
    expect(toNested(normalized(a, Mean))).toEqual([
      [0, -3, 0],
      [1, 0, 2],
    ]);
  });

  test('a function of the whole view sees the axes in the order given', () => {
    expect([norm(a, Corner), distance(a, b, Corner), norm(b, Corner, { axis: [1, 0] })]).toEqual([2, 6, 0]);
  });

  test('a distance sees signed pairs in order', () => {
    expect([
      distance(
        a,
        [
          [0, 0, 0],
          [0, 0, 0],
        ],
        Excess,
      ),
      distance(b, a, Excess),
    ]).toEqual([6, 6]);
    expect(toNested(distance(a, b, Excess, { axis: 0 }))).toEqual([6, 0, 0]);
    expect(toNested(distance(a, [1, -7, 1], Excess, { axis: 1 }))).toEqual([1, 11]);
  });
});

test('a callback may itself call norm', () => {
  const inner = range(100).fill(1);
  const Nested = defineNorm({ name: 'Nested', ...sums, step: (sum, x) => sum + x * norm(inner) });
  expect(norm(range(9000).fill(2), Nested)).toBe(180_000);
  expect(norm(new Viewed({ layout: 'getter', shape: [100], get: () => norm([inner, inner], Sum) }), Sum)).toBe(20_000);
});

test('a registered element works in any container', () => {
  class Point {
    constructor(
      readonly x: number,
      readonly y: number,
    ) {}
  }
  registerElement({
    name: 'Point',
    is: (value) => value instanceof Point,
    magnitude: ({ x, y }) => Math.abs(x) + Math.abs(y),
    difference: (a, b) => new Point(a.x - b.x, a.y - b.y),
  });
  expect(norm(new Set([new Point(1, 2), new Point(-2, 2)]))).toBe(5);
  expect(distance([[new Point(1, 2)]], [[new Point(4, 0)]])).toBe(5);
  expectCode(() => distance([new Point(1, 2)], [3]), 'BAD_ELEMENT', 'subtracted');
  expectCode(() => normalized([new Point(1, 2)]), 'BAD_ELEMENT', 'divide');
});

test('implement supplies one descriptor for one type, until it is undone', () => {
  const is = (value) => value instanceof Date;
  const undo = implement(Sup, { is, norm: (date) => date.getTime(), distance: (a, b) => Math.abs(a - b) });
  expect([norm(new Date(7), Sup), distance(new Date(7), new Date(9), Sup)]).toEqual([7, 2]);
  expectCode(() => norm(new Date(7)), 'UNSUPPORTED_VALUE');
  undo();
  expectCode(() => norm(new Date(7), Sup), 'UNSUPPORTED_VALUE');
  onTestFinished(implement(Abs, { is, norm: (date) => date.getTime() }));
  expect(norm([new Date(3), new Date(4)])).toBe(5);
});

test('implement overrides even the tiny path', () => {
  onTestFinished(implement(Euclidean, { is: (value) => value instanceof Float32Array, norm: () => 42 }));
  expect([norm(Float32Array.of(3, 4)), norm(Float64Array.of(3, 4))]).toEqual([42, 5]);
});

test('faulty definitions are refused', () => {
  expectCode(
    () => defineNorm({ name: 'Typo', ...sums, step: Math.max, ignoreZeros: true }),
    'BAD_OPTION',
    'ignoreZeros',
  );
  expectCode(() => norm([1, 2], defineNorm({ name: 'Mute', ...sums, step() {} })), 'BAD_DEFINITION', 'return');
  expectCode(() => defineNorm({ name: 'Half', start: () => 0 }), 'BAD_DEFINITION', "'step'");
  expectCode(() => defineNorm({ measure: () => 0 }), 'BAD_DEFINITION', "'name'");
  expectCode(() => registerAdapter({ name: 'Half', is: () => false }), 'BAD_DEFINITION', "'view'");
  expectCode(() => norm([1], defineNorm({ name: 'Text', measure: () => '1' })), 'BAD_DEFINITION', 'Text');
});

test('two installed copies of the core share adapters, descriptors and errors', () => {
  const folder = mkdtempSync(fileURLToPath(new URL('../node_modules/.copy-', import.meta.url)));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const part of ['dist', 'package.json'])
    cpSync(new URL(`../${part}`, import.meta.url), join(folder, part), { recursive: true });
  const other = createRequire(import.meta.url)(join(folder, 'dist/index.js'));
  expect(other.norm).not.toBe(norm);
  const x = LAYOUTS.sparse([[3, 0, -6]]);
  expect([other.norm(x, Mean), norm(x, other.Sum), other.distance(x, [3, 0, 0], Sup)]).toEqual([3, 9, 6]);
  expect(() => other.norm('x')).toThrow(NormkitError);
});
