import type { Floats } from '@normkit/kernels';
import type { Operand } from '../blocks/operand.js';
import { checkFunctions, checkName, checkOptions, checkResult } from '../checks.js';
import { describe, NormkitError } from '../errors.js';
import { checkPower, checkRank } from './checks.js';
import { type Description, makeDescriptor, type Parts } from './descriptor.js';
import { overMagnitudes, overPairs, type Step } from './element-loops.js';
import { conform, differenceOf, feed } from './operands.js';
import type { BlockReduction, Distance, Domain, Norm, ReductionSteps } from './protocol.js';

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
  /** A shortcut for two float vectors of one type and length. */
  measureFloats?(x: Floats, y: Floats): number;
  /** A shortcut for two `Uint8Array`s of one length. */
  measureBytes?(x: Uint8Array, y: Uint8Array): number;
}

/** A distance as a reduction over pairs of real elements, one or a block at a time, or as a function of both values. */
export type DistanceDefinition<State, D extends Domain> = Description<D> &
  DistanceExtras &
  (
    | (ReductionSteps<State> & { step(state: State, x: number, y: number): State })
    | (ReductionSteps<State> &
        Pick<BlockReduction<State>, 'stepElements'> & { stepBlock(state: State, x: Floats, y: Floats): State })
    | { measure(a: Operand, b: Operand): number }
  );

type Members<D extends Domain> = Description<D> &
  Partial<Parts<D>> &
  Partial<BlockReduction<unknown>> & { step?: Step };

const DOMAINS: readonly string[] = ['entrywise', 'vector', 'columns', 'matrix', 'scalar'];

/** Checks a definition, and gives its reduction over blocks, if it is one. */
function checkedReduction<D extends Domain>(
  caller: string,
  definition: Members<D>,
  overBlock: (step: Step) => BlockReduction<unknown>['stepBlock'],
): BlockReduction<unknown> | undefined {
  checkName(caller, definition);
  checkOptions(definition.laws, ['symmetric', 'triangle', 'zeroToSelf', 'nonNegative']);
  const { domain = 'entrywise', start, step, stepBlock, merge, finish, ignoresZeros, subtracts } = definition;
  const isReduction = !definition.measure || start !== undefined;
  if (!DOMAINS.includes(domain) || (isReduction && domain !== 'entrywise')) {
    const allowed = isReduction ? 'entrywise, as it is a reduction' : `one of ${DOMAINS.join(', ')}`;
    throw new NormkitError(
      'BAD_DEFINITION',
      `The domain of ${definition.name} must be ${allowed}, not ${describe(domain)}.`,
    );
  }
  if (definition.measure) checkFunctions(caller, definition, ['measure']);
  if (!isReduction) return undefined;
  checkFunctions(`${caller} without 'measure'`, definition, [
    'start',
    stepBlock ? 'stepBlock' : 'step',
    'merge',
    'finish',
  ]);
  const blocks = stepBlock
    ? { stepBlock, subtracts, stepElements: definition.stepElements }
    : { stepBlock: overBlock(step as Step) };
  return { start, merge, finish, ignoresZeros, ...blocks } as BlockReduction<unknown>;
}

/** The parts of a descriptor, which check the rank of what they are given and the type of what they get back. */
function partsOf<D extends Domain>(
  kind: Distance['kind'],
  definition: Members<D>,
  reduction: BlockReduction<unknown> | undefined,
): Parts<D> {
  const { name, domain = 'entrywise', measure } = definition;
  const isNorm = kind === 'norm';
  const reduceFloats =
    reduction && (!isNorm || reduction.subtracts)
      ? (x: Floats, y?: Floats): number =>
          checkResult(
            name,
            reduction.finish(x.length ? reduction.stepBlock(reduction.start(), x, y) : reduction.start()),
          )
      : undefined;
  return {
    ...definition,
    power: isNorm ? definition.power : undefined,
    reduction,
    measure(x: Operand, y?: Operand): number {
      checkRank({ name, domain }, x.shape);
      if (!measure) return checkResult(name, reduction?.finish(feed({ kind, reduction }, reduction.start(), x, y)));
      const first = conform(isNorm ? differenceOf(x, y) : x, domain);
      return checkResult(name, measure(first, isNorm ? undefined : conform(y as Operand, domain)));
    },
    measureFloats:
      domain === 'entrywise' || domain === 'vector' ? (definition.measureFloats ?? reduceFloats) : undefined,
  };
}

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
  const reduction = checkedReduction('defineNorm', members, overMagnitudes);
  if (members.power !== undefined) checkPower(members.name, members.power);
  return makeDescriptor('norm', partsOf('norm', members, reduction));
}

/** Defines a distance that no norm induces, which then works with every adapter, along axes and in batches. */
export function defineDistance<State, D extends Domain = 'entrywise'>(
  definition: DistanceDefinition<State, D>,
): Distance<D> {
  const members = definition as Members<D>;
  return makeDescriptor(
    'distance',
    partsOf('distance', members, checkedReduction('defineDistance', members, overPairs)),
  );
}
