import '@normkit/adapter-arrow';
import { distance, Euclidean, norm, normalize, normalized, Sum, toNested } from '@normkit/core';
import { viewOf } from '@normkit/core/toolkit';
import * as arrow from 'apache-arrow';
import { describe, expect, it } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectCode } from '../../../tests/support/expect.js';

const { Field, FixedSizeList, Float32, List, makeData, makeVector, Table, tableFromIPC, tableToIPC, vectorFromArray } =
  arrow;

const listOf = (width, type) => new FixedSizeList(width, new Field('item', type, true));
const sizes = (list) => list.reduce((sum, x) => sum + Math.abs(Number(x)), 0);

/** A vector of `items` in chunks that end at `ends`, after a trip through Arrow's file format. */
function chunked(items, type, ...ends) {
  const parts = [...ends, items.length].map((end, i) => vectorFromArray(items.slice(ends[i - 1] ?? 0, end), type));
  return tableFromIPC(tableToIPC(new Table({ x: new arrow.Vector(parts) }))).getChild('x');
}

const NAMES = ['Float16', 'Float32', 'Float64', ...[8, 16, 32, 64].flatMap((bits) => [`Int${bits}`, `Uint${bits}`])];

describe.each(NAMES)('%s', (name) => {
  const type = new (Reflect.get(arrow, name))();
  const convert = /nt64/.test(name) ? BigInt : Number;
  const entry = (i, j) => convert(((7 * i + j * j) % 23) - (name.startsWith('U') ? 0 : 11));
  const rows = Array.from({ length: 90 }, (_, i) => Array.from({ length: 37 }, (_, j) => entry(i, j)));
  const flat = rows.flat();
  const vectors = [chunked(flat, type), chunked(flat, type, 1, 2049, 2060)];
  const matrices = [
    chunked(rows, listOf(37, type)),
    chunked(rows, listOf(37, type), 1, 60, 62),
    chunked(rows, new List(new Field('item', type)), 5),
  ];

  onEachBackend(() => {
    it('is read as a vector, sliced and chunked', () => {
      for (const vector of vectors) {
        for (const [start, end] of [
          [0, flat.length],
          [3, 2055],
          [2050, 2052],
          [7, 7],
        ]) {
          expect(norm(vector.slice(start, end), Sum)).toBe(sizes(flat.slice(start, end)));
          expect(distance(vector.slice(start, end), flat.slice(start, end))).toBe(0);
        }
      }
    });

    it('is read as a matrix, sliced and chunked', () => {
      for (const matrix of matrices) {
        for (const [start, end] of [
          [0, 90],
          [3, 61],
          [70, 71],
        ]) {
          const [x, wanted] = [matrix.slice(start, end), rows.slice(start, end)];
          expect(norm(x, Sum, { axis: 1 })).toEqual(Float64Array.from(wanted, sizes));
          expect([...norm(x, Sum, { axis: 0 })]).toEqual(rows[0].map((_, j) => sizes(wanted.map((row) => row[j]))));
          expect(toNested(x)).toEqual(wanted);
        }
        expect(norm(matrix.get(61), Sum)).toBe(sizes(rows[61]));
      }
    });
  });

  it('is normalized to the same type and values however it is chunked, and never in place', () => {
    const [first, ...others] = matrices.map((matrix) => normalized(matrix, Sum, { axis: 1 }));
    expect(first.data).toBeInstanceOf(/Float(16|32)/.test(name) ? Float32Array : Float64Array);
    for (const other of others) expect(other.data).toEqual(first.data);
    for (const vector of vectors) expectCode(() => normalize(vector), 'NOT_WRITABLE');
  });
});

it('shows the buffer of a single chunk, and sees later changes to chunks', () => {
  const data = Float32Array.of(3, 4, 5, 12);
  const matrix = makeVector(makeData({ type: listOf(2, new Float32()), child: makeVector(data).data[0] }));
  expect(viewOf(matrix.slice(1)).data.buffer).toBe(data.buffer);
  const view = viewOf(matrix.concat(matrix));
  data[3] = 7;
  expect(view.get([3, 1])).toBe(7);
});

it('gives the row of a null, counted through chunks and from the start of a slice', () => {
  const numbers = Array.from({ length: 30 }, (_, i) => (i === 19 ? null : i));
  const vector = chunked(numbers, new Float32(), 10);
  expectCode(() => norm(vector), 'BAD_ELEMENT', 'Row 19 ', 'null');
  expectCode(() => norm(vector.slice(13)), 'BAD_ELEMENT', 'Row 6 ');
  expect(norm(vector.slice(20, 22), Sum)).toBe(41);

  const rows = [[1, 2], [3, 4], null, [5, 12], [6, null], [8, 6]];
  for (const type of [listOf(2, new Float32()), new List(new Field('item', new Float32(), true))]) {
    const matrix = chunked(rows, type, 1);
    expectCode(() => norm(matrix), 'BAD_ELEMENT', 'Row 2 ', 'null');
    expectCode(() => norm(matrix.slice(3)), 'BAD_ELEMENT', 'Row 1 ', 'holds a null');
    expect([norm(matrix.slice(3, 4)), norm(matrix.slice(5))]).toEqual([13, 10]);
  }
});

it('reads booleans, dictionaries of numbers, decimals and integers beyond a double', () => {
  const flags = Array.from({ length: 30 }, (_, i) => i % 3 === 0);
  expect(toNested(chunked(flags, new arrow.Bool(), 11).slice(5, 27))).toEqual(flags.slice(5, 27));
  const coded = vectorFromArray([9, 3, 4, 3], new arrow.Dictionary(new arrow.Float64(), new arrow.Int8()));
  expect(norm(coded.slice(1), Sum)).toBe(10);
  const data = new Uint32Array(Int32Array.of(7, 0, 0, 0, 12_345, 0, 0, 0, -10, -1, -1, -1).buffer);
  const decimals = makeVector(makeData({ type: new arrow.Decimal(2, 10, 128), length: 3, data }));
  expect(toNested(decimals.slice(1))).toEqual([123.45, -0.1]);
  expect(distance(chunked([2n ** 60n + 1n, 0n], new arrow.Int64(), 1), [2n ** 60n, 0n])).toBe(1);
});

it('gives each level of lists an axis, and keeps the width of an empty column', () => {
  const cube = [
    [
      [3, 4],
      [5, 12],
    ],
    [
      [8, 6],
      [0, 1],
    ],
  ];
  const x = chunked(cube, listOf(2, listOf(2, new Float32())), 1);
  expect(toNested(norm(x, Euclidean, { axis: 2 }))).toEqual([
    [5, 13],
    [10, 1],
  ]);
  expect(viewOf(x.slice(0, 0)).shape).toEqual([0, 2, 2]);
});

it('refuses what is no number, lists of unlike lengths, and a buffer that is gone', () => {
  expectCode(() => norm(vectorFromArray(['3'], new arrow.Utf8())), 'BAD_ELEMENT', 'Utf8');
  expectCode(() => norm(vectorFromArray([new Date(0)], new arrow.DateMillisecond())), 'BAD_ELEMENT', 'Date');
  expectCode(() => norm(vectorFromArray([[1, 2], [3, 4], [5]])), 'RAGGED', 'Row 2 ', 'length 1');
  const data = Float32Array.of(1, 2);
  const vector = makeVector([data, Float32Array.of(3)]);
  structuredClone(0, { transfer: [data.buffer] });
  expectCode(() => norm(vector), 'BAD_VIEW', 'transferred');
});
