import { expect, test } from 'vitest';
import { testRowKernels } from '../../kernels/test/rows-contract.js';
import { testGuards } from './guards.js';
import { onNative, rawAddon } from './support.js';

const doubles = (length: number) => new Float64Array(length);

onNative(() => {
  testRowKernels();

  testGuards('rows', { sumRows: () => [3, doubles(40), doubles(4), doubles(10)] });

  test('an unknown term, operands of two types and no results are refused', () => {
    const { sumRows } = rawAddon('rows');
    expect(() => sumRows(4, doubles(40), doubles(40), doubles(10))).toThrow(RangeError);
    expect(() => sumRows(0, doubles(40), new Float32Array(40), doubles(10))).toThrow(RangeError);
    expect(() => sumRows(0, doubles(40), doubles(40), doubles(0))).toThrow(RangeError);
  });
});
