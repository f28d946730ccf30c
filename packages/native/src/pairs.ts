import type { Floats } from '@normkit/kernels';
import type { Bytes, ByteTerm } from '@normkit/kernels/internal';
import type { PairKernels } from '@normkit/kernels/pairs';
import { LEAST_BYTES, LEAST_FLOATS } from './thresholds.js';

/** The addon's sums over a pair. Each reads both arrays as the type in its name. */
export interface PairsAddon extends Record<`${ByteTerm}${'Int8' | 'Uint8'}`, (x: Bytes, y: Bytes) => number> {
  dot64(x: Floats, y: Floats): number;
  dot32(x: Floats, y: Floats): number;
  cosine64(x: Floats, y: Floats): number;
  cosine32(x: Floats, y: Floats): number;
  cosineSums64(x: Floats, y: Floats, out: Float64Array): void;
  cosineSums32(x: Floats, y: Floats, out: Float64Array): void;
  differingBits(x: Uint8Array, y: Uint8Array): number;
}

/** The pair kernels, on the addon. */
export function nativePairs(addon: PairsAddon, portable: PairKernels): PairKernels {
  // A call site that only ever sees one function lets V8 enter the addon directly.
  const { dot64, dot32, cosine64, cosine32, cosineSums64, cosineSums32, differingBits } = addon;
  const { squaresInt8, squaresUint8, cosineInt8, cosineUint8 } = addon;
  return {
    dot(x, y) {
      if (x.length < LEAST_FLOATS) return portable.dot(x, y);
      return x instanceof Float32Array ? dot32(x, y) : dot64(x, y);
    },
    cosine(x, y) {
      if (x.length < LEAST_FLOATS) return portable.cosine(x, y);
      return x instanceof Float32Array ? cosine32(x, y) : cosine64(x, y);
    },
    cosineSums(x, y, out) {
      if (x.length < LEAST_FLOATS) portable.cosineSums(x, y, out);
      else if (x instanceof Float32Array) cosineSums32(x, y, out);
      else cosineSums64(x, y, out);
    },
    byteSum(term, x, y) {
      if (x.length < LEAST_FLOATS && portable.byteSum) return portable.byteSum(term, x, y);
      const signed = x instanceof Int8Array;
      if (term === 'squares') return signed ? squaresInt8(x, y) : squaresUint8(x, y);
      if (term === 'cosine') return signed ? cosineInt8(x, y) : cosineUint8(x, y);
      if (term === 'products') return signed ? addon.productsInt8(x, y) : addon.productsUint8(x, y);
      return signed ? addon.magnitudesInt8(x, y) : addon.magnitudesUint8(x, y);
    },
    differingBits: (x, y) => (x.length < LEAST_BYTES ? portable.differingBits(x, y) : differingBits(x, y)),
  };
}
