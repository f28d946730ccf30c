import { FACTS, LEAST_ERROR, SPARE } from './contract.js';

/**
 * Completes the facts of rows, given for each its scale, the sum of its codes' squares, and the sum of the squares of
 * what rounding to codes lost. The margin of 2⁻⁸ covers sums in float32, and the roundings on the way to the codes,
 * each of which is within 2⁻²⁴ of an element.
 */
export function writeFacts(sums: Float64Array, facts: Float32Array): void {
  for (let at = 0; at < facts.length; at += FACTS) {
    const scale = Math.fround(sums[at]);
    facts[at] = scale;
    facts[at + 1] = scale * scale * sums[at + 1];
    facts[at + 2] = (1 + 2 ** -7) * (scale * (Math.sqrt(sums[at + 2]) + SPARE * Math.sqrt(sums[at + 1])) + LEAST_ERROR);
  }
}

/** Completes the facts of rows that are their own codes, given the sums of their squares in the same places. */
export function writeExactFacts(sums: Float64Array, unit: boolean, facts: Float32Array): void {
  for (let at = 0; at < facts.length; at += FACTS) {
    sums[at] = !unit ? 1 : sums[at + 1] > 0 ? 1 / Math.sqrt(sums[at + 1]) : NaN;
    sums[at + 2] = 0;
  }
  writeFacts(sums, facts);
}
