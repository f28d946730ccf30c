import { Family } from '../family.js';
import type { Floats } from '../floats.js';
import type { ReductionKernels } from './contract.js';
import { jsPowerSum, jsReductions } from './js.js';
import { compileReductions } from './wasm.js';

/** The reductions, on each backend. */
export const reductions: Family<ReductionKernels> = /* @__PURE__ */ new Family(
  'reductions',
  jsReductions,
  compileReductions,
);

// Below this length, leaving JavaScript costs more than it saves.
const TINY = 32;

/** Σ|x|^p, or Σ|x − y|^p for a `y` of the same type and length. See {@link ReductionKernels} for the terms. */
export function powerSum(p: number, x: Floats, y?: Floats): number {
  if (y !== undefined && y.length !== x.length) throw new RangeError(`Lengths ${x.length} and ${y.length} differ.`);
  return x.length < TINY ? jsPowerSum(p, x, y) : reductions.current().powerSum(p, x, y);
}

function hasWork(x: Floats, out: Float64Array): boolean {
  if (x.length === 0) out.fill(0);
  else if (x.length % out.length !== 0) throw new RangeError(`${x.length} elements do not make ${out.length} lines.`);
  return x.length > 0;
}

/** Writes the power sum of each row of the row-major `x`, which has `out.length` rows. */
export function rowPowerSums(p: number, x: Floats, out: Float64Array): void {
  if (hasWork(x, out)) (x.length < TINY ? jsReductions : reductions.current()).rowPowerSums(p, x, out);
}

/** The longest row that {@link shortRowLengths} takes. */
export const SHORT_ROW = 8;

/**
 * Writes the Euclidean length of each row of the row-major `x`, which has `out.length` short rows. Unless it gives
 * true, a length that is not finite, or whose square is below `FLOOR`, must be measured again.
 */
export function shortRowLengths(x: Floats, out: Float64Array): boolean {
  const kernel = x.length >= TINY && reductions.current().shortRowLengths;
  if (kernel) return kernel(x, out);
  jsReductions.rowPowerSums(2, x, out);
  for (let row = 0; row < out.length; row++) out[row] = Math.sqrt(out[row]);
  return false;
}

/** Writes the power sum of each column of the row-major `x`, which has `out.length` columns. */
export function columnPowerSums(p: number, x: Floats, out: Float64Array): void {
  if (hasWork(x, out)) (x.length < TINY ? jsReductions : reductions.current()).columnPowerSums(p, x, out);
}
