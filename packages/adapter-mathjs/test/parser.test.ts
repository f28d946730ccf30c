import { normFunctions } from '@normkit/adapter-mathjs';
import { Sum } from '@normkit/core';
import { all, create } from 'mathjs';
import { describe, expect, it } from 'vitest';
import { expectClose, expectCode } from '../../../tests/support/expect.js';

function instance(config) {
  const math = create(all, config);
  math.import(normFunctions(math));
  return math;
}

describe.each([
  { number: 'number' },
  { number: 'BigNumber' },
  { number: 'Fraction' },
  { number: 'bigint' },
  { matrix: 'Array' },
])('under %o', (config) => {
  const math = instance(config);
  const evaluate = (text) => math.evaluate(text.replace('A', '[2, -3, 6; 1, 4, -8]')).valueOf();

  it.each([
    ['normOf([3, 4])', 5],
    ['normOf(A, Sum)', 24],
    ['normOf(A, "MaxRowSum")', 13],
    ['normOf([2, -1; -1, 2], Spectral)', 3],
    ['normOf([2, -1; -1, 2], Schatten(1)) + normOf([2, -1; -1, 2], KyFan(1))', 7],
    ['normOf([3, 4, 5], PNorm(3))', 6],
    ['normOf(A, KNorm(2))', 14],
    ['normOf(A, Mixed(Sup, Sum))', 14],
    ['normOf([1, 2], Weighted(Euclidean, [3, 2]))', 5],
    ['distanceOf([1, 1], [4, 5])', 5],
    ['normOf(A, Euclidean, { axis: 2 })', [7, 9]],
    ['normOf(A, Euclidean, { axis: -1, keepDims: true })', [[7], [9]]],
    ['normOf(A, MaxColumnSum, { axis: [2, 1] })', 13],
    ['distanceOf(A, [2, 1], Sup, { axis: 1 })', [0, 5, 9]],
    ['number(normalized([-8, 2], Sup))', [-1, 0.25]],
  ])('%s', (text, expected) => {
    expectClose(evaluate(text), expected, 1e-13);
  });
});

it("leaves mathjs's own functions as they are", () => {
  const math = create(all);
  const own = [math.norm, math.distance];
  math.import(normFunctions(math));
  expect([math.norm, math.distance]).toEqual(own);
  expect(math.evaluate('norm([1, -2; 3, 4], 1)')).toBe(6);
});

it('counts axes from 0 outside expressions', () => {
  const math = instance({});
  expect(math.normOf([[1, 2]], Sum, { axis: 1 })).toEqual([3]);
  expect(
    math
      .chain([[1, 2]])
      .normOf(math.Sum, { axis: 0 })
      .done(),
  ).toEqual([1, 2]);
});

it("computes exactly at the instance's precision", () => {
  const math = instance({ number: 'Fraction', precision: 5 });
  expect(math.evaluate('exactNorm([1/2, 1/3], Sum)').toFraction()).toBe('5/6');
  expect(String(math.evaluate('exactNorm([1, 1])'))).toBe('1.4142');
  expect(String(math.evaluate('exactDistance([1 m, 1 m], [4 m, 5 m])'))).toBe('5 m');
});

it('explains mistakes in the terms of an expression', () => {
  const math = instance({});
  for (const axis of [0, 2]) {
    expectCode(() => math.evaluate(`normOf([1, 2], Sum, { axis: ${axis} })`), 'BAD_AXIS', `: ${axis}.`, 'from 1');
  }
  expectCode(() => math.evaluate('normOf([1], "fro")'), 'BAD_DESCRIPTOR', 'fro', 'Frobenius');
  expectCode(() => math.evaluate('normOf([1], Sum, 1)'), 'BAD_OPTION');
  expectCode(() => math.evaluate('normOf([1], Sum, { dim: 1 })'), 'BAD_OPTION', 'dim');
  expectCode(() => math.evaluate('distanceOf([1])'), 'UNSUPPORTED_VALUE');
});

it('serves as the callback of map, which adds an index and the collection', () => {
  const math = instance({});
  for (const name of ['normOf', 'exactNorm']) expect(math.evaluate(`map([3, -4], ${name})`).toArray()).toEqual([3, 4]);
  expect(math.evaluate('map(sparse([3, -4]), normOf)').toArray()).toEqual([[3], [4]]);
  expect(math.map([[3], [-4]], math.normOf)).toEqual([[3], [4]]);
  expectCode(() => math.evaluate('normOf([3, -4], [1])'), 'BAD_DESCRIPTOR');
});
