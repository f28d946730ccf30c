import { Euclidean, norm, tensor } from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { decodeNpy, encodeNpy } from '../dist/index.js';
import { expectArray, flat, fromBase64, headerOf, hex, npyWith, numpy, shifted } from './support.js';

const arrays = Object.entries(numpy.arrays).map(([name, array]) => ({
  name,
  ...array,
  bytes: fromBase64(array.bytes),
}));
const bytesOf = (name: string) => fromBase64(numpy.arrays[name]?.bytes ?? numpy.cases[name]);

describe('decodeNpy', () => {
  test.each(arrays)('reads $name as NumPy does, at any byteOffset, leaving the bytes alone', (array) => {
    for (let offset = 0; offset <= 8; offset++) {
      const bytes = shifted(array.bytes, offset);
      expectArray(decodeNpy(bytes), array);
      expect(hex(bytes)).toBe(hex(array.bytes));
    }
  });

  test('takes an ArrayBuffer, a DataView and shared memory', () => {
    const bytes = bytesOf('float64');
    const shared = new SharedArrayBuffer(bytes.length);
    new Uint8Array(shared).set(bytes);
    for (const input of [bytes.buffer, shared, new DataView(shifted(bytes, 3).buffer, 3, bytes.length)]) {
      expectArray(decodeNpy(input), numpy.arrays.float64);
    }
    expectCode(() => decodeNpy('weights.npy'), 'UNSUPPORTED_VALUE', 'weights.npy', 'Uint8Array');
  });

  test.each(['float64', 'Fortran float32', 'int64', 'complex128', 'bool', 'big-endian uint8'])(
    'views aligned %s',
    (name) => {
      const bytes = shifted(bytesOf(name), 16);
      expect(decodeNpy(bytes).data.buffer).toBe(bytes.buffer);
    },
  );

  test('gives tensors that norm measures', () => {
    expect([...norm(decodeNpy(bytesOf('Fortran')), Euclidean, { axis: 1 }).data]).toEqual([7, 9]);
    const names = ['>i2', 'format 2', 'format 3', '<f2', '0-d complex', 'empty'];
    expect(names.map((name) => norm(decodeNpy(bytesOf(name))))).toEqual([13, 13, 13, 500, 5, 0]);
  });

  test.each(Object.keys(numpy.refused))('refuses %s by name', (name) => {
    expectCode(() => decodeNpy(fromBase64(numpy.refused[name])), 'UNSUPPORTED_DTYPE', name);
  });

  test.each([
    headerOf('<f8', '(globalThis.evaluated = 1,)'),
    headerOf('<f8', '(1+0,)'),
    headerOf('<f8', '(-1,)'),
    headerOf('<f8', '(1.0,)'),
    headerOf('<f8', '(1 1)'),
    headerOf('<f8', '(1,)', '0'),
    headerOf('<f8', '(1,)', 'Falsehood'),
    `${headerOf('<f8', '(1,)')}; 1`,
    "{'descr': '<f8', 'shape': (1,)}",
    "{'descr': '<f8', 'fortran_order': False, 'shape': (1,), '__proto__': ()}",
    "{'descr': '<f8",
    '',
  ])('refuses the header %j', (header) => {
    expectCode(() => decodeNpy(npyWith(header, Float64Array.of(1))), 'BAD_FORMAT', 'header is damaged');
  });

  test('says what another kind of file is', () => {
    const text = (content: string, encoding = 'utf8') => Buffer.from(content, encoding);
    const asText = Buffer.from(bytesOf('float64')).toString('latin1');
    expectCode(() => decodeNpy(fromBase64(numpy.archives.files.stored)), 'BAD_FORMAT', 'decodeNpz');
    expectCode(() => decodeNpy(text('version https://git-lfs')), 'BAD_FORMAT', 'Git LFS');
    expectCode(() => decodeNpy(text('1,2,3')), 'BAD_FORMAT', '"1,2,3"');
    for (const converted of [text(asText), text(`\ufeff${asText}`), text(`\ufeff${asText}`, 'utf16le')]) {
      expectCode(() => decodeNpy(converted), 'BAD_FORMAT', 'as if it were text');
    }
    expectCode(() => decodeNpy(text(asText.replaceAll('\n', '\r\n'), 'latin1')), 'BAD_FORMAT', '48 bytes', '49');
    expectCode(() => decodeNpy(bytesOf('float64').with(6, 4)), 'BAD_FORMAT', 'format 4.0');
  });
});

describe('encodeNpy', () => {
  test.each(arrays.filter((array) => array.asWeWrite))('writes the bytes that NumPy writes for $name', ({ bytes }) => {
    expect(hex(encodeNpy(decodeNpy(bytes)))).toBe(hex(bytes));
  });

  test.each(arrays.filter(({ name, dtype }) => name === `Fortran ${dtype}` || name === `big-endian ${dtype}`))(
    'writes $name row-major and little endian',
    ({ bytes, dtype }) => expect(hex(encodeNpy(decodeNpy(bytes)))).toBe(hex(bytesOf(dtype))),
  );

  test.each([
    [[1, 2], 'float64', [1, 2]],
    [[], 'float64', []],
    [3n, 'int64', [3n]],
    [[true, false], 'bool', [1, 0]],
    [[-1n, 2n ** 63n - 1n], 'int64', [-1n, 2n ** 63n - 1n]],
    [[1n, 2n ** 64n - 1n], 'uint64', [1n, 2n ** 64n - 1n]],
    [[1n, 0.5, true], 'float64', [1, 0.5, 1]],
    [[1, { re: 2, im: 3 }], 'complex128', [1, 0, 2, 3]],
    [Uint8ClampedArray.of(1, 255), 'uint8', [1, 255]],
    [[Float32Array.of(1), Float32Array.of(2)], 'float32', [1, 2]],
    [[Int8Array.of(1), Float32Array.of(2.5)], 'float64', [1, 2.5]],
    [new Set([4, 5]).values(), 'float64', [4, 5]],
    [tensor(Int16Array.of(2, 99, 3, 99, 6), [3], { offset: 4, strides: [-2] }), 'int16', [6, 3, 2]],
    [tensor(Float32Array.of(1, 2), [2, 2], { strides: [0, 1] }), 'float32', [1, 2, 1, 2]],
    [tensor(Int8Array.of(1, 2), [1], { complex: true }), 'complex128', [1, 2]],
    [Float32Array.of(100, 5, 12, 100).subarray(1, 3), 'float32', [5, 12]],
  ])('chooses the dtype for case %#', (value, dtype, values) => {
    const array = decodeNpy(encodeNpy(value));
    expect([array.dtype, flat(array)]).toEqual([dtype, values]);
  });

  test('converts to the dtype asked for', () => {
    const through = (value, dtype) => flat(decodeNpy(encodeNpy(value, { dtype })));
    expect(through([-128, 127n, true], 'int8')).toEqual([-128, 127, 1]);
    expect(through([2 ** 60], 'int64')).toEqual([2n ** 60n]);
    expect(through([0.1, Infinity], 'float32')).toEqual([Math.fround(0.1), Infinity]);
    expect(through(Float64Array.of(1, 2), 'complex64')).toEqual([1, 0, 2, 0]);
  });

  test('rounds to float16 as NumPy does', () => {
    const { values, bits } = numpy.halves;
    expect([...new Uint16Array(encodeNpy(values, { dtype: 'float16' }).buffer, 128)]).toEqual(bits);
  });

  test('keeps every half float', () => {
    const halves = Uint16Array.from({ length: 65536 }, (_, i) => i).filter((bits) => (bits & 0x7fff) <= 0x7c00);
    const array = decodeNpy(npyWith(headerOf('<f2', `(${halves.length},)`), halves));
    expect(hex(encodeNpy(array).subarray(128))).toBe(hex(halves));
  });

  test.each([
    [[0, 128], 'int8', '128'],
    [[0, -1], 'uint32', '-1'],
    [[0, 1.5], 'int32', '1.5'],
    [[0, NaN], 'int64', 'NaN'],
    [[0, 2 ** 63], 'int64', '9223372036854776000'],
    [[0, 2], 'bool', '2'],
    [[0, 1e39], 'float32', '1e+39'],
    [[0, 65520], 'float16', '65520'],
    [[0, { re: 1, im: 2 }], 'float64', 'im: 2'],
    [[0, { re: 1, im: 1e39 }], 'complex64', '1e+39'],
    [[0n, 2n ** 64n], undefined, '18446744073709551616'],
    [[0.5, 2n ** 53n + 1n], undefined, '9007199254740993'],
  ])('refuses to change %o for dtype %s', (value, dtype, shown) => {
    expectCode(() => encodeNpy(value, { dtype }), 'OUT_OF_RANGE', 'index [1]', shown);
  });

  test('refuses bad values and options', () => {
    expectCode(() => encodeNpy([1, '2']), 'BAD_ELEMENT', '[1]');
    expectCode(() => encodeNpy([[1, 2], [3]]), 'RAGGED');
    expectCode(() => encodeNpy([1], { dtype: '<f4' }), 'BAD_OPTION', 'float32');
    expectCode(() => encodeNpy([1], { type: 'float32' }), 'BAD_OPTION', 'dtype');
  });
});

test('a decoded array walks its first axis', () => {
  expect(Array.from(decodeNpy(bytesOf('Fortran')), (row) => [...row])).toEqual([
    [2, 3, 6],
    [1, 4, 8],
  ]);
});

test('transferred bytes are not taken for empty ones', () => {
  const buffer = new ArrayBuffer(8);
  const forms = [buffer, new DataView(buffer), new Uint8Array(buffer), new Float64Array(buffer)];
  structuredClone(buffer, { transfer: [buffer] });
  for (const bytes of forms) expectCode(() => decodeNpy(bytes), 'BAD_VIEW', 'detached');
});
