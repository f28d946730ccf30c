import { describe, NormkitError, showList } from '../support/errors.js';
import type { Distance, Norm } from './descriptor.js';

/** Throws `BAD_DESCRIPTOR` unless `value` is a norm or distance. */
export function checkDistance(value: unknown): asserts value is Distance {
  if (typeof (value as Distance | undefined)?.measure === 'function') return;
  const remedy =
    typeof value === 'function'
      ? 'Call it first, as in PNorm(3), or make one with defineDistance.'
      : 'Pass one such as Euclidean, before any options.';
  throw new NormkitError('BAD_DESCRIPTOR', `Expected a descriptor, not ${describe(value)}. ${remedy}`);
}

/** Throws `BAD_DESCRIPTOR` unless `value` is a norm. */
export function checkNorm(value: unknown): asserts value is Norm {
  checkDistance(value);
  if (value.kind === 'norm') return;
  throw new NormkitError('BAD_DESCRIPTOR', `${value.name} is a distance but not a norm. Use distance().`);
}

/** Throws `BAD_RANK` unless the descriptor measures values of this shape. */
export function checkRank({ name, domain }: Pick<Distance, 'name' | 'domain'>, shape: readonly number[]): void {
  const rank = shape.length;
  if (rank === 0 || domain === 'entrywise') return;
  if (rank === 1 && (domain === 'vector' || domain === 'columns')) return;
  if (rank === 2 && domain !== 'scalar' && (domain !== 'vector' || shape.includes(1))) return;
  const needs = domain === 'columns' ? 'matrix' : domain;
  const remedy = needs === 'scalar' ? 'Pass one' : needs === 'vector' ? 'Pass one axis' : 'Pass axis: [rows, columns]';
  throw new NormkitError(
    'BAD_RANK',
    `${name} measures a ${needs}, not shape ${showList(shape)}. ${remedy}, or use an entrywise norm such as Euclidean.`,
  );
}

/** Throws `BAD_PARAMETER` unless `p` is a positive number. */
export function checkPower(name: string, p: number): void {
  if (typeof p === 'number' && p > 0) return;
  throw new NormkitError('BAD_PARAMETER', `${name} needs a number p > 0 (Infinity included), not ${describe(p)}.`);
}

/** Throws `BAD_PARAMETER` unless `k` is a positive integer. */
export function checkCount(name: string, k: number): void {
  if (Number.isInteger(k) && k > 0) return;
  throw new NormkitError('BAD_PARAMETER', `${name} needs an integer k ≥ 1, not ${describe(k)}.`);
}
