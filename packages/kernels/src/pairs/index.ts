import { Family } from '../family.js';
import type { Floats } from '../floats.js';
import type { Bytes, ByteTerm, PairKernels } from './contract.js';
import { jsPairs } from './js.js';
import { STEP } from './order.js';
import { compilePairs } from './wasm.js';

const pairs: Family<PairKernels> = /* @__PURE__ */ new Family('pairs', jsPairs, compilePairs);

function kernelsFor({ length }: Floats | Bytes, y: Floats | Bytes): PairKernels {
  if (y.length !== length) throw new RangeError(`Lengths ${length} and ${y.length} differ.`);
  // For one step, leaving JavaScript costs more than it saves.
  return length <= STEP ? jsPairs : pairs.current();
}

/** Σxy, for vectors of one type and length. See {@link PairKernels} for the terms. */
export function dot(x: Floats, y: Floats): number {
  return kernelsFor(x, y).dot(x, y);
}

/** Writes Σxy, Σx² and Σy² to `out`. */
export function cosineSums(x: Floats, y: Floats, out: Float64Array): void {
  kernelsFor(x, y).cosineSums(x, y, out);
}

/** Σxy / √(Σx² Σy²), which rounding may carry just past ±1; NaN where the vectors must be rescaled first. */
export function cosine(x: Floats, y: Floats): number {
  return kernelsFor(x, y).cosine(x, y);
}

/** The number of bits in which two runs of bytes differ. */
export function differingBits(x: Uint8Array, y: Uint8Array): number {
  return kernelsFor(x, y).differingBits(x, y);
}

/** A sum over 8-bit integers of one type and length. See {@link PairKernels} for the terms. */
export function byteSum(term: ByteTerm, x: Bytes, y: Bytes): number {
  return (kernelsFor(x, y).byteSum ?? jsPairs.byteSum)(term, x, y);
}
