import { describe, expect, test } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { decodeNpy, decodeNpz, encodeNpz } from '../dist/index.js';
import { fileNorm, readNpy, readNpz } from '../dist/node.js';
import {
  expectRejection,
  flat,
  foreign,
  fromBase64,
  headerOf,
  npyWith,
  numpy,
  shifted,
  temporaryFolder,
} from './support.js';

const { save } = temporaryFolder();
const numbers = (array) => flat(array).map(Number);
const contents = (arrays) => Object.fromEntries(Object.entries(arrays).map(([key, array]) => [key, numbers(array)]));
const archive = (name: string) => fromBase64(foreign.archives[name].bytes);

describe('archives', () => {
  test.each(Object.keys(foreign.archives))('finds what numpy.load finds, with %s', async (name) => {
    const [bytes, { arrays }] = [archive(name), foreign.archives[name]];
    // NumPy has this one too, but does not list it.
    const expected = name === 'a name with and without its suffix' ? { ...arrays, 'X.npy': [1] } : arrays;
    const path = save(bytes);
    expect(contents(decodeNpz(bytes))).toEqual(expected);
    expect(contents(await readNpz(path))).toEqual(expected);
    for (const [key, values] of Object.entries(expected)) {
      expect(numbers(await readNpy({ path, name: key }))).toEqual(values);
      expect(await fileNorm({ path, name: key })).toBeCloseTo(Math.hypot(...values), 12);
    }
  });

  test('other readings of a name lead to the array, but are not listed', () => {
    const cases = [
      [archive('unmarked UTF-8'), 't├⌐', ['té', 'té.npy']],
      [fromBase64(foreign.unicodePath.current), '温度', ['__', '温度.npy']],
      [fromBase64(foreign.unicodePath.stale), '__', ['__.npy']],
    ];
    for (const [bytes, key, others] of cases) {
      const arrays = decodeNpz(bytes);
      expect(Object.keys(arrays)).toEqual([key]);
      for (const other of others) {
        expect(arrays[other]).toBe(arrays[key]);
        expect(contents(decodeNpz(bytes, { names: [other] }))).toEqual({ [other]: [1] });
      }
    }
  });

  test('a key wins over the file name of another array', () => {
    const bytes = encodeNpz({ a: [1], 'a.npy': [2] });
    expect(contents(decodeNpz(bytes))).toEqual({ a: [1], 'a.npy': [2] });
    expect(contents(decodeNpz(bytes, { names: ['a.npy'] }))).toEqual({ 'a.npy': [2] });
  });

  test('any bytes may come first, and a comment may hold the last signature', () => {
    const [bytes, comment] = [Buffer.from(encodeNpz({ x: [1] })), 'PK\x05\x06 and then some more text'];
    bytes.writeUInt16LE(comment.length, bytes.length - 2);
    expect(contents(decodeNpz(Buffer.concat([Buffer.from('#!/bin/sh\n'), bytes, Buffer.from(comment)])))).toEqual({
      x: [1],
    });
  });

  test('an array whose start is damaged is not taken for another kind of file', () => {
    expectCode(() => decodeNpz(encodeNpz({ x: [1], y: [2] }).with(56, 0)), 'BAD_FORMAT', '"x"', 'checksum');
    const named = () => decodeNpz(archive('files that only have the suffix'), { names: ['notes'] });
    expectCode(named, 'BAD_FORMAT', '"notes"', 'hello');
  });

  test('an array that cannot be read throws only when touched, and counts against no limit', async () => {
    const [bytes, limits] = [fromBase64(foreign.mixed), { maxInflatedBytes: 200 }];
    const path = save(bytes);
    const fromFile = await readNpz(path, limits);
    for (const arrays of [decodeNpz(bytes, limits), fromFile]) {
      expect(Object.keys(arrays)).toEqual(['embeddings', 'labels', 'settings', 'when']);
      expect(numbers(arrays.embeddings)).toEqual([3, 4]);
      expectCode(() => arrays.labels, 'UNSUPPORTED_DTYPE', '"labels"', 'strings: true');
      expectCode(() => arrays.settings, 'UNSUPPORTED_DTYPE', '"settings"', 'pickled', 'astype');
      arrays.labels = arrays.embeddings;
      expect(arrays.labels).toBe(arrays.embeddings);
    }
    expectCode(() => fromFile.when, 'UNSUPPORTED_DTYPE', `${path}: `);
  });
});

describe('single arrays', () => {
  test('anything may follow the data', async () => {
    const bytes = fromBase64(foreign.withPickle);
    expect([flat(decodeNpy(bytes)), flat(await readNpy(save(bytes))), await fileNorm(save(bytes))]).toEqual([
      [3, 4],
      [3, 4],
      5,
    ]);
  });

  test('a file with converted line ends is not read shifted', async () => {
    const bytes = npyWith(headerOf('|u1', '(2,)').replace('\n', '\r'), Uint8Array.of(10, 3, 4));
    await expectRejection(readNpy(save(bytes)), 'BAD_FORMAT', 'as if it were text');
  });

  test.each(Object.entries(foreign.spellings))('reads the descr %s as %s', (descr, dtype) => {
    expect(decodeNpy(npyWith(headerOf(descr, '(0,)'))).dtype).toBe(dtype);
  });

  test('says why a type cannot be read, and what to do', () => {
    for (const [name, bytes] of Object.entries(foreign.refused)) {
      expectCode(() => decodeNpy(fromBase64(bytes)), 'UNSUPPORTED_DTYPE', name.split('_')[0], "astype('float32')");
    }
    const records = fromBase64(numpy.refused['a structured']);
    expectCode(() => decodeNpy(records), 'UNSUPPORTED_DTYPE', "fields ['x', '温度']", 'each field');
  });
});

describe('strings: true', () => {
  const strings = { strings: true };

  test.each(Object.keys(foreign.texts))('reads %s as NumPy does', async (name) => {
    const { bytes, shape, data } = foreign.texts[name];
    expect(decodeNpy(shifted(fromBase64(bytes), 3), strings)).toEqual({ dtype: 'string', shape, data });
    expect(await readNpy(save(bytes), strings)).toEqual({ dtype: 'string', shape, data });
  });

  test('reads labels beside numbers', async () => {
    const path = save(foreign.mixed);
    for (const arrays of [decodeNpz(fromBase64(foreign.mixed), strings), await readNpz(path, strings)]) {
      expect([numbers(arrays.embeddings), arrays.labels.data]).toEqual([
        [3, 4],
        ['a', 'b'],
      ]);
    }
    expect((await readNpy({ path, name: 'labels' }, strings)).data).toEqual(['a', 'b']);
    expect(flat(await readNpy(save(foreign.withPickle), strings))).toEqual([3, 4]);
    await expectRejection(readNpz(path, { ...strings, maxInflatedBytes: 200 }), 'LIMIT_EXCEEDED');
  });

  test('refuses what is not text', () => {
    const one = (descr: string, data) => () => decodeNpy(npyWith(headerOf(descr, '(1,)'), data), strings);
    expectCode(one('<U1', Uint32Array.of(0x110000)), 'BAD_FORMAT', 'no character');
    expectCode(one('<U2', Uint32Array.of(65)), 'TRUNCATED');
    expectCode(() => decodeNpy(fromBase64(foreign.withPickle), { strings: 1 }), 'BAD_OPTION', 'strings');
  });
});
