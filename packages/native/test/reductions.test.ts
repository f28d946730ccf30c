import { columnPowerSums, powerSum, rowPowerSums } from '@normkit/kernels';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../tests/support/expect.js';
import { exactSum, onNative, randomIntegers, randomNumbers, range, rawAddon, TYPES } from './support.js';

const POWERS = [1, 2, 3, 4, 5, 2.5, Infinity];
// Every tail of every vector width, and both sides of the block boundaries.
const LENGTHS = [...range(70, 127), 255, 256, 257, 511, 512, 513, 1023, 1100];

function expected(p: number, values: number[]): number {
  const sizes = values.map(Math.abs);
  return p === Infinity ? Math.max(...sizes) : exactSum(sizes.map((size) => size ** p));
}

onNative(() => {
  describe.each(TYPES)('%o', (Type) => {
    test.each(POWERS)('powerSum takes in each element once, for p = %d', (p) => {
      for (const length of LENGTHS) {
        const [x, y] = [randomIntegers(length, 1), randomIntegers(length, 2)];
        expectClose(powerSum(p, Type.from(x)), expected(p, x));
        const difference = x.map((value, i) => value - y[i]);
        expectClose(powerSum(p, Type.from(x), Type.from(y)), expected(p, difference));
      }
    });

    test('powerSum reads only its view, wherever that starts', () => {
      const values = randomNumbers(700, 3);
      const whole = powerSum(2, Type.from(values));
      for (const offset of range(17)) {
        const buffer = new Type(740).fill(NaN);
        buffer.set(values, offset);
        expect(powerSum(2, buffer.subarray(offset, offset + 700))).toBe(whole);
      }
    });

    test.each(POWERS)('a NaN anywhere gives NaN, for p = %d', (p) => {
      for (const at of range(203)) {
        const x = new Type(203).fill(at % 2 ? 1 : Infinity);
        x[at] = NaN;
        expect(powerSum(p, x)).toBeNaN();
      }
    });

    test.each([1, 2, 3])('sums do not drift with the length, for p = %d', (p) => {
      const tolerance = Type === Float64Array ? 1e-15 : 5e-7;
      const x = new Type(600_000).fill(0.1);
      expectClose(powerSum(p, x), 600_000 * x[0] ** p, tolerance);
      for (const width of [3, 100]) {
        const columns = new Float64Array(width);
        columnPowerSums(p, x, columns);
        expectClose(columns, Array(width).fill((600_000 / width) * x[0] ** p), tolerance);
      }
    });

    test.each(POWERS)('rows and columns of every shape, for p = %d', (p) => {
      const shapes = [...range(18, 1).map((width) => [259 + width, width]), [1, 40], [9, 64], [17, 75], [3, 2100]];
      for (const [height, width] of [...shapes, [257, 63]]) {
        const x = randomIntegers(height * width, width);
        const [rows, columns] = [new Float64Array(height), new Float64Array(width)];
        rowPowerSums(p, Type.from(x), rows);
        columnPowerSums(p, Type.from(x), columns);
        const row = (i) => x.slice(i * width, (i + 1) * width);
        const column = (j) => range(height).map((i) => x[i * width + j]);
        expectClose(
          [rows, columns],
          [range(height).map((i) => expected(p, row(i))), range(width).map((j) => expected(p, column(j)))],
        );
      }
    });
  });

  test.each([1e-9, 0.01, 0.5, 1.0001, 1.5, Math.PI, 17, 64, 65, 400.5])(
    'each power agrees with Math.pow, for p = %d',
    (p) => {
      const x = new Float64Array(128);
      const span = Math.min(1020, 1000 / p);
      const sizes = randomNumbers(2000, 4).map((exponent) => 2 ** (span * exponent));
      for (const [i, size] of [...sizes, 1, ...(p < 0.9 ? [5e-324, 1e-310, Number.MAX_VALUE] : [])].entries()) {
        x.fill(0)[i % 128] = -size;
        expectClose(powerSum(p, x), size ** p, 5e-16 * Math.max(p, 1));
      }
    },
  );

  test('powers out of range are zero or infinite, never a made-up number', () => {
    for (const p of [2.5, 1e6, 2 ** 60]) {
      expect([1e-200, 1, 1e200, Infinity].map((value) => rawAddon().powerSum64(p, Float64Array.of(value)))).toEqual([
        0,
        1,
        Infinity,
        Infinity,
      ]);
    }
  });
});
