import { wasmText } from '../generated/lines.js';
import { instantiate } from '../wasm.js';
import { type LineKernels, MAX_LINE } from './contract.js';

interface Exports {
  memory: WebAssembly.Memory;
  X: WebAssembly.Global;
  Y: WebAssembly.Global;
  WEIGHTS: WebAssembly.Global;
  ZEROS: WebAssembly.Global;
  sum(term: number, power: number, weighted: number, x: number, y: number, count: number): number;
  step(kind: number, row: number, count: number, total: number): number;
}

/** Compiles the line kernels; undefined where the host refuses. */
export function compileLines(): LineKernels | undefined {
  const wasm = instantiate<Exports>(wasmText);
  if (!wasm) return undefined;
  const { sum, step: take } = wasm;
  const [X, Y, WEIGHTS, ZEROS] = [wasm.X, wasm.Y, wasm.WEIGHTS, wasm.ZEROS].map(({ value }): number => value);
  const [first, second, third] = [X, Y, WEIGHTS].map((at) => new Float64Array(wasm.memory.buffer, at, MAX_LINE));
  return {
    sum({ step, terms, known, power }, x, y, weights, sums) {
      const { length } = x;
      const weighted = weights ? 1 : 0;
      first.set(x);
      second.set(y);
      if (weights) third.set(weights);
      if (step > 0 && !(take(step, X, length, sums[0]) && take(step, Y, length, sums[1]))) return false;
      if (known >= 0) {
        sums[0] = sum(known, 0, weighted, X, ZEROS, length);
        sums[1] = sum(known, 0, weighted, Y, ZEROS, length);
      }
      for (let i = 0; i < terms.length; i++) sums[2 + i] = sum(terms[i], power, weighted, X, Y, length);
      return true;
    },
  };
}
