import type { Floats } from '../floats.js';
import { wasmText } from '../generated/pairs.js';
import { instantiate } from '../wasm.js';
import type { Bytes, PairKernels } from './contract.js';
import { cosineOf } from './quotient.js';

interface Exports {
  memory: WebAssembly.Memory;
  X: WebAssembly.Global;
  Y: WebAssembly.Global;
  SUMS: WebAssembly.Global;
  products(wide: number, squares: number, resume: number, bytes: number): void;
  byteSums(term: number, signed: number, resume: number, bytes: number): void;
  bits(bytes: number): number;
}

// Both blocks are folded while their copies are still in the first-level cache. A block is whole runs.
const BLOCK_BYTES = 12288;
// An input up to this size is copied whole, which saves making views of its parts.
const WHOLE_BYTES = 32768;

/** Compiles the pair kernels; undefined where the host refuses. */
export function compilePairs(): PairKernels | undefined {
  const wasm = instantiate<Exports>(wasmText);
  if (!wasm) return undefined;
  const { products, bits, byteSums } = wasm;
  const { buffer } = wasm.memory;
  const [x64, y64, sums] = [wasm.X, wasm.Y, wasm.SUMS].map(({ value }) => new Float64Array(buffer, value));
  const [x32, y32] = [wasm.X, wasm.Y].map(({ value }) => new Float32Array(buffer, value));
  const [x8, y8] = [wasm.X, wasm.Y].map(({ value }) => new Uint8Array(buffer, value));
  const [xSigned, ySigned] = [wasm.X, wasm.Y].map(({ value }) => new Int8Array(buffer, value));

  function foldBlock(x: Floats, y: Floats, squares: number, resume: number): void {
    const wide = x instanceof Float64Array;
    (wide ? x64 : x32).set(x);
    (wide ? y64 : y32).set(y);
    products(wide ? 1 : 0, squares, resume, x.length * (wide ? 8 : 4));
  }

  function fold(x: Floats, y: Floats, squares: number): Float64Array {
    if (x.byteLength <= WHOLE_BYTES) foldBlock(x, y, squares, 0);
    else {
      const block = BLOCK_BYTES / x.BYTES_PER_ELEMENT;
      for (let at = 0; at < x.length; at += block) {
        foldBlock(x.subarray(at, at + block), y.subarray(at, at + block), squares, at > 0 ? 1 : 0);
      }
    }
    return sums;
  }

  function countBlock(x: Uint8Array, y: Uint8Array): number {
    x8.set(x);
    y8.set(y);
    return bits(x.length);
  }

  function sumBlock(term: number, x: Bytes, y: Bytes, resume: number): void {
    const signed = x instanceof Int8Array;
    (signed ? xSigned : x8).set(x);
    (signed ? ySigned : y8).set(y);
    byteSums(term, signed ? 1 : 0, resume, x.length);
  }

  return {
    dot: (x, y) => fold(x, y, 0)[0],
    cosine: (x, y) => cosineOf(x, fold(x, y, 1)[0], sums[1], sums[2]),

    cosineSums(x, y, out) {
      fold(x, y, 1);
      for (let i = 0; i < 3; i++) out[i] = sums[i];
    },

    byteSum(term, x, y) {
      const code = term === 'magnitudes' ? 0 : term === 'squares' ? 1 : 2;
      if (x.length <= WHOLE_BYTES) sumBlock(code, x, y, 0);
      else {
        for (let at = 0; at < x.length; at += BLOCK_BYTES) {
          sumBlock(code, x.subarray(at, at + BLOCK_BYTES), y.subarray(at, at + BLOCK_BYTES), at > 0 ? 1 : 0);
        }
      }
      return term === 'cosine' ? sums[0] / Math.sqrt(sums[1] * sums[2]) : sums[0];
    },

    differingBits(x, y) {
      if (x.length <= WHOLE_BYTES) return countBlock(x, y);
      let count = 0;
      for (let at = 0; at < x.length; at += BLOCK_BYTES) {
        count += countBlock(x.subarray(at, at + BLOCK_BYTES), y.subarray(at, at + BLOCK_BYTES));
      }
      return count;
    },
  };
}
