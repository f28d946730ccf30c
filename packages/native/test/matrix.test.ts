import { expect, test } from 'vitest';
import { expectPasses, expectSparseProduct } from '../../kernels/test/matrix-passes.js';
import { testGuards } from './guards.js';
import { onNative, range, rawAddon } from './support.js';

/** Two rows of width 3: their starts, and the columns of their four entries, and then room for the rest. */
function sparseData(starts = [0, 1, 4], columns = [2, 0, 1, 2]) {
  const data = new Float64Array(13);
  new Int32Array(data.buffer).set([...starts, 0, ...columns]);
  return data;
}

function open(length: number) {
  const data = new Float64Array(length);
  const bound = Object.entries(rawAddon('matrix')).map(([name, pass]) => [name, pass.bind(null, data)]);
  return { data, ...Object.fromEntries(bound) };
}

// The regions fill the data exactly.
const VALID = {
  combine: () => [new Float64Array(9), 3, 0.5, 0, 2, 3, 6],
  gramProduct: () => [new Float64Array(18), 0, 4, 3, 12, 15],
  reflect: () => [new Float64Array(31), 0, 4, 3, 5, 2, 18, 22, 25, 0.5, 28],
  sparseProduct: () => [sparseData(), 0, 2, 3, 2, 4, 8, 11],
  alignmentGap: () => [new Float64Array(8)],
};

/** The least value that does not fit, by argument. */
const TOO_LARGE = {
  combine: { 1: 4, 3: 7, 5: 7, 6: 7 },
  gramProduct: { 1: 7, 2: 8, 3: 4, 4: 16, 5: 16 },
  reflect: { 1: 14, 2: 8, 3: 4, 4: 10, 5: 3, 6: 28, 7: 29, 8: 29, 10: 29 },
  sparseProduct: { 1: 12, 2: 3, 3: 6, 4: 12, 5: 10, 6: 11, 7: 12 },
};

onNative(() => {
  testGuards('matrix', VALID);

  test.each(Object.keys(TOO_LARGE))('%s refuses each offset or length that does not fit', (name) => {
    const call = (at, value) => () => rawAddon('matrix')[name](...VALID[name]().with(at, value));
    for (const [at, least] of Object.entries(TOO_LARGE[name])) {
      for (const value of [least, 2 ** 31 - 4, 2 ** 32, -1, 0.5, NaN]) {
        expect(call(+at, value), `${value} as argument ${at}`).toThrow(RangeError);
      }
    }
    expect(call(0, VALID[name]()[0].subarray(1))).toThrow(RangeError);
  });

  test('a height must be a multiple of 4', () => {
    for (const name of ['gramProduct', 'reflect']) {
      expect(() => rawAddon('matrix')[name](...VALID[name]().with(2, 3))).toThrow('multiple of 4');
    }
  });

  test('passes are exact at every ragged width', () => {
    for (const width of [...range(19, 1), 511, 513]) for (const height of [4, 12]) expectPasses(height, width, open);
    for (const length of range(35)) expectSparseProduct([3, 0, length], open);
  });

  test('sparseProduct refuses each index that is out of range', () => {
    const badStarts = [
      [2, 1, 4],
      [-1, 1, 4],
      [0, 5, 4],
      [0, -1, 4],
      [0, 1, 10],
      [0, 1, -1],
    ].map((starts) => sparseData(starts));
    const badColumns = [3, -1].map((column) => sparseData(undefined, [0, 0, 1, column]));
    for (const data of [...badStarts, ...badColumns]) {
      expect(() => rawAddon('matrix').sparseProduct(...VALID.sparseProduct().with(0, data))).toThrow(RangeError);
    }
  });

  test('the gap to a cache line closes an element at a time', () => {
    const { alignmentGap } = rawAddon('matrix');
    const data = new Float64Array(32);
    const gaps = range(9).map((i) => alignmentGap(data.subarray(alignmentGap(data) + i)));
    expect(gaps).toEqual([0, 7, 6, 5, 4, 3, 2, 1, 0]);
  });
});
