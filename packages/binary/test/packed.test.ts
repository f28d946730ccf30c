import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { distance, Euclidean, norm, Sup, tensor } from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { audioMetadata, color, pack, pixmap, rational, sound, unpack } from '../dist/index.js';
import { fixture, fromHex, hex } from './support.js';

const doubles = (...values: number[]) => hex(Float64Array.from(values));
const stereo = { sampleRate: 8000, bitDepth: 16, channels: 2 };

describe('float80', () => {
  const { widened, narrowed } = JSON.parse(readFileSync(fixture('float80.json'), 'utf8'));
  const double = (bytes: string) => new Float64Array(fromHex(bytes).buffer)[0];

  test("packs as C's long double", () => {
    for (const [from, to] of widened) expect(hex(pack(double(from), { real: 'float80' })), from).toBe(to);
  });

  test("unpacks as C's cast to double", () => {
    for (const [from, to] of narrowed)
      expect(unpack(fromHex(from), { type: 'real', real: 'float80' }), from).toBe(double(to));
  });

  test('leaves colours and integers as they are', () => {
    expect(hex(pack(color(1, 0, 0), { real: 'float80' }))).toBe(doubles(1, 0, 0, 1));
    expect(hex(pack(-2n, { real: 'float80' }))).toBe('feffffffffffffff');
  });
});

describe('pack', () => {
  test.each([
    [[1, 2, 3, 4]],
    [
      [
        [1, 2],
        [3, 4],
      ],
    ],
    [[true, 2n, 3, 4]],
    [[Float32Array.of(1, 2), Int8Array.of(3, 4)]],
    [Int32Array.of(1, 2, 3, 4)],
    [BigInt64Array.of(1n, 2n, 3n, 4n)],
    [Float64Array.of(9, 1, 2, 3, 4, 9).subarray(1, 5)],
    [runInNewContext('Float64Array.of(1, 2, 3, 4)')],
    [tensor(Uint8Array.of(1, 3, 2, 4), [2, 2], { strides: [1, 2] })],
    [tensor(Float64Array.of(4, 3, 2, 1), [4], { strides: [-1], offset: 3 })],
    [tensor(Float64Array.of(9, 9, 1, 2, 3, 4), [2], { offset: 1, complex: true })],
    [tensor(Float32Array.of(3, 4, 1, 2), [2], { offset: 1, strides: [-1], complex: true })],
    [
      [
        { re: 1, im: 2 },
        { re: 3, im: 4 },
      ],
    ],
    [new Set([1, 2, 3, 4]).values()],
  ])('writes the elements of case %# as doubles in row-major order', (value) => {
    expect(hex(pack(value))).toBe(doubles(1, 2, 3, 4));
  });

  test('makes all elements complex if one is', () => {
    expect(hex(pack([1, { re: 2, im: 0 }]))).toBe(doubles(1, 0, 2, 0));
  });

  test('takes binary data as it is', () => {
    const memory = Uint8Array.of(1, 2, 3, 4);
    expect(hex(pack(memory.buffer))).toBe('01020304');
    for (const part of [memory.subarray(1, 3), Buffer.from(memory.buffer, 1, 2), new DataView(memory.buffer, 1, 2)]) {
      expect(hex(pack(part))).toBe('0203');
    }
  });

  test('takes ImageData', () => {
    const image = { width: 1, height: 2, data: Uint8ClampedArray.of(1, 2, 3, 4, 5, 6, 7, 8), colorSpace: 'srgb' };
    expect([...unpack(pack(image), { type: 'pixmap', width: 1, height: 2 }).pixels]).toEqual([0x04030201, 0x08070605]);
    expectCode(() => pack({ ...image, width: 2 }), 'SHAPE_MISMATCH', '16 bytes', '8');
    expectCode(() => pack({ ...image, data: new Float32Array(8) }), 'UNSUPPORTED_VALUE', '8-bit');
  });

  test('never shares memory with its argument', () => {
    const memory = new ArrayBuffer(16);
    const views = [new Float64Array(memory), [new Float64Array(memory)], new Uint8Array(memory), Buffer.from(memory)];
    for (const value of [
      memory,
      ...views,
      pixmap(2, 2, new Uint32Array(memory)),
      sound(new Int16Array(memory), stereo),
    ]) {
      expect(pack(value).buffer).not.toBe(memory);
    }
  });

  test('takes values that have been through structuredClone', () => {
    for (const value of [rational(1, 3), color(1, 0, 0), pixmap(1, 1, [7]), sound([1, 2], stereo)]) {
      expect(pack(structuredClone(value))).toEqual(pack(value));
    }
  });

  test('keeps a rational as it was given', () => {
    expect(unpack(pack(rational(2, -4n)), 'rational')).toMatchObject({ numerator: 2n, denominator: -4n });
  });
});

describe('measuring', () => {
  test('vectors and matrices, in their packed bytes', () => {
    const bytes = pack([
      [2, 3, 6],
      [1, 4, 8],
    ]);
    const matrix = unpack(bytes, { type: 'matrix', rows: 2, columns: 3 });
    expect(matrix.data.buffer).toBe(bytes.buffer);
    expect([...norm(matrix, Euclidean, { axis: 1 }).data]).toEqual([7, 9]);
    expect(distance(unpack(pack([4, 6], { real: 'float80' }), { type: 'vector', real: 'float80' }), [1, 2])).toBe(5);
    expect(norm(unpack(pack([1, 2, 2, 4]), { type: 'vector', complex: true }))).toBe(5);
  });

  test('pixmaps, by channel', () => {
    const [a, b] = [pixmap(2, 1, [0xff00c80a, 0]), pixmap(2, 1, [0xff00c40d, 0])];
    expect([distance(a, b), distance(pack(a), pack(b))]).toEqual([5, 5]);
    expect([...norm(a, Sup, { axis: [0, 1] }).data]).toEqual([10, 200, 0, 255]);
  });

  test.each([8, 16, 24, 32])('sounds of %i bits, with silence at 0', (bitDepth) => {
    const metadata = { ...stereo, bitDepth };
    const made = sound([3, -5, -4, 12], metadata);
    const read = unpack(pack(made), { type: 'sound', ...audioMetadata(made) });
    expect(audioMetadata(read)).toEqual(metadata);
    expect([...norm(read, Euclidean, { axis: 0 }).data]).toEqual([5, 13]);
    expect(distance(made, read)).toBe(0);
  });
});

describe('nothing wraps or truncates', () => {
  const changedLater = sound([0], { ...stereo, bitDepth: 24, channels: 1 });
  changedLater.samples[0] = 2 ** 23;
  const zeros = (length: number) => new Uint8Array(length);

  test.each([
    [() => pack(2n ** 63n), 'OUT_OF_RANGE', '9223372036854775808', '9223372036854775807'],
    [() => pack(-(2n ** 63n) - 1n), 'OUT_OF_RANGE', '-9223372036854775809'],
    [() => pack([0n, 2n ** 53n + 1n]), 'OUT_OF_RANGE', '[1]', '9007199254740993'],
    [() => pack([{ re: 0, im: 0 }, 10n ** 400n]), 'OUT_OF_RANGE', '[1]'],
    [() => pack({ kind: 'rational', numerator: 2n ** 64n, denominator: 1n }), 'OUT_OF_RANGE', '18446744073709551616'],
    [() => rational(3, 0), 'OUT_OF_RANGE', '3/0'],
    [() => rational(0.5, 2), 'OUT_OF_RANGE', 'numerator', '0.5'],
    [() => rational(1, 2 ** 53), 'OUT_OF_RANGE', 'denominator', 'bigint'],
    [() => unpack(zeros(16).with(0, 3), 'rational'), 'OUT_OF_RANGE', '3/0'],
    [() => sound([0, 32768], stereo), 'OUT_OF_RANGE', 'index 1', '32768', '32767'],
    [() => sound([0, 0.5], stereo), 'OUT_OF_RANGE', '0.5'],
    [() => sound([0, 128], { ...stereo, bitDepth: 8 }), 'OUT_OF_RANGE', '-128 to 127'],
    [() => pack(changedLater), 'OUT_OF_RANGE', '8388608'],
    [() => sound([1, 2, 3], stereo), 'SHAPE_MISMATCH', '3 samples', '2 channels'],
    [() => pixmap(1, 1, [-1]), 'OUT_OF_RANGE', '-1', '>>> 0'],
    [() => pixmap(1, 1, [2 ** 32]), 'OUT_OF_RANGE', '4294967296'],
    [() => pixmap(2, 2, [1, 2, 3]), 'SHAPE_MISMATCH', '4 pixels', '3'],
    [() => unpack(Uint8Array.of(2), 'boolean'), 'BAD_BYTES', 'not 2'],
    [() => unpack(zeros(2), 'boolean'), 'BAD_BYTES', '1 byte', 'are 2'],
    [() => unpack(zeros(9), 'integer'), 'BAD_BYTES', '8 bytes', 'are 9'],
    [() => unpack(zeros(10), 'real'), 'BAD_BYTES', '8 bytes', 'are 10'],
    [() => unpack(zeros(3), 'string'), 'BAD_BYTES', 'multiple of 2', 'are 3'],
    [() => unpack(zeros(24), { type: 'vector', complex: true }), 'BAD_BYTES', 'multiple of 16', 'are 24'],
    [() => unpack(zeros(24), { type: 'vector', length: 2 }), 'BAD_BYTES', '16 bytes', 'are 24'],
    [() => unpack(zeros(48), { type: 'matrix', rows: 2, columns: 3, real: 'float80' }), 'BAD_BYTES', '[2, 3]', '60'],
    [() => unpack(zeros(8), { type: 'pixmap', width: 1e9, height: 1e6 }), 'BAD_BYTES', '4000000000000000'],
    [() => unpack(zeros(6), { type: 'sound', ...stereo }), 'BAD_BYTES', 'multiple of 4', 'are 6'],
  ])('case %#', expectCode);
});

describe('bad arguments', () => {
  const bytes = new Uint8Array(8);

  test.each([
    [() => pack(null), 'UNSUPPORTED_VALUE', 'null'],
    [() => pack({ x: 1 }), 'UNSUPPORTED_VALUE', 'an object'],
    [() => pack([1, 'two']), 'BAD_ELEMENT', '[1]'],
    [() => pack([[1], [2, 3]]), 'RAGGED'],
    [() => pack(1, { real: 'float8' }), 'BAD_OPTION', 'float80'],
    [() => color(1, '0', 0), 'BAD_ELEMENT', "colour's g"],
    [() => pixmap(1.5, 1, []), 'BAD_LAYOUT', '1.5'],
    [() => pixmap(1, 1), 'UNSUPPORTED_VALUE', 'undefined'],
    [() => sound([1, 2]), 'BAD_LAYOUT', 'sampleRate'],
    [() => sound([1, 2], { ...stereo, bitDepth: 12 }), 'BAD_LAYOUT', '8, 16, 24 or 32'],
    [() => sound(bytes, { ...stereo, bitDepth: 8 }), 'UNSUPPORTED_VALUE', 'signed'],
    [() => audioMetadata(bytes), 'UNSUPPORTED_VALUE', 'Uint8Array'],
    [() => unpack([1], 'boolean'), 'UNSUPPORTED_VALUE', 'Uint8Array'],
    [() => unpack(bytes), 'BAD_LAYOUT', 'integer, rational'],
    [() => unpack(bytes, 'toString'), 'BAD_LAYOUT', 'toString'],
    [() => unpack(bytes, 'matrix'), 'BAD_LAYOUT', 'rows, columns'],
    [() => unpack(bytes, { type: 'matrix', rows: 1, cols: 1 }), 'BAD_LAYOUT', "'cols'", 'columns'],
    [() => unpack(bytes, { type: 'vector', real: 80 }), 'BAD_LAYOUT', 'float80'],
    [() => unpack(bytes, { type: 'sound', ...stereo, channels: 0 }), 'BAD_LAYOUT', 'channels'],
  ])('case %#', expectCode);
});
