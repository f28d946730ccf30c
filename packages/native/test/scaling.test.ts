import { expect, test } from 'vitest';
import { testScalingKernels } from '../../kernels/test/scaling-contract.js';
import { testGuards } from './guards.js';
import { onNative, rawAddon } from './support.js';

const doubles = (length: number) => new Float64Array(length).fill(1);
const floats = (length: number) => new Float32Array(length);

onNative(() => {
  testScalingKernels();

  testGuards('scaling', {
    divideRows: () => [floats(40), doubles(10), floats(40)],
    divideColumns: () => [doubles(40), doubles(10), doubles(40)],
    weigh: () => [floats(40), doubles(40), doubles(40)],
    weighDifference: () => [floats(40), doubles(40), doubles(40), floats(40)],
    weighedSquares: () => [floats(40), doubles(40)],
    weighedSquaredGaps: () => [floats(40), doubles(40), floats(40)],
  });

  test('arrays of two types, and no divisors, are refused', () => {
    const { divideRows, weighDifference } = rawAddon('scaling');
    expect(() => divideRows(doubles(40), doubles(10), floats(40))).toThrow(RangeError);
    expect(() => divideRows(doubles(40), doubles(0), doubles(40))).toThrow(RangeError);
    expect(() => weighDifference(doubles(40), doubles(40), doubles(40), floats(40))).toThrow(RangeError);
  });
});
