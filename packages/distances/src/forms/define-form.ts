import { type Form, NormkitError } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { checkOptions, describe } from '@normkit/core/toolkit';
import { powerSum } from '@normkit/kernels';
import { ROW_STEPS, TERM_NAMES, termRow } from '@normkit/kernels/internal';
import type { FormDefinition } from './definition.js';
import { estimatorsOf } from './estimate.js';
import { areModerate, type DeclaredForm } from './form.js';
import { byLoneSum } from './lone-sum.js';

/** What {@link defineForm} gives. A form that the kernels cannot take has no declaration. */
export interface DefinedForm extends Form {
  readonly declared?: DeclaredForm;
  readonly bySum?: ReturnType<typeof byLoneSum>;
}

const MEMBERS: readonly (keyof FormDefinition)[] = [
  'rows',
  'embedding',
  'term',
  'power',
  'weights',
  'periods',
  'outcome',
  'secondTerm',
  'known',
  'finish',
  'inverse',
];

function need(holds: unknown, what: string): void {
  if (!holds) throw new NormkitError('BAD_DEFINITION', `defineForm needs ${what}.`);
}

function needOneOf(member: string, value: unknown, choices: readonly unknown[]): void {
  need(choices.includes(value), `${member} to be one of ${choices.filter(Boolean).join(', ')}, not ${describe(value)}`);
}

function copied(member: string, list: ArrayLike<number> | undefined): Float64Array | undefined {
  if (list === undefined) return undefined;
  need(Array.isArray(list) || ArrayBuffer.isView(list), `${member} to be an array, not ${describe(list)}`);
  const copy = allocateArray(Float64Array, list.length, `the ${member}`);
  for (let i = 0; i < copy.length; i++) {
    if (!(typeof list[i] === 'number' && list[i] >= 0))
      need(false, `${member} ≥ 0, not ${describe(list[i])} at [${i}]`);
    copy[i] = list[i];
  }
  return copy;
}

function check(definition: FormDefinition): void {
  checkOptions(definition ?? null, MEMBERS);
  const { rows, embedding, term, power, weights, periods, outcome, secondTerm, known, finish, inverse } = definition;
  if (typeof rows !== 'function') needOneOf('rows', rows, ROW_STEPS);
  needOneOf('term', term, TERM_NAMES);
  needOneOf('secondTerm', secondTerm, [undefined, ...TERM_NAMES.filter((name) => name !== 'bits')]);
  needOneOf('known', known, [undefined, 'magnitudes', 'squares']);
  const ofProducts = term === 'products' ? ['negated', 'cosine'] : [];
  needOneOf('outcome', outcome, [undefined, 'sum', 'root', ...ofProducts]);
  for (const callback of [finish, inverse]) {
    need(callback === undefined || typeof callback === 'function', 'finish and inverse to be functions');
  }
  const isPlainSum = outcome === undefined || outcome === 'sum';
  const terms = secondTerm ? [term, secondTerm] : [term];
  need(term !== 'products' || outcome !== 'root', "another outcome than 'root' for products");
  need(term !== 'products' || !isPlainSum || finish, "products to be 'negated', a 'cosine', or given a finish");
  need(!(secondTerm || known) || (finish && isPlainSum && !inverse), 'a finish alone to end a secondTerm or known');
  need(!inverse || finish, 'a finish beside its inverse');
  need(power === undefined || typeof power === 'number', `power to be a number, not ${describe(power)}`);
  need(!terms.includes('powers') || (Number.isFinite(power) && (power as number) > 0), 'a finite power > 0');
  const isPeriodic = terms.some((name) => termRow(name).periodic);
  need(isPeriodic === (periods !== undefined), "periods for 'wrappedSquares', and for no other term");
  need(!isPeriodic || !(weights || secondTerm || known), 'no weights, secondTerm or known beside periods');
  need(term !== 'bits' || !(rows || weights || secondTerm || known), "nothing but a finish beside 'bits'");
  const needsShares = terms.some((name) => name === 'divergences' || name === 'mixtures' || name === 'rootGaps');
  need(!needsShares || rows === 'shares', "rows: 'shares' under a logarithm or a root");
  if (embedding === undefined) return;
  const sizes = [embedding?.width, embedding?.dimensions];
  const isWhole = typeof embedding?.around === 'function' && sizes.every((size) => Number.isInteger(size) && size >= 0);
  need(isWhole, 'an embedding to have a width, dimensions and a function around');
  need(term === 'squares' && outcome === 'root' && !rows && !weights, "just the 'root' of 'squares' in an embedding");
}

/**
 * Declares how a distance follows from sums over coordinates. Given as the `form` of a definition, it puts single
 * pairs, axes, batches, sparse rows and searches on the kernels.
 *
 * @example
 * const form = defineForm({ term: 'magnitudes', finish: ({ sum, size }) => sum / size });
 */
export function defineForm(definition: FormDefinition): Form {
  check(definition);
  const { rows, periods, outcome = 'sum', ...rest } = definition;
  const weights = copied('weights', definition.weights);
  if (weights && !areModerate(weights)) return Object.freeze({ estimate: undefined });
  const spreads = typeof periods === 'number';
  const declared: DeclaredForm = Object.freeze({
    ...rest,
    ...(typeof rows === 'function' ? { map: rows } : { step: rows }),
    outcome,
    weights: weights ?? copied('periods', spreads ? [periods] : periods)?.map((period) => period / 2),
    spreads,
    size: weights && powerSum(1, weights),
  });
  const form: DefinedForm = { declared, ...estimatorsOf(declared), bySum: byLoneSum(declared) };
  return Object.freeze(form);
}
