import { wasmText } from '../generated/rows.js';
import { instantiate } from '../wasm.js';
import type { RowKernels } from './contract.js';

interface Exports {
  memory: WebAssembly.Memory;
  X: WebAssembly.Global;
  Y: WebAssembly.Global;
  OUT: WebAssembly.Global;
  sumRows(term: number, wide: number, paired: number, height: number, width: number): void;
}

const TILE_BYTES = 16384;
// The most results that the module holds.
const PANEL = 2048;

/** Compiles the row kernels; undefined where the host refuses. */
export function compileRows(): RowKernels | undefined {
  const wasm = instantiate<Exports>(wasmText);
  if (!wasm) return undefined;
  const { sumRows } = wasm;
  const { buffer } = wasm.memory;
  const [x64, y64, results] = [wasm.X, wasm.Y, wasm.OUT].map(({ value }) => new Float64Array(buffer, value));
  const [x32, y32] = [wasm.X, wasm.Y].map(({ value }) => new Float32Array(buffer, value));

  return {
    sumRows(term, x, y, out) {
      const wide = x instanceof Float64Array;
      const width = x.length / out.length;
      const paired = y.length > width;
      const band = Math.min(Math.floor(TILE_BYTES / (width * x.BYTES_PER_ELEMENT)), PANEL);
      if (!paired) (wide ? y64 : y32).set(y);
      for (let row = 0; row < out.length; row += band) {
        const height = Math.min(band, out.length - row);
        const [start, end] = [row * width, (row + height) * width];
        (wide ? x64 : x32).set(height === out.length ? x : x.subarray(start, end));
        if (paired) (wide ? y64 : y32).set(height === out.length ? y : y.subarray(start, end));
        sumRows(term, +wide, +paired, height, width);
        for (let i = 0; i < height; i++) out[row + i] = results[i];
      }
    },
  };
}
