import { expect, test } from 'vitest';
import { testPairKernels } from '../../kernels/test/pairs-contract.js';
import { testGuards } from './guards.js';
import { onNative, rawAddon } from './support.js';

const two = (Type) => () => [new Type(40), new Type(40)];
const withSums = (Type) => () => [...two(Type)(), new Float64Array(3)];

onNative(() => {
  testPairKernels();

  testGuards('pairs', {
    dot64: two(Float64Array),
    dot32: two(Float32Array),
    cosine64: two(Float64Array),
    cosine32: two(Float32Array),
    cosineSums64: withSums(Float64Array),
    cosineSums32: withSums(Float32Array),
    differingBits: two(Uint8Array),
    magnitudesInt8: two(Int8Array),
    squaresInt8: two(Int8Array),
    productsInt8: two(Int8Array),
    cosineInt8: two(Int8Array),
    magnitudesUint8: two(Uint8Array),
    squaresUint8: two(Uint8Array),
    productsUint8: two(Uint8Array),
    cosineUint8: two(Uint8Array),
  });

  test('arrays of narrower elements are read only as far as their bytes go', () => {
    expect(() => rawAddon('pairs').dot64(new Float64Array(40), new Float32Array(40))).toThrow(RangeError);
  });
});
