import {
  distance,
  Euclidean,
  KNorm,
  MaxColumnSum,
  MaxRowSum,
  Mixed,
  norm,
  PNorm,
  Sum,
  Sup,
  Weighted,
} from '@normkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose } from '../../../tests/support/expect.js';
import { doubles, LAYOUTS } from './support.js';

const NORMS = [
  Euclidean,
  Sum,
  Sup,
  PNorm(3),
  PNorm(1.7),
  KNorm(3),
  MaxColumnSum,
  MaxRowSum,
  Mixed(Euclidean, Sum),
  Weighted(Sum, 3),
];

const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const entries = fc.oneof(fc.constant(0), doubles(40));
const twoMatrices = fc
  .tuple(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 12 }))
  .chain(([height, width]) => listOf(listOf(listOf(entries, width), height), 2));
const layouts = fc.constantFrom(...Object.keys(LAYOUTS));
const combine = (a, b, f) => a.map((row, i) => row.map((x, j) => f(x, b[i][j])));

onEachBackend(() => {
  describe.each(NORMS.map((each) => [String(each), each]))('%s', (_, descriptor) => {
    test('is zero for zero alone, and obeys the triangle inequality', () => {
      fc.assert(
        fc.property(twoMatrices, ([a, b]) => {
          expect(Math.sign(norm(a, descriptor))).toBe(a.flat().some(Boolean) ? 1 : 0);
          const bound = norm(a, descriptor) + norm(b, descriptor);
          expect(
            norm(
              combine(a, b, (x, y) => x + y),
              descriptor,
            ),
          ).toBeLessThanOrEqual(bound * (1 + 1e-14));
        }),
      );
    });

    test('is homogeneous at any scale', () => {
      fc.assert(
        fc.property(twoMatrices, fc.integer({ min: -950, max: 950 }), ([a], exponent) => {
          const scaled = a.map((row) => row.map((x) => -x * 2 ** exponent));
          expectClose(norm(scaled, descriptor), 2 ** exponent * norm(a, descriptor), 1e-14);
        }),
      );
    });

    test('induces the same distance between any two layouts', () => {
      fc.assert(
        fc.property(twoMatrices, layouts, layouts, ([a, b], first, second) => {
          const expected = norm(
            combine(a, b, (x, y) => x - y),
            descriptor,
          );
          expectClose(distance(LAYOUTS[first](a), LAYOUTS[second](b), descriptor), expected, 1e-14);
          expect(distance(LAYOUTS[first](a), LAYOUTS[second](a), descriptor)).toBe(0);
        }),
      );
    });
  });
});
