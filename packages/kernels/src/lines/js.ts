import { CEILING, FLOOR } from '../range.js';
import { TERM_NAMES, TERM_TABLE, type TermRow, termRow } from '../terms.js';
import { type LineKernels, MAX_LINE, ROW_STEPS, type RowStep } from './contract.js';

const LEAST_SHARE = 1e-290;

/**
 * Takes a step on `row[start..end]` in place, and tells whether those elements suit it.
 * A `total` of 0 stands for their own.
 */
export function takeStep(step: RowStep, row: Float64Array, start: number, end: number, total = 0): boolean {
  let suits = true;
  if (step === 'nonNegative') {
    for (let i = start; i < end; i++) suits &&= row[i] >= 0;
  } else if (step === 'members') {
    for (let i = start; i < end; i++) {
      suits &&= !Number.isNaN(row[i]);
      row[i] = +(row[i] !== 0);
    }
  } else {
    // The smaller of an element and itself is the element. With a positive sum, a negative one has a negative share.
    const whole = total === 0 ? sumTerm(TERM_TABLE.smaller, 0, undefined, row, start, row, start, end - start) : total;
    const [scale, takesRoots] = [1 / whole, step === 'roots'];
    suits = whole >= FLOOR && whole <= CEILING;
    for (let i = start; i < end; i++) {
      const share = row[i] * scale;
      suits &&= share >= LEAST_SHARE || row[i] === 0;
      row[i] = takesRoots ? Math.sqrt(share) : share;
    }
  }
  return suits;
}

// This many plain additions stay inside the error budget; compensation carries the rest.
const RUN = 8;

/** The sum of a term over `width` elements of `x` from `at`, and of `y` from `from`. */
export function sumTerm(
  term: TermRow,
  power: number,
  weights: Float64Array | undefined,
  x: Float64Array,
  at: number,
  y: Float64Array,
  from: number,
  width: number,
): number {
  const { of, periodic } = term;
  const { squares, products, magnitudes, largest } = TERM_TABLE;
  let total = 0;
  let run = 0;
  for (let i = 0; i < width; ) {
    for (const stop = Math.min(i + RUN, width); i < stop; i++) {
      const a = x[at + i];
      const b = y[from + i];
      let value: number;
      // The commonest terms have call sites of their own, where they can be inlined.
      if (term === squares) value = squares.of(a, b);
      else if (term === products) value = products.of(a, b);
      else if (term === magnitudes || term === largest) value = magnitudes.of(a, b);
      else value = of(a, b, periodic && weights ? weights[i] : power);
      if (weights && !periodic) value *= weights[i];
      if (term === largest) total = Math.max(total, value);
      else run += value;
    }
    // The next run starts from what this addition rounds away.
    const next = total + run;
    run += total - next;
    total = next;
  }
  return total;
}

let rows: Float64Array | undefined;

/** The line kernels in plain JavaScript. */
export const jsLines: LineKernels = {
  sum({ step, terms, known, power }, x, y, weights, sums) {
    // Both vectors, and then zeros.
    rows ??= new Float64Array(3 * MAX_LINE);
    const { length } = x;
    for (let i = 0; i < length; i++) {
      rows[i] = x[i];
      rows[MAX_LINE + i] = y[i];
    }
    for (let side = 0, at = 0; side < 2; side++, at += MAX_LINE) {
      if (step > 0 && !takeStep(ROW_STEPS[step] as RowStep, rows, at, at + length, sums[side])) return false;
      if (known >= 0)
        sums[side] = sumTerm(termRow(TERM_NAMES[known]), 0, weights, rows, at, rows, 2 * MAX_LINE, length);
    }
    for (let i = 0; i < terms.length; i++) {
      sums[2 + i] = sumTerm(termRow(TERM_NAMES[terms[i]]), power, weights, rows, 0, rows, MAX_LINE, length);
    }
    return true;
  },
};
