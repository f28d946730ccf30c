import { type Distance, defineDistance, type Floats, NormkitError, type Operand, type Value } from '@normkit/core';
import { operandOf, showList } from '@normkit/core/toolkit';
import { defineForm, type FormDefinition } from '@normkit/distances';
import { isVector } from '../shapes.js';
import { realsOf } from './sums.js';

/** Makes a metric whose terms are multiplied by checked weights. */
export type Weigher = (weights: Float64Array) => Distance;

/** A copy of `w`. Throws unless it has one finite weight ≥ 0 for each of `width` coordinates. */
export function checkedWeights(w: Value, width: number): Float64Array {
  const operand = operandOf(w);
  if (operand.size !== width || !isVector(operand.shape)) {
    const shape = showList(operand.shape);
    throw new NormkitError(
      'SHAPE_MISMATCH',
      `w has shape ${shape}. Give one weight for each of the ${width} coordinates.`,
    );
  }
  const weights = realsOf(operand);
  const bad = weights.findIndex((weight) => !(weight >= 0 && weight < Infinity));
  if (bad < 0) return weights;
  throw new NormkitError('BAD_PARAMETER', `w must hold finite weights ≥ 0, not ${weights[bad]} at index [${bad}].`);
}

/** How a weighted metric is computed. */
export interface Recipe {
  /** For the kernels. */
  readonly form: FormDefinition;
  /** For the pairs on which they are in doubt. */
  measure(a: Operand, b: Operand): number;
  /**
   * A shortcut for a finite vector and itself, or undefined for none. The kernels cannot tell their sum of 0 from
   * an underflow, and equal rows are common in counts and flags.
   */
  toSelf?(x: Floats): number | undefined;
}

function areEqual(x: Floats, y: Floats): boolean {
  for (let i = 0; i < x.length; i++) if (x[i] - y[i] !== 0) return false;
  return true;
}

/** The weighted counterpart of `plain`, whose laws it has. */
export function weighted(plain: Distance, { form: declaration, measure, toSelf }: Recipe): Distance {
  const form = defineForm(declaration);
  return defineDistance({
    name: `Weighted${plain.name}`,
    domain: 'vector',
    laws: plain.laws,
    form,
    measure,
    measureFloats(x, y) {
      const known = toSelf && areEqual(x, y) ? toSelf(x) : undefined;
      if (known !== undefined) return known;
      const estimate = form.estimate?.(x, y) ?? NaN;
      return Number.isNaN(estimate) ? measure(operandOf(x), operandOf(y)) : estimate;
    },
  });
}

// No more weights than this are kept alive between calls.
const MOST_KEPT = 65_536;

let latest: { readonly key: unknown; readonly weights: Float64Array; readonly metric: Distance } | undefined;

/** The metric that `key` stands for. The latest is kept, since making one costs ten times as much as a pair. */
export function weighedBy(weights: Float64Array, weigh: Weigher, key: unknown): Distance {
  const kept = latest?.key === key ? latest : undefined;
  if (kept?.weights.length === weights.length && areEqual(kept.weights, weights)) return kept.metric;
  const metric = weigh(weights);
  latest = weights.length <= MOST_KEPT ? { key, weights, metric } : undefined;
  return metric;
}

/** 0 as a share of a vector's weighted size, which is NaN if that is 0 too. */
export function noShareOf(weights: Float64Array, x: Floats): number {
  for (let i = 0; i < x.length; i++) if (x[i] !== 0 && weights[i] > 0) return 0;
  return NaN;
}
