import type { Floats } from '../floats.js';
import { wasmText } from '../generated/reductions.js';
import { FLOOR } from '../range.js';
import { instantiate } from '../wasm.js';
import type { ReductionKernels } from './contract.js';

interface Exports {
  memory: WebAssembly.Memory;
  X: WebAssembly.Global;
  Y: WebAssembly.Global;
  OUT: WebAssembly.Global;
  total(p: number, wide: number, fused: number, count: number): number;
  rows(p: number, wide: number, height: number, width: number, floor: number): number;
  clear(width: number): void;
  columns(p: number, wide: number, height: number, width: number): void;
}

// A block is folded while its copy is still in the first-level cache.
const BLOCK_BYTES = 16384;
// An input up to this size is copied whole, which saves making views of its parts.
const WHOLE_BYTES = 65536;
// Column tiles are taller, to spread the cost of updating every column's total.
const TILE_BYTES = 131072;
// The most results that the module holds.
const PANEL = 4096;

/** Compiles the reductions; undefined where the host refuses. */
export function compileReductions(): ReductionKernels | undefined {
  const wasm = instantiate<Exports>(wasmText);
  if (!wasm) return undefined;
  const { total, rows, clear, columns } = wasm;
  const { buffer } = wasm.memory;
  const x64 = new Float64Array(buffer, wasm.X.value);
  const x32 = new Float32Array(buffer, wasm.X.value);
  const y64 = new Float64Array(buffer, wasm.Y.value);
  const y32 = new Float32Array(buffer, wasm.Y.value);
  const results = new Float64Array(buffer, wasm.OUT.value);

  function foldBlock(p: number, x: Floats, y: Floats | undefined): number {
    const wide = x instanceof Float64Array;
    (wide ? x64 : x32).set(x);
    if (y !== undefined) (wide ? y64 : y32).set(y);
    return total(p, wide ? 1 : 0, y === undefined ? 0 : 1, x.length);
  }

  function foldBlocks(p: number, x: Floats, y: Floats | undefined): number {
    const block = BLOCK_BYTES / x.BYTES_PER_ELEMENT;
    let sum = 0;
    let error = 0;
    for (let start = 0; start < x.length; start += block) {
      const part = foldBlock(p, x.subarray(start, start + block), y?.subarray(start, start + block));
      const addend = part - error;
      const next = p === Infinity ? Math.max(sum, part) : sum + addend;
      error = next - sum - addend;
      sum = next;
    }
    return sum;
  }

  function foldRows(p: number, x: Floats, out: Float64Array, floor: number): boolean {
    const wide = x instanceof Float64Array;
    const width = x.length / out.length;
    const fitting = Math.floor(BLOCK_BYTES / (width * x.BYTES_PER_ELEMENT));
    // Short rows are taken in twos.
    const band = fitting & ~1 || 1;
    const bandResults = results.subarray(0, band);
    let trusted = 1;
    for (let row = 0; row < out.length; row += band) {
      const part = x.subarray(row * width, (row + band) * width);
      if (fitting === 0) {
        out[row] = foldBlocks(p, part, undefined);
        continue;
      }
      const height = Math.min(band, out.length - row);
      (wide ? x64 : x32).set(part);
      trusted &= rows(p, +wide, height, width, floor);
      out.set(height === band ? bandResults : results.subarray(0, height), row);
    }
    return trusted > 0;
  }

  return {
    powerSum: (p, x, y) => (x.byteLength <= WHOLE_BYTES ? foldBlock(p, x, y) : foldBlocks(p, x, y)),

    rowPowerSums: (p, x, out) => void foldRows(p, x, out, 0),
    shortRowLengths: (x, out) => foldRows(2, x, out, FLOOR),

    columnPowerSums(p, x, out) {
      const wide = x instanceof Float64Array;
      const tile = wide ? x64 : x32;
      const stride = out.length;
      const rowCount = x.length / stride;
      for (let column = 0; column < stride; column += PANEL) {
        const width = Math.min(PANEL, stride - column);
        const band = Math.floor(TILE_BYTES / (width * x.BYTES_PER_ELEMENT));
        clear(width);
        for (let row = 0; row < rowCount; row += band) {
          const height = Math.min(band, rowCount - row);
          const start = row * stride + column;
          if (width === stride) tile.set(x.subarray(start, start + height * width));
          else for (let i = 0; i < height; i++) tile.set(x.subarray(start + i * stride).subarray(0, width), i * width);
          columns(p, +wide, height, width);
        }
        out.set(results.subarray(0, width), column);
      }
    },
  };
}
