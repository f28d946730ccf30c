import { powerSum } from '@normkit/kernels';
import { expect, test } from 'vitest';
import { testGuards } from './guards.js';
import { onNative, rawAddon } from './support.js';

const doubles = (length: number) => new Float64Array(length).fill(1);
const floats = (length: number) => new Float32Array(length).fill(1);

/** Arguments that each function accepts. */
const VALID = {
  powerSum64: () => [2, doubles(40)],
  powerSum32: () => [2, floats(40)],
  differencePowerSum64: () => [2, doubles(40), doubles(40)],
  differencePowerSum32: () => [2, floats(40), floats(40)],
  squaredGap64: () => [doubles(40), doubles(40)],
  squaredGap32: () => [floats(40), floats(40)],
  rowPowerSums: () => [2, floats(40), doubles(10)],
  shortRowLengths: () => [floats(40), doubles(10)],
  transpose: () => [floats(40), 1, 9, 3, 5, doubles(17), 2],
  columnPowerSums: () => [2, floats(40), doubles(10)],
};

function detach(array) {
  structuredClone(array.buffer, { transfer: [array.buffer] });
  return array;
}

onNative(() => {
  testGuards('reductions', VALID);

  test.each([0, -1, NaN, 2 ** 61])('p = %d is refused', (p) => {
    expect(() => rawAddon().powerSum64(p, doubles(40))).toThrow(RangeError);
  });

  test('a detached buffer is empty', () => {
    const addon = rawAddon();
    expect(addon.powerSum64(2, detach(doubles(4000)))).toBe(0);
    expect(() => addon.differencePowerSum64(2, doubles(4000), detach(doubles(4000)))).toThrow(RangeError);
    expect(() => addon.rowPowerSums(2, doubles(4000), detach(doubles(40)))).toThrow(RangeError);
  });

  test('a view that its buffer has shrunk away from is empty', () => {
    const buffer = new ArrayBuffer(80_000, { maxByteLength: 80_000 });
    const [fixed, tracking] = [new Float64Array(buffer, 0, 10_000).fill(1), new Float64Array(buffer)];
    buffer.resize(800);
    const out = doubles(1);
    for (const [view, sum] of [
      [fixed, 0],
      [tracking, 100],
    ]) {
      expect(rawAddon().powerSum64(2, view)).toBe(sum);
      rawAddon().rowPowerSums(2, view, out);
      expect(out[0]).toBe(sum);
    }
  });

  test('lengths come from the buffer, not from properties', () => {
    const x = Object.defineProperties(doubles(200), { length: { value: 1e9 }, byteLength: { value: 8e9 } });
    expect(powerSum(2, x)).toBe(200);
  });

  test('other element types are refused', () => {
    expect(() => powerSum(2, new Int32Array(200))).toThrow(TypeError);
    expect(() => powerSum(2, doubles(200), floats(200))).toThrow(TypeError);
    expect(() => rawAddon().rowPowerSums(2, new Int32Array(40), doubles(4))).toThrow(TypeError);
    expect(() => rawAddon().rowPowerSums(2, doubles(40), floats(4))).toThrow(TypeError);
    expect(() => rawAddon().powerSum64(2, floats(41).subarray(1))).toThrow(TypeError);
  });
});
