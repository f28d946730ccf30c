import { wasmText } from '../generated/split.js';
import { instantiate } from '../wasm.js';
import type { SplitKernels } from './contract.js';

interface Exports {
  memory: WebAssembly.Memory;
  X: WebAssembly.Global;
  Y: WebAssembly.Global;
  SUMS: WebAssembly.Global;
  splitSum(term: number, paired: number, length: number, xShift: number, yShift: number): void;
}

/** Compiles the split sums; undefined where the host refuses. */
export function compileSplit(): SplitKernels | undefined {
  const wasm = instantiate<Exports>(wasmText);
  if (!wasm) return undefined;
  const [xs, ys, sums] = [wasm.X, wasm.Y, wasm.SUMS].map(({ value }) => new Float64Array(wasm.memory.buffer, value));
  return {
    splitSum(term, x, y, xShift, yShift, out) {
      xs.set(x);
      if (y) ys.set(y);
      wasm.splitSum(term, y ? 1 : 0, x.length, xShift, yShift);
      out[0] = sums[0];
      out[1] = sums[1];
    },
  };
}
