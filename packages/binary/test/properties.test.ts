import { NormkitError, norm, tensor } from '@normkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  color,
  decodeNpy,
  decodeNpz,
  encodeNpy,
  encodeNpz,
  pack,
  pixmap,
  rational,
  sound,
  unpack,
} from '../dist/index.js';
import { fileNorm, readNpz } from '../dist/node.js';
import { packed } from './fixtures/golden-values.js';
import { flat, fromBase64, numpy, shifted, temporaryFolder } from './support.js';

const { save } = temporaryFolder();
const int64 = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
const real = fc.constantFrom('float64', 'float80');
const offset = fc.nat(7);
const exactly = (length: number) => ({ minLength: length, maxLength: length });

/** A tensor over any kind of array, with any strides. */
const tensors = (...arrays) =>
  fc
    .record({
      axes: fc.array(fc.tuple(fc.nat(4), fc.integer({ min: -3, max: 3 })), { maxLength: 3 }),
      data: fc.oneof(...arrays.map((array) => array(exactly(110)))),
      complex: fc.boolean(),
    })
    .map(({ axes, data, complex }) =>
      tensor(
        data,
        axes.map(([length]) => length),
        {
          strides: axes.map(([, stride]) => stride),
          offset: 27,
          complex: complex && data.constructor.name.startsWith('Float'),
        },
      ),
    );
const numberArrays = [fc.float64Array, fc.float32Array, fc.int8Array, fc.uint8Array, fc.int16Array, fc.uint32Array];
const anyTensor = tensors(...numberArrays, fc.bigInt64Array, fc.bigUint64Array);

describe('round trips', () => {
  const sounds = fc.constantFrom(8, 16, 24, 32).chain((bitDepth) => {
    const sample = fc.integer({ min: -(2 ** (bitDepth - 1)), max: 2 ** (bitDepth - 1) - 1 });
    const metadata = { sampleRate: 48000, bitDepth, channels: 3 };
    return fc
      .array(fc.tuple(sample, sample, sample))
      .map((frames) => [sound(frames.flat(), metadata), { type: 'sound', ...metadata }]);
  });
  const unit = fc
    .oneof(fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }))
    .map((code) => String.fromCharCode(code));

  test.each(
    Object.entries({
      integer: int64.map((value) => [value, 'integer']),
      rational: fc.tuple(int64, int64.filter(Boolean)).map((parts) => [rational(...parts), 'rational']),
      real: fc.tuple(fc.double(), real).map(([value, real]) => [value, { type: 'real', real }]),
      complex: fc.tuple(fc.double(), fc.double(), real).map(([re, im, real]) => [
        { re, im },
        { type: 'complex', real },
      ]),
      string: fc
        .tuple(fc.string({ unit }), fc.constantFrom(1, 3000))
        .map(([text, times]) => [text.repeat(times), 'string']),
      vector: fc.tuple(fc.float64Array(), real).map(([value, real]) => [value, { type: 'vector', real }]),
      color: fc.array(fc.double(), exactly(4)).map((parts) => [color(...parts), 'color']),
      pixmap: fc
        .uint32Array(exactly(6))
        .map((words) => [pixmap(3, 2, [...words]), { type: 'pixmap', width: 3, height: 2 }]),
      sound: sounds,
    }),
  )('unpack reverses pack for any %s', (_, cases) => {
    fc.assert(
      fc.property(cases, offset, ([value, layout], at) => {
        expect(unpack(shifted(pack(value, { real: layout.real }), at), layout)).toEqual(value);
      }),
    );
  });

  test('unpack reverses pack for any strided tensor', () => {
    fc.assert(
      fc.property(tensors(...numberArrays), real, (x, real) => {
        const read = unpack(pack(x, { real }), { type: 'tensor', shape: x.shape, complex: x.complex, real });
        expect(flat(read)).toEqual(flat(x));
      }),
    );
  });

  const summary = (x) => [x.data.constructor, x.shape, x.complex, flat(x)];

  test('decodeNpy reverses encodeNpy', () => {
    fc.assert(
      fc.property(
        anyTensor,
        offset,
        (x, at) => void expect(summary(decodeNpy(shifted(encodeNpy(x), at)))).toEqual(summary(x)),
      ),
    );
  });

  test('decodeNpz reverses encodeNpz', () => {
    const archives = fc.dictionary(fc.string({ unit: 'grapheme' }), anyTensor, { maxKeys: 3 });
    const summaries = (arrays) => Object.entries(arrays).map(([name, x]) => [name, summary(x)]);
    fc.assert(
      fc.property(archives, fc.boolean(), (arrays, compress) => {
        expect(summaries(decodeNpz(encodeNpz(arrays, { compress })))).toEqual(summaries(arrays));
      }),
    );
  });
});

describe('mutated bytes give a value or a NormkitError', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0xff, ...Buffer.from("019(),'[{L<> \n")));
  const edit = fc.record({
    at: fc.noBias(fc.nat()),
    kind: fc.nat(9),
    bytes: fc.array(byte, { minLength: 1, maxLength: 4 }),
  });
  const mutate = (original: Uint8Array, edits) => {
    const bytes = [...original];
    for (const { at, kind, bytes: written } of edits) {
      // Mostly overwrites, since a change of length is caught before the parsers get far.
      const [removed, added] = [
        [0, written],
        [written.length, []],
        [Infinity, []],
      ][kind] ?? [written.length, written];
      bytes.splice(at % (bytes.length + 1), removed, ...added);
    }
    return Uint8Array.from(bytes);
  };
  const mutants = (files: string[]) =>
    fc
      .tuple(fc.constantFrom(...files.map(fromBase64)), fc.array(edit, { minLength: 1, maxLength: 3 }))
      .map(([file, edits]) => mutate(file, edits));

  /** Runs the reader on each input, and returns the kinds of outcome, so that a test can show that it reached them. */
  async function outcomesOf(inputs, read, numRuns: number) {
    const outcomes = new Set();
    for (const input of fc.sample(inputs, numRuns)) {
      try {
        await read(input);
        outcomes.add('value');
      } catch (error) {
        if (!(error instanceof NormkitError)) throw error;
        outcomes.add(error.code);
      }
    }
    return [...outcomes].sort();
  }

  const npy = mutants(Object.values(numpy.arrays).map(({ bytes }) => bytes));
  const npz = mutants(Object.values(numpy.archives.files));
  const reached = (...outcomes: string[]) => expect.arrayContaining(['value', 'BAD_FORMAT', 'TRUNCATED', ...outcomes]);

  test('decodeNpy, and any value can be measured', async () => {
    const outcomes = await outcomesOf(npy, (bytes) => norm(decodeNpy(bytes)), 8000);
    expect(outcomes).toEqual(['BAD_FORMAT', 'TRUNCATED', 'UNSUPPORTED_DTYPE', 'value']);
  });

  test('decodeNpz, and any value is the original', async () => {
    const contentsOf = (bytes) => Object.entries(decodeNpz(bytes)).map(([name, array]) => [name, flat(array)]);
    const original = contentsOf(fromBase64(numpy.archives.files.stored));
    const read = (bytes) => {
      expect(contentsOf(bytes)).toEqual(original);
    };
    expect(await outcomesOf(npz, read, 4000)).toEqual(reached('LIMIT_EXCEEDED'));
  });

  test('unpack', async () => {
    const inputs = fc.tuple(fc.constantFrom(...packed), fc.array(edit, { maxLength: 3 }));
    const read = ([[, value, layout], edits]) => unpack(mutate(pack(value, { real: layout.real }), edits), layout);
    expect(await outcomesOf(inputs, read, 2000)).toEqual(expect.arrayContaining(['value', 'BAD_BYTES']));
  });

  test('the file readers', async () => {
    expect(await outcomesOf(npy, (bytes) => fileNorm(save(bytes)), 300)).toEqual(reached());
    expect(await outcomesOf(npz, (bytes) => readNpz(save(bytes)), 200)).toEqual(reached());
    expect(await outcomesOf(npz, (bytes) => fileNorm({ path: save(bytes), name: 'matrix' }), 200)).toEqual(reached());
  });
});
