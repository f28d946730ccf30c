// The distances from a query to all sparse rows, by the metric's form, at the cost of the entries that they share.
import type { Distance } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { FLOOR, type TermName, termRow } from '@normkit/kernels/internal';
import { areAllKnown, finisherOf } from '../forms/finishing.js';
import { cosineOf, counts, type DeclaredForm, floorOf, inverseLength, knownTerm, outcomeOf } from '../forms/form.js';
import { areSame, formOf } from '../forms/form-of.js';
import { type CompressedRows, compressRow } from '../rows/compressed.js';
import type { Job } from '../rows/job.js';
import { vectorsOf } from '../rows/pairing.js';
import type { Points } from '../rows/points.js';
import { Postings, stepRows } from './postings.js';
import { ProductSums } from './product-sums.js';
import { TermSums, type Totals, totalsOf } from './term-sums.js';

/** Measures queries against all the rows. */
export interface SparseScan {
  readonly form: DeclaredForm;
  /** Writes the distance from a query to each row; NaN where it is in doubt. */
  measure(query: number, out: Float64Array): void;
  /** The same for the few rows that it lists, where every other is exactly `apart`; undefined where that is not so. */
  measureFew(query: number, out: Float64Array): Int32Array | undefined;
  readonly apart: number;
  /** Whether the last query's distance to a row is exactly that of a single call. */
  isExact(row: number): boolean;
  /** Where products may cancel, a bound on the sum of their magnitudes for the last query; otherwise 0. */
  reach(): number;
}

/** One side under a form. */
interface Side {
  readonly rows: CompressedRows;
  /** For each of the form's terms, each row's sum against zeros. */
  readonly totals: readonly Totals[];
  /** 1 for a row, or its inverse length under a cosine; NaN if it is in doubt. */
  readonly scales: Float64Array;
  readonly known: Float64Array;
  /** The rows whose scale is NaN. */
  readonly doubtful: readonly number[];
}

const termsOf = ({ term, secondTerm }: DeclaredForm): TermName[] => (secondTerm ? [term, secondTerm] : [term]);

/** Whether zeros stay zeros, and every term against one is finite and does not depend on the side. */
function staysSparse(form: DeclaredForm): boolean {
  const suits = (term: TermName): boolean => {
    const { of, periodic } = termRow(term);
    return term !== 'bits' && !periodic && of(0.5, 0, 1) === of(0, 0.5, 1);
  };
  return !form.map && !form.embedding && termsOf(form).every(suits);
}

function sideOf(matrix: CompressedRows, form: DeclaredForm): Side {
  const { marks: scales, ...rows } = stepRows(matrix, form);
  const term = form.outcome === 'negated' ? 'squares' : knownTerm(form);
  const known = term ? totalsOf(rows, term, form).high : scales;
  const floor = floorOf(form);
  if (form.outcome === 'cosine')
    for (let row = 0; row < known.length; row++) scales[row] *= inverseLength(known[row], floor);
  const doubtful: number[] = [];
  for (let row = 0; row < scales.length; row++) if (Number.isNaN(scales[row])) doubtful.push(row);
  return { rows, scales, known, doubtful, totals: termsOf(form).map((name) => totalsOf(rows, name, form)) };
}

const indexes = /* @__PURE__ */ new WeakMap<Points, readonly [Side, Postings, Distance]>();

/** The rows of a job with their index, which prepared ones keep for the last metric, until more are appended. */
function indexOf({ b, metric }: Job, form: DeclaredForm): readonly [Side, Postings] {
  const kept = indexes.get(b);
  if (kept && areSame(kept[2], metric)) return [kept[0], kept[1]];
  const side = sideOf(b.compressed as CompressedRows, form);
  const postings = new Postings(side.rows, b.width);
  indexes.set(b, [side, postings, metric]);
  return [side, postings];
}

// A loop for each outcome, since choosing for each row takes longer than the arithmetic.
function takeOutcomes({ outcome }: DeclaredForm, scale: number, scales: Float64Array, out: Float64Array): void {
  const { length } = out;
  if (outcome === 'cosine') for (let row = 0; row < length; row++) out[row] = cosineOf(out[row], scale * scales[row]);
  else if (outcome === 'root')
    for (let row = 0; row < length; row++) out[row] = Math.sqrt(out[row] * (scale * scales[row]));
  else if (outcome === 'sum') for (let row = 0; row < length; row++) out[row] *= scale * scales[row];
  else for (let row = 0; row < length; row++) out[row] = 0 - out[row] * (scale * scales[row]);
}

/** The outcomes of products between a query and only the rows that it meets or that are in doubt, which it lists. */
function measureMet(
  isCosine: boolean,
  sums: ProductSums,
  queries: Side,
  i: number,
  rows: Side,
  out: Float64Array,
): Int32Array {
  const { shared } = sums;
  const { scales } = rows;
  const scale = queries.scales[i];
  let count = sums.sumShared(queries.rows, i, out);
  for (const row of rows.doubtful) if (sums.meet(row)) shared[count++] = row;
  for (let at = 0; at < count; at++) {
    const row = shared[at];
    out[row] = isCosine ? cosineOf(out[row], scale * scales[row]) : 0 - out[row] * (scale * scales[row]);
  }
  return shared.subarray(0, count);
}

/** The scan of a job whose second side is sparse, if its metric has a form that suits. */
export function sparseScanOf(job: Job): SparseScan | undefined {
  const { a, b, metric } = job;
  const form = b.compressed && a.storage !== 'exotic' && b.width > 0 ? formOf(metric, [b.width]) : undefined;
  if (!form || !staysSparse(form)) return undefined;
  const [rows, postings] = indexOf(job, form);
  const [first, second] = termsOf(form).map((term, i) => {
    const floor = i === 0 ? floorOf(form) : 0;
    return term === 'products'
      ? new ProductSums(form.weights, floor, postings, b.count)
      : new TermSums(term, form, floor, postings, rows.totals[i]);
  });
  const seconds = second && allocateArray(Float64Array, b.count, 'a sum for each row');
  const finisher = finisherOf(form, b.width, a.count * b.count);
  const all = a === b ? rows : a.compressed && sideOf(a.compressed, form);
  const vector = vectorsOf(a, false);
  const products = first instanceof ProductSums && !form.known && !second ? first : undefined;
  const isCount = counts(form);
  const longest =
    form.outcome === 'negated' ? rows.known.reduce((most, squares) => Math.max(most, squares || 0), 0) : 0;
  const areKnown = areAllKnown(rows.known);
  let reach = 0;

  const begin = (query: number): readonly [Side, number] => {
    const [side, i] = all ? [all, query] : [sideOf(compressRow(vector(query)), form), 0];
    if (form.outcome === 'negated') reach = Math.sqrt(side.known[i] + FLOOR) * Math.sqrt(longest + FLOOR);
    return [side, i];
  };

  return {
    form,
    apart: outcomeOf(form.outcome, 0, 1),
    measure(query, out) {
      const [side, i] = begin(query);
      first.sum(side.rows, i, side.totals[0], out);
      if (seconds) second.sum(side.rows, i, side.totals[1], seconds);
      takeOutcomes(form, side.scales[i], rows.scales, out);
      finisher?.(out, 0, side.known[i], rows.known, areKnown, seconds);
    },
    measureFew(query, out) {
      if (!products || finisher) return undefined;
      const [side, i] = begin(query);
      if (Number.isNaN(side.scales[i])) return undefined;
      return measureMet(form.outcome === 'cosine', products, side, i, rows, out);
    },
    reach: () => reach,
    isExact: (row) => isCount || products?.isApart(row) === true,
  };
}
