// Input of a megabyte or more is read from several places at once.
import { powerSum, rowPowerSums } from '@normkit/kernels';
import { describe, expect, test } from 'vitest';
import { onNative, randomIntegers, randomNumbers, rawAddon, TYPES } from './support.js';

onNative(() => {
  describe.each(TYPES)('%o', (Type) => {
    const megabyte = 2 ** 20 / Type.BYTES_PER_ELEMENT;
    const integers = Type.from(randomIntegers(megabyte + 300, 1));
    const reals = Type.from(randomNumbers(2 * megabyte + 2, 2));

    test.each([-1, 0, 1, 255, 257])('a vector of a megabyte and %d elements has each taken in once', (extra) => {
      const x = integers.slice(0, megabyte + extra);
      for (const p of [1, 2, 3]) expect(powerSum(p, x)).toBe(x.reduce((sum, value) => sum + Math.abs(value) ** p, 0));
      for (let eighth = 0; eighth <= 8; eighth++) {
        const at = Math.floor(((x.length - 1) * eighth) / 8);
        expect([powerSum(Infinity, x.with(at, -50)), powerSum(Infinity, x.with(at, NaN))]).toEqual([50, NaN]);
      }
    });

    test.each([35, 777, 2051, 100_001, megabyte + 1])('each row of %d gets the sum that it would alone', (width) => {
      const out = new Float64Array(Math.floor(reals.length / width));
      const x = reals.slice(0, out.length * width);
      // The addon's own, since powerSum leaves a short vector to WebAssembly.
      const alone = rawAddon()[`powerSum${8 * Type.BYTES_PER_ELEMENT}`];
      for (const p of [1, 2, Infinity]) {
        rowPowerSums(p, x, out);
        expect(out).toEqual(out.map((_, row) => alone(p, x.subarray(row * width, (row + 1) * width))));
      }
    });
  });
});
