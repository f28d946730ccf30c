import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../tests/support/expect.js';
import { backend, powerSum, setBackend } from '../dist/index.js';
import { byteSum } from '../dist/internal.js';
import { cosine, cosineSums, differingBits, dot } from '../dist/pairs.js';

// Every tail of every vector width, and both sides of each block boundary.
const LENGTHS = [
  ...Array(140).keys(),
  ...[256, 512, 1024, 1536, 3072, 4096, 6144, 8192, 9216].flatMap((edge) => [edge - 1, edge, edge + 1]),
];

/** Small integers, whose sums of products every float type holds exactly. */
const integers = (length, step) => Array.from({ length }, (_, i) => (((i + 1) * step) % 19) - 9);
const sumOfProducts = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);

/** A copy of `values` that starts `offset` elements into a buffer full of `junk`. */
function amid(Type, values, offset, junk) {
  const buffer = new Type(values.length + 40).fill(junk);
  buffer.set(values, offset);
  return buffer.subarray(offset, offset + values.length);
}

/** Declares what the pair kernels must do on the selected backend. */
export function testPairKernels() {
  describe.each([Float64Array, Float32Array])('%o', (Type) => {
    test('each pair of elements is taken in once', () => {
      const sums = new Float64Array(3);
      for (const length of [...LENGTHS, ...LENGTHS.map((each) => each + 96)].toReversed()) {
        const [x, y] = [integers(length, 7), integers(length, 11)];
        const [xy, xx, yy] = [sumOfProducts(x, y), sumOfProducts(x, x), sumOfProducts(y, y)];
        const [a, b] = [Type.from(x), Type.from(y)];
        cosineSums(a, b, sums);
        expectClose([...sums, dot(a, b), cosine(a, b)], [xy, xx, yy, xy, xy / Math.sqrt(xx * yy)], 0, `at ${length}`);
      }
    });

    test('results do not depend on where the vectors lie', () => {
      const [x, y] = [Math.sin, Math.cos].map((wave) => Type.from({ length: 701 }, (_, i) => wave(i * i)));
      for (let offset = 0; offset < 17; offset++) {
        const [a, b] = [amid(Type, x, offset, NaN), amid(Type, y, (5 * offset) % 17, NaN)];
        expect([dot(a, b), cosine(a, b), cosine(a, x)]).toEqual([dot(x, y), cosine(x, y), 1]);
      }
    });

    test('sums do not drift with the length', () => {
      const [x, y] = [0.1, 0.7].map((value) => new Type(500_000).fill(value));
      const sums = new Float64Array(3);
      cosineSums(x, y, sums);
      const expected = [x[0] * y[0], x[0] * y[0], x[0] * x[0], y[0] * y[0]].map((term) => 500_000 * term);
      expectClose([dot(x, y), ...sums], expected, Type === Float64Array ? 1e-15 : 5e-7);
    });

    test('a NaN anywhere gives NaN, and leaves the next call alone', () => {
      const ones = new Type(70).fill(1);
      for (const at of ones.keys()) {
        expect([dot(ones, ones.with(at, NaN)), cosine(ones.with(at, NaN), ones)]).toEqual([NaN, NaN]);
        expect(dot(ones.subarray(37), ones.subarray(37))).toBe(33);
      }
    });

    test('a cosine whose sums may have lost terms is NaN', () => {
      const ones = new Type(40).fill(1);
      const small = new Type(40).fill(Type === Float64Array ? 1e-160 : 1e-21);
      expect([cosine(ones, small), cosine(small, ones), cosine(ones, ones.with(3, Infinity))]).toEqual([NaN, NaN, NaN]);
    });
  });

  test('every differing bit is counted once', () => {
    for (const length of [
      ...LENGTHS,
      ...LENGTHS.map((each) => each + 512),
      991,
      992,
      993,
      1985,
      32_768,
      32_769,
      50_000,
    ].toReversed()) {
      const [x, y] = [37, 101].map((step) => Uint8Array.from({ length }, (_, i) => i * i * step + (i >> 3)));
      const expected = x.reduce((count, byte, i) => count + (byte ^ y[i]).toString(2).replaceAll('0', '').length, 0);
      expect(differingBits(x, amid(Uint8Array, y, length % 7, 0xa5))).toBe(expected);
      expect(differingBits(new Uint8Array(length), new Uint8Array(length).fill(255))).toBe(8 * length);
    }
  });

  test.each([Int8Array, Uint8Array])('sums over %o are exact', (Type) => {
    const extremes = Type === Int8Array ? [-128, 127] : [255, 0];
    const varied = [...LENGTHS, 32_768, 32_769]
      .toReversed()
      .map((length) => [37, 101].map((step) => Type.from({ length }, (_, i) => i * i * step + (i >> 3) + step)));
    const largest = [32_768, 100_000].flatMap((length) =>
      extremes.map((value) => [extremes[0], value].map((each) => new Type(length).fill(each))),
    );
    for (const [x, y] of [...varied, ...largest]) {
      const sum = (term) => x.reduce((total, value, i) => total + term(value, y[i]), 0);
      const xy = sum((a, b) => a * b);
      const moved = amid(Type, y, x.length % 7, 0x55);
      expect(['magnitudes', 'squares', 'products', 'cosine'].map((term) => byteSum(term, x, moved))).toEqual([
        sum((a, b) => Math.abs(a - b)),
        sum((a, b) => (a - b) ** 2),
        xy,
        xy / Math.sqrt(sum((a) => a * a) * sum((_, b) => b * b)),
      ]);
    }
  });

  test('float64 sums have the bits of the JavaScript backend', () => {
    const selected = backend();
    const sums = (x, y) => [dot(x, y), cosine(x, y), powerSum(1, x, y), powerSum(2, x, y)];
    for (const length of LENGTHS.filter((each) => each <= 8192)) {
      const [x, y] = [Math.sin, Math.tan].map((wave) => Float64Array.from({ length }, (_, i) => wave(i * i + 1)));
      setBackend('js');
      const expected = sums(x, y);
      setBackend(selected);
      expect(sums(x, y), `at ${length}`).toEqual(expected);
    }
  });

  test('unequal lengths are refused', () => {
    for (const kernel of [dot, cosine])
      expect(() => kernel(new Float64Array(40), new Float64Array(41))).toThrow(RangeError);
    expect(() => differingBits(new Uint8Array(3), new Uint8Array(2))).toThrow(RangeError);
  });
}
