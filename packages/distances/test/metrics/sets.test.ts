import { runInNewContext } from 'node:vm';
import { accumulator, distance } from '@normkit/core';
import { expect, test } from 'vitest';
import { expectCode } from '../../../../tests/support/expect.js';
import { Dice, Jaccard, Manhattan, RogersTanimoto, RussellRao, SokalSneath, Yule } from '../../dist/index.js';

const set = (...members) => new Set(members);
const under = (a, b) => [Jaccard, Dice, SokalSneath].map((metric) => distance(a, b, metric));

test('two Sets are measured by their members', () => {
  expect(under(set(1, 2, 3), set(3, 4))).toEqual([3 / 4, 3 / 5, 6 / 7]);
  expect(under(set(1, 2, 3), set(4, 5, 6))).toEqual([1, 1, 1]);
  expect(under(set(1, 2, 3), set(3, 2, 1))).toEqual([0, 0, 0]);
  expect(under(set(), set())).toEqual([0, NaN, NaN]);
});

test('members may be anything, and a Set may come from another realm', () => {
  const shared = {};
  expect(under(set('a', 0, NaN, shared), set(shared, NaN, null, '0'))).toEqual([4 / 6, 4 / 8, 8 / 10]);
  expect(distance(runInNewContext('new Set([1, 2, 3])'), set(3, 4), Jaccard)).toBe(0.75);
});

test('a metric that needs a universe refuses Sets', () => {
  for (const metric of [RogersTanimoto, RussellRao, Yule]) {
    expectCode(() => distance(set(1, 2), set(2, 3), metric), 'UNSUPPORTED_VALUE', metric.name, 'neither');
  }
});

test('a set metric never reads a Set position by position', () => {
  for (const call of [
    () => distance(set(1, 2), [2, 3], Jaccard),
    () => distance([2, 3], set(1, 2), Dice),
    () => distance(set(1, 2), set(2, 3), Jaccard, { axis: 0 }),
    () => distance([set(1, 2)], [2, 3], Jaccard, { axis: 1 }),
    () => accumulator(Jaccard).add(set(1, 2), set(2, 3)),
  ]) {
    expectCode(call, 'UNSUPPORTED_VALUE', 'another Set');
  }
});

test('to any other metric, a Set is a list of numbers', () => {
  expect(distance(set(1, 2), set(5, 3), Manhattan)).toBe(5);
});
