// Checks a definition, and turns it into the parts of a descriptor.
import type { Floats } from '@normkit/kernels';
import { checkRank } from '../protocol/checks.js';
import type { BlockReduction, Distance, Domain } from '../protocol/descriptor.js';
import type { MeasureFloats } from '../protocol/from-sum.js';
import type { Operand } from '../protocol/operand.js';
import { operandOf } from '../read/operand-of.js';
import { conform, differenceOf, feed } from '../reduce/operands.js';
import { loopsOver, type Step } from '../shortcuts/element-loops.js';
import { checkFunctions, checkName, checkOptions, checkResult } from '../support/checks.js';
import { describe, NormkitError } from '../support/errors.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import type { Description, Parts } from './make-descriptor.js';

/** All that a definition of either kind may hold. */
export type Members<D extends Domain> = Description<D> &
  Partial<Parts<D>> &
  Partial<BlockReduction<unknown>> & { step?: Step };

const DOMAINS: readonly string[] = ['entrywise', 'vector', 'columns', 'matrix', 'scalar'];

const OPTIONAL_FUNCTIONS = [
  'measure',
  'measureFloats',
  'measureBytes',
  'measureSets',
  'stepElements',
  'stepScaled',
  'stepOperands',
  'isState',
] as const;

const MEMBERS: readonly string[] = [
  'name',
  'parameters',
  'module',
  'domain',
  'laws',
  'power',
  'start',
  'step',
  'stepBlock',
  'formula',
  'form',
  'scaling',
  'merge',
  'finish',
  'ignoresZeros',
  'subtracts',
];

/** Checks a definition, and tells whether it is a reduction. */
function checkDefinition<D extends Domain>(caller: string, definition: Members<D>): boolean {
  checkName(caller, definition);
  checkOptions(definition, [...MEMBERS, ...OPTIONAL_FUNCTIONS]);
  checkOptions(definition.laws, ['symmetric', 'triangle', 'zeroToSelf', 'nonNegative']);
  if (definition.form !== undefined && !('estimate' in Object(definition.form))) {
    throw new NormkitError('BAD_DEFINITION', `The form of ${definition.name} must come from defineForm.`);
  }
  const { domain = 'entrywise', start, stepBlock } = definition;
  const isReduction = !definition.measure || start !== undefined;
  if (!DOMAINS.includes(domain) || (isReduction && domain !== 'entrywise')) {
    const allowed = isReduction ? 'entrywise, as it is a reduction' : `one of ${DOMAINS.join(', ')}`;
    throw new NormkitError(
      'BAD_DEFINITION',
      `The domain of ${definition.name} must be ${allowed}, not ${describe(domain)}.`,
    );
  }
  const given = OPTIONAL_FUNCTIONS.filter((member) => definition[member]);
  checkFunctions(caller, definition, given);
  const { name, parameters } = definition;
  if (parameters && !Array.isArray(parameters) && !(ArrayBuffer.isView(parameters) && 0 in parameters)) {
    throw new NormkitError(
      'BAD_DEFINITION',
      `The parameters of ${name} must be an array, not ${describe(parameters)}.`,
    );
  }
  if (!isReduction) return false;
  checkFunctions(`${caller} without 'measure'`, definition, [
    'start',
    stepBlock ? 'stepBlock' : 'step',
    'merge',
    'finish',
  ]);
  return true;
}

/** A reduction over blocks, and its result for float vectors where it can take them as they are. */
function reductionOf<D extends Domain>(
  isNorm: boolean,
  definition: Members<D>,
): [BlockReduction<unknown>, Parts<D>['measureFloats']] {
  const { name, start, step, stepBlock, merge, finish, ignoresZeros, isState } = definition;
  const steps = { start, merge, finish, ignoresZeros, isState } as BlockReduction<unknown>;
  if (!stepBlock) {
    const loops = loopsOver(name, isNorm, steps, step as Step);
    return [{ ...steps, stepBlock: loops.stepBlock }, loops.measureFloats];
  }
  const { subtracts, stepElements, stepScaled, stepOperands } = definition;
  const reduction = { ...steps, stepBlock, subtracts, stepElements, stepScaled, stepOperands };
  const reduce = (x: Floats, y?: Floats): number =>
    checkResult(name, reduction.finish(x.length ? reduction.stepBlock(reduction.start(), x, y) : reduction.start()));
  return [
    reduction,
    isNorm && !subtracts
      ? (x, y) => (y ? checkResult(name, reduction.finish(foldGaps(reduction, x, y))) : reduce(x))
      : reduce,
  ];
}

/** The state that has seen `x − y`, for a norm's reduction that does not subtract. */
function foldGaps(reduction: BlockReduction<unknown>, x: Floats, y: Floats): unknown {
  const scratch = borrow();
  let state = reduction.start();
  for (let at = 0; at < x.length; at += BLOCK) {
    const gaps = scratch.first(Math.min(BLOCK, x.length - at));
    for (let i = 0; i < gaps.length; i++) gaps[i] = x[at + i] - y[at + i];
    state = reduction.stepBlock(state, gaps, undefined);
  }
  release(scratch);
  return state;
}

/** The parts of a descriptor, which check the rank of what they are given and the type of what they get back. */
export function partsOf<D extends Domain>(kind: Distance['kind'], definition: Members<D>): Parts<D> {
  const isNorm = kind === 'norm';
  const isReduction = checkDefinition(isNorm ? 'defineNorm' : 'defineDistance', definition);
  const { name, domain = 'entrywise', measure } = definition;
  const [reduction, reduceFloats] = isReduction ? reductionOf(isNorm, definition) : [];
  // Beside its reduction, a norm may have a `measure` that is better at long input.
  const derived =
    measure && isNorm && reduceFloats && !reduction?.subtracts
      ? (x: Floats, y: Floats | undefined): number =>
          x.length > BLOCK
            ? checkResult(name, measure(differenceOf(operandOf(x), y && operandOf(y))))
            : reduceFloats(x, y)
      : reduceFloats;
  const measureOperands = (x: Operand, y?: Operand): number => {
    checkRank({ name, domain }, x.shape);
    if (!measure) return checkResult(name, reduction?.finish(feed({ kind, reduction }, reduction.start(), x, y)));
    const first = conform(isNorm ? differenceOf(x, y) : x, domain);
    return checkResult(name, measure(first, isNorm ? undefined : conform(y as Operand, domain)));
  };
  const byDefinition: MeasureFloats = derived ?? ((x, y) => measureOperands(operandOf(x), y && operandOf(y)));
  const { estimate, estimateOperands, bySum } = definition.form ?? {};
  const byForm =
    estimate &&
    ((x: Floats, y?: Floats): number => {
      const value = y ? estimate(x, y) : NaN;
      return Number.isNaN(value) ? byDefinition(x, y) : value;
    });
  const own = definition.measureFloats || undefined;
  const measureFloats = bySum?.(own ?? byDefinition) ?? own ?? byForm ?? derived;
  // A definition with a quick way of its own needs no estimate.
  const ofOperands = isNorm || bySum || own ? undefined : estimateOperands;
  const measureByForm = (x: Operand, y?: Operand): number => {
    checkRank({ name, domain }, x.shape);
    const value = y && ofOperands ? ofOperands(x, y) : NaN;
    return Number.isNaN(value) ? measureOperands(x, y) : value;
  };
  return {
    ...definition,
    power: isNorm ? definition.power : undefined,
    reduction,
    measureBytes: definition.measureBytes || undefined,
    measureSets: definition.measureSets || undefined,
    measure: ofOperands ? measureByForm : measureOperands,
    measureFloats: domain === 'entrywise' || domain === 'vector' ? measureFloats : undefined,
  };
}
