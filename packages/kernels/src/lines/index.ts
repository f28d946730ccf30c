import { Family } from '../family.js';
import type { Floats } from '../floats.js';
import type { LineKernels, LineRecipe } from './contract.js';
import { jsLines } from './js.js';
import { compileLines } from './wasm.js';

const lines: Family<LineKernels> = /* @__PURE__ */ new Family('lines', jsLines, compileLines);

/** Sums terms over two vectors of one length, of at most `MAX_LINE`. See {@link LineKernels}. */
export function sumLine(
  recipe: LineRecipe,
  x: Floats,
  y: Floats,
  weights: Float64Array | undefined,
  sums: Float64Array,
): boolean {
  return lines.current().sum(recipe, x, y, weights, sums);
}
