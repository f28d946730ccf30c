import type { Floats } from '../floats.js';
import { wasmText } from '../generated/scaling.js';
import { instantiate } from '../wasm.js';
import type { ScalingKernels } from './contract.js';

interface Exports {
  memory: WebAssembly.Memory;
  X: WebAssembly.Global;
  Y: WebAssembly.Global;
  FACTORS: WebAssembly.Global;
  OUT: WebAssembly.Global;
  invert(count: number): void;
  divide(wide: number, byRow: number, height: number, width: number): void;
  weigh(wide: number, paired: number, count: number): void;
  weighedSquares(wide: number, paired: number, count: number): number;
}

// The most elements that the module holds.
const PIECE = 4096;

function partOf<Data extends Floats>(data: Data, start: number, count: number): Data {
  return count === data.length ? data : (data.subarray(start, start + count) as Data);
}

/** Compiles the scaling kernels; undefined where the host refuses. */
export function compileScaling(): ScalingKernels | undefined {
  const wasm = instantiate<Exports>(wasmText);
  if (!wasm) return undefined;
  const { invert, divide, weigh, weighedSquares } = wasm;
  const { buffer } = wasm.memory;
  const regions = [wasm.X, wasm.Y, wasm.OUT, wasm.FACTORS];
  const [x64, y64, out64, factors] = regions.map(({ value }) => new Float64Array(buffer, value));
  const [x32, y32, out32] = regions.map(({ value }) => new Float32Array(buffer, value));
  let last: Floats = out64;

  /** The first results. The last such view is kept, since a loop asks for one length. */
  function results(wide: boolean, count: number): Floats {
    if (last.length !== count || last instanceof Float64Array !== wide)
      last = (wide ? out64 : out32).subarray(0, count);
    return last;
  }

  function divideLines(byRow: boolean, x: Floats, width: number, divisors: Float64Array, out: Floats): void {
    const wide = x instanceof Float64Array;
    const rowCount = x.length / width;
    const band = Math.floor(PIECE / width) || 1;
    for (let column = 0; column < width; column += PIECE) {
      const span = Math.min(PIECE, width - column);
      for (let row = 0; row < rowCount; row += band) {
        const height = Math.min(band, rowCount - row);
        if (byRow || row === 0) {
          factors.set(byRow ? partOf(divisors, row, height) : partOf(divisors, column, span));
          if (!wide) invert(byRow ? height : span);
        }
        (wide ? x64 : x32).set(partOf(x, row * width + column, height * span));
        divide(+wide, +byRow, height, span);
        out.set(results(wide, height * span), row * width + column);
      }
    }
  }

  /** Copies in the next piece of each operand, and gives its length. */
  function loadPiece(x: Floats, y: Floats | undefined, weights: Float64Array, start: number): number {
    const wide = x instanceof Float64Array;
    const count = Math.min(PIECE, x.length - start);
    (wide ? x64 : x32).set(partOf(x, start, count));
    if (y !== undefined) (wide ? y64 : y32).set(partOf(y, start, count));
    factors.set(partOf(weights, start, count));
    return count;
  }

  return {
    divideRows: (x, divisors, out) => divideLines(true, x, x.length / divisors.length, divisors, out),
    divideColumns: (x, divisors, out) => divideLines(false, x, divisors.length, divisors, out),

    weigh(x, y, weights, out) {
      for (let start = 0; start < x.length; start += PIECE) {
        const count = loadPiece(x, y, weights, start);
        weigh(+(x instanceof Float64Array), y === undefined ? 0 : 1, count);
        out.set(results(true, count), start);
      }
    },

    weighedSquares(x, y, weights) {
      let total = 0;
      let error = 0;
      for (let start = 0; start < x.length; start += PIECE) {
        const count = loadPiece(x, y, weights, start);
        const addend = weighedSquares(+(x instanceof Float64Array), y === undefined ? 0 : 1, count) - error;
        error = total + addend - total - addend;
        total += addend;
      }
      return total;
    },
  };
}
