import { Family } from '../family.js';
import type { Floats } from '../floats.js';
import type { ScalingKernels } from './contract.js';
import { jsScaling } from './js.js';
import { compileScaling } from './wasm.js';

const scaling: Family<ScalingKernels> = /* @__PURE__ */ new Family('scaling', jsScaling, compileScaling);

// Below this length, leaving JavaScript costs more than it saves.
const TINY = 128;

const kernelsFor = ({ length }: Floats): ScalingKernels => (length < TINY ? jsScaling : scaling.current());

/** Divides each row of the row-major `x` by its own divisor. See {@link ScalingKernels} for the terms. */
export function divideRows(x: Floats, divisors: Float64Array, out: Floats): void {
  kernelsFor(x).divideRows(x, divisors, out);
}

/** Divides each column of the row-major `x` by its own divisor. */
export function divideColumns(x: Floats, divisors: Float64Array, out: Floats): void {
  kernelsFor(x).divideColumns(x, divisors, out);
}

/** Writes x · weights, or (x − y) · weights. */
export function weigh(x: Floats, y: Floats | undefined, weights: Float64Array, out: Float64Array): void {
  kernelsFor(x).weigh(x, y, weights, out);
}

/** Σ(x · weights)², or Σ((x − y) · weights)². */
export function weighedSquares(x: Floats, y: Floats | undefined, weights: Float64Array): number {
  return kernelsFor(x).weighedSquares(x, y, weights);
}
