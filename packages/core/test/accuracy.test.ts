import { distance, Euclidean, KNorm, norm, PNorm, Sum, Sup, tensor } from '@normkit/core';
import { describe, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose } from '../../../tests/support/expect.js';
import fixtures from './fixtures/entrywise.json';
import { randomNumbers, range } from './support.js';

const TYPES = { float64: Float64Array, float32: Float32Array };

// Every tail of every vector width, then both sides of each run, block and tile boundary in either type.
const BOUNDARIES = [128, 256, 512, 1024, 2048, 4096, 8192, 12_288, 16_384];
const LENGTHS = [...range(72), ...BOUNDARIES.flatMap((length) => [length - 1, length, length + 1])];

const smallIntegers = (length, seed) => randomNumbers(length, seed).map((value) => Math.round(9 * value));
const total = (values, term) => values.reduce((sum, value) => sum + term(Math.abs(value)), 0);

/** Exact for small integers, up to the root. */
const BY_HAND = [
  [Sum, (x) => total(x, (m) => m)],
  [Euclidean, (x) => Math.sqrt(total(x, (m) => m * m))],
  [PNorm(3), (x) => Math.cbrt(total(x, (m) => m ** 3))],
  [PNorm(4), (x) => Math.sqrt(Math.sqrt(total(x, (m) => m ** 4)))],
  [Sup, (x) => x.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0)],
  [KNorm(1e6), (x) => total(x, (m) => m)],
].map(([descriptor, byHand]) => [String(descriptor), descriptor, byHand]);

/** 1e7 elements that repeat 1,009 numbers of 53 bits, whose power sums BigInt then gives exactly. */
function longVector(Type) {
  const cycle = Type.from(randomNumbers(1009, 7), (value) => 1.5 + value / 2);
  const x = new Type(1e7);
  for (let at = 0; at < x.length; at += 1009) x.set(cycle.subarray(0, x.length - at), at);
  const exactSum = (p: bigint) =>
    cycle.reduce((sum, value, i) => sum + BigInt(Math.ceil((1e7 - i) / 1009)) * BigInt(value * 2 ** 52) ** p, 0n);
  return { x, sum: (p) => Number(exactSum(BigInt(p))) / 2 ** (52 * p) };
}

onEachBackend(() => {
  test('p-norms agree with mpmath at every scale', () => {
    for (const [dtype, length, exponent, p, expected] of fixtures.powers) {
      const x = TYPES[dtype].from(randomNumbers(length, length), (value) => value * 2 ** exponent);
      const small = Number.isInteger(p) && p < 10;
      const tolerance = dtype === 'float32' ? 1e-6 : small ? 2e-15 : 1e-14 / Math.min(p, 1);
      const where = `${dtype}, length ${length}, scale 2^${exponent}, p = ${p}`;
      expectClose(norm(x, PNorm(p)), expected, tolerance, where);
      expectClose(distance(new Array(length).fill(0), x, PNorm(p)), expected, tolerance, where);
    }
  });

  describe.each(Object.entries(TYPES))('%s', (dtype, Type) => {
    test.each(BY_HAND)('%s takes in each element once, at every boundary', (_, descriptor, byHand) => {
      for (const length of LENGTHS) {
        const [x, y] = [smallIntegers(length, 1), smallIntegers(length, 2)];
        // The last element is the largest, and what follows it must not be read.
        x.fill(-20, -1);
        const guarded = Type.from([NaN, ...x, NaN]).subarray(1, -1);
        const difference = byHand(x.map((value, i) => value - y[i]));
        expectClose(norm(guarded, descriptor), byHand(x), 2e-15, `length ${length}`);
        expectClose(distance(guarded, Type.from(y), descriptor), difference, 2e-15, `length ${length}`);
        expectClose(distance([...x], Type.from(y), descriptor), difference, 2e-15, `length ${length}`);
      }
    });

    test.each(BY_HAND)('%s of rows and columns, at ragged tile edges', (_, descriptor, byHand) => {
      const shapes = [
        [1, 40],
        [67, 1],
        [4100, 3],
        [65, 17],
        [9, 513],
        [3, 4099],
        [2, 9000],
      ];
      for (const [height, width] of shapes) {
        const x = smallIntegers(height * width, 3);
        const rows = range(height).map((i) => Type.from(x.subarray(i * width, (i + 1) * width)));
        const expected = [range(width).map((j) => byHand(rows.map((row) => row[j]))), rows.map(byHand)];
        for (const matrix of [tensor(Type.from(x), [height, width]), rows]) {
          expectClose(
            [0, 1].map((axis) => norm(matrix, descriptor, { axis }).data),
            expected,
            2e-15,
            `${height}×${width}`,
          );
        }
      }
    });

    test('1e7 elements agree with exact arithmetic', () => {
      const { x, sum } = longVector(Type);
      const tolerance = dtype === 'float32' ? 1e-6 : 2e-15;
      expectClose(norm(x, Sum), sum(1), tolerance);
      expectClose(norm(x), Math.sqrt(sum(2)), tolerance);
      expectClose(norm(x, PNorm(3)), Math.cbrt(sum(3)), tolerance);
      expectClose(distance(x, tensor([0], [1e7], { strides: [0] })), Math.sqrt(sum(2)), tolerance);
    });

    test('long columns of one value do not drift', () => {
      const x = new Type(3e6).fill(0.1);
      const tolerance = dtype === 'float32' ? 1e-6 : 2e-15;
      expectClose(norm(tensor(x, [1e6, 3]), Euclidean, { axis: 0 }).data, Array(3).fill(1000 * x[0]), tolerance);
    });
  });

  test('blocks of very different scales are joined rightly', () => {
    for (const [first, second] of [
      [1e-200, 1e200],
      [1e200, 1e-200],
      [1e200, 1],
      [1e-200, 1e-190],
    ]) {
      const x = [...Array(10_000).fill(first), ...Array(10_000).fill(second)];
      expectClose(norm(x), 100 * Math.hypot(first, second));
    }
  });
});
