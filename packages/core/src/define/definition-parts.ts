// Checks a definition, and turns it into the parts of a descriptor.
import type { Floats } from '@normkit/kernels';
import { checkRank } from '../protocol/checks.js';
import type { BlockReduction, Distance, Domain } from '../protocol/descriptor.js';
import type { Operand } from '../protocol/operand.js';
import { conform, differenceOf, feed } from '../reduce/operands.js';
import type { Step } from '../shortcuts/element-loops.js';
import { checkFunctions, checkName, checkOptions, checkResult } from '../support/checks.js';
import { describe, NormkitError } from '../support/errors.js';
import type { Description, Parts } from './make-descriptor.js';

/** All that a definition of either kind may hold. */
export type Members<D extends Domain> = Description<D> &
  Partial<Parts<D>> &
  Partial<BlockReduction<unknown>> & { step?: Step };

type StepBlock = BlockReduction<unknown>['stepBlock'];

const DOMAINS: readonly string[] = ['entrywise', 'vector', 'columns', 'matrix', 'scalar'];

const MEMBERS: readonly string[] = [
  'name',
  'parameters',
  'module',
  'domain',
  'laws',
  'measure',
  'measureFloats',
  'measureBytes',
  'measureSets',
  'power',
  'start',
  'step',
  'stepBlock',
  'stepElements',
  'stepScaled',
  'isState',
  'formula',
  'merge',
  'finish',
  'ignoresZeros',
  'subtracts',
];

/** Takes the very first element alone, to catch a step that forgets to return before the next one misuses that. */
function checkingFirstStep(name: string, stepBlock: StepBlock): StepBlock {
  let checked = false;
  return (state, x, y) => {
    if (checked || x.length === 0) return stepBlock(state, x, y);
    const first = stepBlock(state, x.subarray(0, 1), y?.subarray(0, 1));
    if (first === undefined) throw new NormkitError('BAD_DEFINITION', `The step of ${name} must return the state.`);
    checked = true;
    return stepBlock(first, x.subarray(1), y?.subarray(1));
  };
}

/** Checks a definition, and gives its reduction over blocks, if it is one. */
export function checkedReduction<D extends Domain>(
  caller: string,
  definition: Members<D>,
  overBlock: (step: Step) => StepBlock,
): BlockReduction<unknown> | undefined {
  checkName(caller, definition);
  checkOptions(definition, MEMBERS);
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
    ? { stepBlock, subtracts, stepElements: definition.stepElements, stepScaled: definition.stepScaled }
    : { stepBlock: checkingFirstStep(definition.name, overBlock(step as Step)) };
  return { start, merge, finish, ignoresZeros, isState: definition.isState, ...blocks } as BlockReduction<unknown>;
}

/** The parts of a descriptor, which check the rank of what they are given and the type of what they get back. */
export function partsOf<D extends Domain>(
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
