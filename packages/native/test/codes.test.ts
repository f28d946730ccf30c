import { expect, test } from 'vitest';
import { testGuards } from './guards.js';
import { onNative, rawAddon } from './support.js';

/** Two rows of three codes, and two queries. */
const scan = (Type) => () => [
  new Type(6),
  new Float32Array(6),
  new Int16Array(64),
  new Float32Array(8),
  new Int32Array(12),
];

onNative(() => {
  testGuards('codes', { scanSigned: scan(Int8Array), scanUnsigned: scan(Uint8Array) });

  test.each([
    [16385, 1],
    [32, 257],
    [16384, 5],
  ])('a width of %i with %i queries, which the stack has no room for, is refused', (width, count) => {
    const queries = [new Int16Array(32 * Math.ceil(width / 32) * count), new Float32Array(4 * count)];
    const words = [new Int8Array(width), new Float32Array(3), ...queries, new Int32Array(3 * count)];
    expect(() => rawAddon('codes').scanSigned(...words)).toThrow(RangeError);
  });
});
