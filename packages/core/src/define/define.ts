import type { Floats } from '@normkit/kernels';
import { checkPower } from '../protocol/checks.js';
import type { BlockReduction, Distance, Domain, Norm, ReductionSteps, Scaling } from '../protocol/descriptor.js';
import type { Operand } from '../protocol/operand.js';
import { admitSparseViews } from '../read/views/sparse-grid.js';
import { walkAsFloats } from '../reduce/each-row.js';
import { walks } from '../reduce/slices.js';
import { smallMatrices } from '../shortcuts/vectors.js';
import { normOfSmall } from '../shortcuts/whole.js';
import { refuseArrayUse } from './array-use.js';
import { type Members, partsOf } from './definition-parts.js';
import { type Description, makeDescriptor } from './make-descriptor.js';
import { withMeasure } from './over-arrays.js';
import { showParameter } from './show-parameter.js';

/** What a norm's definition may add to its description. */
export interface NormExtras {
  /** Declares that the norm equals the entrywise p-norm for this p, so that axes and batches may use its kernels. */
  readonly power?: number;
  /** A shortcut for a float vector, or the difference of two of one type and length. */
  measureFloats?(x: Floats, y: Floats | undefined): number;
}

/** A norm as a reduction over its elements' magnitudes, one at a time or a block at a time, or as a function of all. */
export type NormDefinition<State, D extends Domain> = Description<D> &
  NormExtras &
  (
    | (ReductionSteps<State> & { step(state: State, magnitude: number): State })
    | BlockReduction<State>
    | { measure(x: Operand): number }
  );

/** What a distance's definition may add to its description. */
export interface DistanceExtras {
  /** @internal How it responds to scaling. Without this, `Weighted` gives it products that are rounded to doubles. */
  readonly scaling?: Scaling;
  /** A shortcut for two float vectors of one type and length. */
  measureFloats?(x: Floats, y: Floats): number;
  /** A shortcut for two `Uint8Array`s of one length. */
  measureBytes?(x: Uint8Array, y: Uint8Array): number;
  /** Measures two JavaScript Sets by their members, which may be anything. Without it, a Set is a list of numbers. */
  measureSets?(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): number;
}

/** A distance as a reduction over pairs of real elements, one or a block at a time, or as a function of both. */
export type DistanceDefinition<State, D extends Domain> = Description<D> &
  DistanceExtras &
  (
    | (ReductionSteps<State> & { step(state: State, x: number, y: number): State })
    | (ReductionSteps<State> &
        Pick<BlockReduction<State>, 'stepElements'> & { stepBlock(state: State, x: Floats, y: Floats): State })
    | { measure(a: Operand, b: Operand): number }
    | { measureFloats(x: Floats, y: Floats): number }
  );

/**
 * Defines a norm, which then works with every adapter, along axes, as a distance, in `normalize` and,
 * if it is a reduction, in `accumulator`.
 *
 * @example
 * const RootMeanSquare = defineNorm({
 *   name: 'RootMeanSquare',
 *   start: () => ({ sum: 0, count: 0 }),
 *   step: ({ sum, count }, x) => ({ sum: sum + x * x, count: count + 1 }),
 *   merge: (a, b) => ({ sum: a.sum + b.sum, count: a.count + b.count }),
 *   finish: ({ sum, count }) => (count === 0 ? 0 : Math.sqrt(sum / count)),
 * });
 */
export function defineNorm<State, D extends Domain = 'entrywise'>(definition: NormDefinition<State, D>): Norm<D> {
  const members = definition as Members<D>;
  const parts = partsOf('norm', members);
  if (members.power !== undefined) checkPower(members.name, members.power);
  const norm = makeDescriptor('norm', parts, showParameter);
  refuseArrayUse();
  walks.set(norm, walkAsFloats);
  admitSparseViews();
  smallMatrices.norm = normOfSmall;
  return norm;
}

/** Defines a distance that no norm induces, which then works with every adapter, along axes and in batches. */
export function defineDistance<State, D extends Domain = 'entrywise'>(
  definition: DistanceDefinition<State, D>,
): Distance<D> {
  refuseArrayUse();
  return makeDescriptor('distance', partsOf('distance', withMeasure(definition as Members<D>)), showParameter);
}
