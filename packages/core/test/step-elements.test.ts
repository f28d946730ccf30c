import { expect, test } from 'vitest';
import { accumulator, defineDistance, distance, registerAdapter } from '../dist/index.js';

// Counts the unequal pairs, and adds 100 for each that came in its own types.
const Unequal = defineDistance({
  name: 'Unequal',
  start: () => 0,
  stepBlock: (count, x, y) => count + x.filter((value, i) => value !== y[i]).length,
  stepElements: (count, x, y) => count + 100 + Number(x !== y),
  merge: (a, b) => a + b,
  finish: (count) => count,
});

// These round to one double.
const [big, next] = [2n ** 70n, 2n ** 70n + 1n];

test('plain numbers go to stepBlock', () => {
  expect(distance(Int8Array.of(1, 2), [1, 3], Unequal)).toBe(1);
});

test('other elements go to stepElements unrounded, on every path', () => {
  expect(distance([big, big], [big, next], Unequal)).toBe(201);
  expect(distance(new Set([big]), [next], Unequal)).toBe(101);
  expect(accumulator(Unequal).add([big], [next]).value()).toBe(101);
  expect(
    distance(
      [
        [big, big],
        [big, next],
      ],
      [big, big],
      Unequal,
      { axis: 0 },
    ),
  ).toEqual([200, 201]);
});

test('sparse input sends each stored pair to the step for its type', () => {
  registerAdapter({
    name: 'two stored entries',
    is: (value) => 'stored' in value,
    view: ({ stored }) => ({
      layout: 'sparse',
      shape: [9, 1],
      values: stored,
      rowIndices: [2, 5],
      columnStarts: [0, 2],
    }),
  });
  expect(distance({ stored: [big, 1] }, { stored: [next, 2] }, Unequal)).toBe(102);
});
