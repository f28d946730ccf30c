import { CEILING, FLOOR, type RowStep, type TermName, termRow } from '@normkit/kernels/internal';
import type { FormDefinition } from './definition.js';

/** A checked {@link FormDefinition}, as every path reads it. */
export interface DeclaredForm extends Omit<FormDefinition, 'rows' | 'weights' | 'periods'> {
  /** What is done to each row in place, before the `step`. */
  readonly map?: ((row: Float64Array) => void) | undefined;
  readonly step?: RowStep | undefined;
  readonly outcome: NonNullable<FormDefinition['outcome']>;
  /** The weights, or for a periodic term the half periods. */
  readonly weights?: Float64Array | undefined;
  /** Whether `weights` holds one number, which stands for every coordinate's. */
  readonly spreads?: boolean;
  /** The `size` that `finish` is told, if it is not the number of coordinates. */
  readonly size?: number | undefined;
}

// A weight up to this far from 1 cannot lift an underflowed term past the floor below.
const WIDEST_WEIGHT = 1e100;

/** Whether the kernels can take these weights. */
export function areModerate(weights: Float64Array): boolean {
  return weights.every((weight) => weight === 0 || (weight >= 1 / WIDEST_WEIGHT && weight <= WIDEST_WEIGHT));
}

/** The smallest float64 sum of a form's term that has lost nothing to underflow. */
export function floorOf({ term, weights }: DeclaredForm): number {
  const { underflows, periodic, degree } = termRow(term);
  if (weights && !periodic && degree !== 0) return FLOOR * WIDEST_WEIGHT;
  return underflows ? FLOOR : 0;
}

/** A float64 cosine distance below this is within its own error of 0, and may be exactly that. */
export const COSINE_NOISE = 2e-14;

/** What a row is scaled by under a cosine, from its sum of squares; NaN if that is below `floor` or too large. */
export function inverseLength(squares: number, floor: number): number {
  return squares >= floor && squares <= CEILING ? 1 / Math.sqrt(squares) : NaN;
}

/** The cosine distance from Σxy and the product of the inverse lengths; NaN where it may be exactly 0 or 2. */
export function cosineOf(products: number, scale: number): number {
  const value = 1 - products * scale;
  return value >= COSINE_NOISE && value <= 2 ? value : NaN;
}

/** The outcome of a sum, as the tiles compute it. `scale` is the product of the inverse lengths, for a cosine. */
export function outcomeOf(outcome: DeclaredForm['outcome'], sum: number, scale: number): number {
  if (outcome === 'sum') return sum;
  if (outcome === 'root') return Math.sqrt(sum);
  return outcome === 'negated' ? 0 - sum : cosineOf(sum, scale);
}

/** The term that is summed between each row and zeros, if any. */
export function knownTerm({ outcome, known }: DeclaredForm): TermName | undefined {
  return outcome === 'cosine' ? 'squares' : known;
}

/** Whether the form's sums are whole numbers, which every path gets exactly. */
export function counts({ step, term, secondTerm, known, weights }: DeclaredForm): boolean {
  return !weights && (step === 'members' || (!secondTerm && !known && (term === 'unequal' || term === 'bits')));
}
