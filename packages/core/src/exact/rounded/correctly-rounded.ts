import type { Floats } from '@normkit/kernels';
import { defineDistance, defineNorm } from '../../define/define.js';
import { CORE } from '../../define/make-descriptor.js';
import { checkDistance } from '../../protocol/checks.js';
import type { BlockReduction, Distance, Norm } from '../../protocol/descriptor.js';
import type { Operand } from '../../protocol/operand.js';
import { NormkitError } from '../../support/errors.js';
import { Estimate } from './estimate.js';
import { ExactSum } from './exact-sum.js';
import { addOperands, type Term, type Totalling } from './totalling.js';

/** An {@link ExactSum} as plain data, with its integers in hexadecimal. */
interface State {
  negative: boolean;
  top: string;
  bottom: string;
  infinite: number;
}

function stateOf({ top, bottom, infinite }: ExactSum): State {
  return { negative: top < 0n, top: (top < 0n ? -top : top).toString(16), bottom: bottom.toString(16), infinite };
}

function exactReduction(term: Term, finish: (total: ExactSum) => number): BlockReduction<State> {
  const sumOf = ({ negative, top, bottom, infinite }: State): ExactSum =>
    new ExactSum(term, BigInt(`0x${top}`) * (negative ? -1n : 1n), BigInt(`0x${bottom}`), infinite);
  const change = (state: State, add: (total: ExactSum) => void): State => {
    const total = sumOf(state);
    add(total);
    return stateOf(total);
  };
  return {
    start: () => stateOf(new ExactSum(term)),
    stepBlock: (state, x, y) => change(state, (total) => total.addBlock(x, y)),
    stepOperands: (state, x, y) => change(state, (total) => addOperands(total, x, y)),
    merge: (into, other) =>
      change(into, (total) => {
        const { top, bottom, infinite } = sumOf(other);
        total.add(top, bottom);
        total.infinite += infinite;
      }),
    finish: (state) => finish(sumOf(state)),
    isState: ({ negative, top, bottom, infinite }) =>
      /^[\da-f]+$/.test(top) &&
      /^[1-9a-f][\da-f]*$/.test(bottom) &&
      (infinite === 0 || !Number.isFinite(infinite)) &&
      (term === 'product' || !(negative || infinite < 0)),
    ignoresZeros: true,
    subtracts: true,
  };
}

/**
 * The double nearest to the true value of `Euclidean`, `Frobenius` or `Sum`, with differences taken exactly.
 * It is the same on every backend, in every container and order, and however the data is split.
 */
export function CorrectlyRounded(descriptor: Norm<'entrywise'>): Norm<'entrywise'>;
/** The same for `SquaredEuclidean` or `NegativeDot`. */
export function CorrectlyRounded(descriptor: Distance<'entrywise'>): Distance<'entrywise'>;
export function CorrectlyRounded(descriptor: Distance): Distance {
  checkDistance(descriptor);
  const { formula, name, parameters } = descriptor;
  if (formula?.kind !== 'sum') {
    const shown = parameters?.every((each) => typeof each === 'number') ? descriptor : name;
    throw new NormkitError(
      'BAD_DESCRIPTOR',
      `${shown} cannot be correctly rounded. Pass Euclidean, Frobenius, Sum, SquaredEuclidean or NegativeDot.`,
    );
  }
  const { term } = formula;
  const root = formula.finish === 'root';
  // Neither of these gives -0.
  const signed = (sum: number): number => (formula.finish === 'negate' ? 0 - sum : 0 + sum);
  const exactly = (total: ExactSum): number => signed(total.nearest(root));
  const settle = (add: (total: Totalling) => void): number => {
    const estimate = new Estimate(term);
    add(estimate);
    const nearest = estimate.nearest(root);
    if (nearest !== undefined) return signed(nearest);
    const total = new ExactSum(term);
    add(total);
    return exactly(total);
  };
  const definition = {
    name: 'CorrectlyRounded',
    parameters: [descriptor],
    module: CORE,
    laws: descriptor.laws,
    ...exactReduction(term, exactly),
    measure: (x: Operand, y?: Operand): number => settle((total) => addOperands(total, x, y)),
    measureFloats: (x: Floats, y: Floats | undefined): number => settle((total) => total.addBlock(x, y)),
  };
  return descriptor.kind === 'norm'
    ? defineNorm<State>(definition)
    : defineDistance<State>({ ...definition, scaling: descriptor.scaling });
}
