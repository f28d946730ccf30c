import { registerElement, tensor } from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { decodeNpy, encodeNpy, pack, unpack } from '../dist/index.js';
import { flat, foreign, hex, shifted } from './support.js';

describe.each([
  ['float32', Uint32Array, 2 ** 128 - 2 ** 103],
  ['float16', Uint16Array, 65520],
  ['bfloat16', Uint16Array, 2 ** 128 - 2 ** 119],
])('%s', (real, Words, firstTooLarge) => {
  const { values, bits, nearest } = foreign.roundings[real];
  const through = (x) => [...unpack(pack(x, { real }), { type: 'vector', real })];

  test('rounds once, to nearest, ties to even', () => {
    for (const x of [values, Float64Array.from(values)]) expect([...new Words(pack(x, { real }).buffer)]).toEqual(bits);
    expect(through(values.map((value) => -value))).toEqual(nearest.map((value) => -value));
    expect(through(Float32Array.from(nearest))).toEqual(nearest);
    expect(through([NaN, Infinity, -Infinity, -0, 1e-300])).toEqual([NaN, Infinity, -Infinity, -0, 0]);
  });

  test('unpacks to float32 data at any byteOffset', () => {
    for (let offset = 0; offset < 4; offset++) {
      const bytes = shifted(new Uint8Array(Words.from(bits).buffer), offset);
      expect(unpack(bytes, { type: 'vector', real })).toEqual(Float32Array.from(nearest));
    }
  });

  test('serves every layout of numbers', () => {
    const z = { re: 1.5, im: -2 };
    expect(unpack(pack(0.5, { real }), { type: 'real', real })).toBe(0.5);
    expect(unpack(pack(z, { real }), { type: 'complex', real })).toEqual(z);
    expect(flat(unpack(pack([3, z], { real }), { type: 'vector', complex: true, real }))).toEqual([3, 0, 1.5, -2]);
    const transposed = tensor(Float32Array.of(1, 2, 3, 4), [2, 2], { strides: [1, 2] });
    expect(flat(unpack(pack(transposed, { real }), { type: 'matrix', rows: 2, columns: 2, real }))).toEqual([
      1, 3, 2, 4,
    ]);
    expect(through([])).toEqual([]);
    expectCode(() => unpack(new Uint8Array(5), { type: 'vector', real }), 'BAD_BYTES', real);
  });

  test('refuses to make a finite number infinite', () => {
    expect(Number.isFinite(through([firstTooLarge * (1 - Number.EPSILON)])[0])).toBe(true);
    for (const large of [firstTooLarge, -1e300]) expectCode(() => through([0, large]), 'OUT_OF_RANGE', '[1]', real);
  });
});

test('a decimal is not rounded twice by way of a double', () => {
  // The doubles nearest to these are 2049 and 2051, which lie midway between half floats.
  const scale = 10n ** 20n;
  const decimals = [2049n * scale + 1n, 2049n * scale, -2051n * scale + 1n].map((units) => ({ units }));
  registerElement({
    name: 'decimal',
    is: (element) => typeof element?.units === 'bigint',
    value: ({ units }) => Number(`${units}e-20`),
    ratio: ({ units }) => [units, scale],
  });
  expect([...unpack(pack(decimals, { real: 'float16' }), { type: 'vector', real: 'float16' })]).toEqual([
    2050, 2048, -2050,
  ]);
  expect(flat(decodeNpy(encodeNpy(decimals, { dtype: 'float16' })))).toEqual([2050, 2048, -2050]);
});

test('aligned float32 is viewed, and packed into a buffer of its own', () => {
  const floats = Float32Array.of(1, -2);
  const bytes = pack(floats, { real: 'float32' });
  expect([hex(bytes), bytes.buffer === floats.buffer]).toEqual(['0000803f000000c0', false]);
  expect(unpack(bytes, { type: 'vector', real: 'float32' }).buffer).toBe(bytes.buffer);
});

test.runIf('Float16Array' in globalThis)('a native Float16Array keeps its dtype', () => {
  const halves = Float16Array.of(1, -2, 3, 4);
  const saved = (x) => [decodeNpy(encodeNpy(x)).dtype, flat(decodeNpy(encodeNpy(x)))];
  expect(saved(halves)).toEqual(['float16', [1, -2, 3, 4]]);
  expect(saved([halves.subarray(0, 2), halves.subarray(2)])).toEqual(['float16', [1, -2, 3, 4]]);
  expect(saved(tensor(halves, [2, 2], { strides: [1, 2] }))).toEqual(['float16', [1, 3, -2, 4]]);
  expect(saved(tensor(halves, [2], { complex: true }))).toEqual(['complex64', [1, -2, 3, 4]]);
  expect(hex(pack(halves, { real: 'float16' }))).toBe('003c00c000420044');
  expect(hex(pack(halves, { real: 'bfloat16' }))).toBe('803f00c040408040');
});
