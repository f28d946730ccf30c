// A metric's form, fitted to some rows.
import type { LanesType } from '@normkit/kernels/batch';
import { type TermName, termRow } from '@normkit/kernels/internal';
import type { DeclaredForm } from '../forms/form.js';
import type { Points } from '../rows/points.js';

/** How rows become lanes, and what the kernels sum over those. */
export interface Plan {
  readonly form: DeclaredForm;
  /** The form's term, or `bits` where the rows are packed. */
  readonly term: TermName;
  /** Whether each element becomes one bit. */
  readonly packs: boolean;
  /** The lanes that a row takes. */
  readonly width: number;
  /** The form's embedding, about a point amid the rows. */
  readonly embed: ((point: Float64Array, image: Float64Array) => void) | undefined;
}

/** A point amid the rows: the median of a sample, which an outlier cannot drag away. */
function middleOf(rows: Points): Float64Array {
  const size = Math.min(rows.count, 15);
  const sample = Array.from({ length: size }, (_, i) => {
    const row = new Float64Array(rows.width);
    rows.read(Math.floor((i * rows.count) / size), row);
    return row;
  });
  const column = new Float64Array(size);
  return sample[0].map((_, at) => {
    for (let i = 0; i < size; i++) column[i] = sample[i][at];
    const median = column.sort()[size >> 1];
    return Number.isFinite(median) ? median : 0;
  });
}

/** Whether, on rows of zeros and ones, the form needs only the counts of their bits and of those that differ. */
export function suitsBits({ term, power = 1, secondTerm, weights, map, step, embedding }: DeclaredForm): boolean {
  const { of, periodic } = termRow(term);
  const isCount =
    term !== 'largest' && term !== 'bits' && of(1, 1, power) === 0 && of(0, 1, power) * of(1, 0, power) === 1;
  const keepsBits = !step || step === 'members' || step === 'nonNegative';
  return isCount && keepsBits && !(periodic || secondTerm || weights || map || embedding);
}

/** The plan for `rows`, unless their embedding cannot be trusted. `areBits` tells that all elements are 0 or 1. */
export function planFor(form: DeclaredForm, rows: Points, areBits: boolean): Plan | undefined {
  const { term, embedding } = form;
  const packs = (areBits || form.step === 'members') && suitsBits(form);
  const embed = embedding?.around(middleOf(rows));
  if (embedding && !embed) return undefined;
  const width = Math.ceil((embedding?.dimensions ?? rows.width) / (packs ? 32 : term === 'bits' ? 4 : 1));
  return { form, term: packs ? 'bits' : term, packs, width, embed };
}

/** Whether the second term is Σ|x + y|, which for two rows without a negative element is the sum of their own sums. */
export function addsUp({ secondTerm, known }: DeclaredForm): boolean {
  return secondTerm === 'sums' && !known;
}

/** Whether the kernels read the rows' own elements. */
export function readsAsStored({ term, form: { map, step, embedding } }: Plan): boolean {
  return term !== 'bits' && !(map || step || embedding);
}

/** Whether the kernels can compare a pair with a limit themselves, within a proven error. */
export function screensItself({ term, form: { outcome, finish, inverse } }: Plan): boolean {
  const isBounded = term === 'products' ? outcome !== 'sum' : term === 'bits' || termRow(term).narrow === true;
  return isBounded && (!finish || inverse !== undefined);
}

/** The type in which rows are searched, which holds them exactly unless they are mapped. */
export function lanesFor(plan: Plan, { storage }: Points): LanesType {
  if (plan.term === 'bits') return Int32Array;
  const fitsFloat32 = storage !== 'float64' && readsAsStored(plan) && screensItself(plan) && !plan.form.weights;
  return fitsFloat32 ? Float32Array : Float64Array;
}
