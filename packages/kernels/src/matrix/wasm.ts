import { wasmText } from '../generated/matrix.js';
import { instantiateSized } from '../wasm.js';
import type { MatrixKernels, MatrixLoops } from './contract.js';
import { jsMatrix } from './js.js';

interface Exports extends Omit<MatrixLoops, 'data'> {
  memory: WebAssembly.Memory;
}

const NUMBERS_PER_PAGE = 8192;
// One page short of 4 GB, so that no address wraps.
const MOST_PAGES = 65535;

/** Loops in JavaScript that stand in for a memory that was refused, and so are not worth keeping. */
export const stopgaps: WeakSet<MatrixLoops> = /* @__PURE__ */ new WeakSet();

/** Compiles the matrix kernels; undefined where the host refuses. */
export function compileMatrix(): MatrixKernels | undefined {
  if (!instantiateSized(wasmText, 0)) return undefined;
  return {
    open(length) {
      // Memory never shrinks, so each request has its own instance, which is collected with it.
      const pages = Math.ceil(length / NUMBERS_PER_PAGE);
      const wasm = pages <= MOST_PAGES ? instantiateSized<Exports>(wasmText, pages) : undefined;
      if (!wasm) {
        const loops = jsMatrix.open(length);
        stopgaps.add(loops);
        return loops;
      }
      const { memory, combine, gramProduct, reflect, sparseProduct } = wasm;
      return { data: new Float64Array(memory.buffer), combine, gramProduct, reflect, sparseProduct };
    },
  };
}
