import { expect, test } from 'vitest';
import { testEdges } from '../../kernels/test/batch-edges.js';
import { testGuards } from './guards.js';
import { onNative, rawAddon } from './support.js';

const ones = (length: number) => new Float64Array(length).fill(1);

/** Three rows against five, of width 4, with just enough room for the panels. */
const sweep = () => [0, 4, 8, 0, 0, 0, 0, 9, ones(12), ones(3), ones(20), ones(5), ones(16 * 4 + 8), 0, ones(4)];

const VALID = {
  measure: () => [...sweep(), ones(2 * 6 + 5), 6],
  screen: () => [...sweep(), ones(5), ones(15), new Int32Array(15)],
};

onNative(() => {
  testEdges();
  testGuards('batch', VALID);

  test.each([
    ['an unknown term', 0, 99],
    ['a width of 0', 1, 0],
    ['another width', 1, 5],
    ['a run of 0', 2, 0],
    ['a fractional run', 2, 1.5],
    ['blocks of two types', 8, new Float32Array(12)],
    ['a stride that overlaps the rows', 16, 4],
    ['a stride that leaves the result', 16, 7],
    ['a negative stride', 16, -6],
  ])('%s is refused', (_, at, value) => {
    expect(() => rawAddon('batch').measure(...VALID.measure().with(at, value))).toThrow(RangeError);
  });

  test('floats are not taken for words', () => {
    expect(() => rawAddon('batch').measure(...VALID.measure().with(0, 4))).toThrow(TypeError);
  });

  test.each([0, 257])('%d rows across are refused', (count) => {
    const parameters = [
      0,
      1,
      8,
      1,
      0,
      0,
      0,
      9,
      ones(1),
      ones(1),
      ones(count),
      ones(count),
      ones(0),
      0,
      ones(0),
      ones(count),
      count,
    ];
    expect(() => rawAddon('batch').measure(...parameters)).toThrow(RangeError);
  });
});
