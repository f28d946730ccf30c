// The form of any descriptor: the one it declares, that of its power, or that of what it weighs.

import type { Distance } from '@normkit/core';
import { powerRoot } from '@normkit/core/internal';
import { operandOf, shapesMatch, sizeOf } from '@normkit/core/toolkit';
import { FLOOR, termRow } from '@normkit/kernels/internal';
import type { DefinedForm } from './define-form.js';
import { areModerate, type DeclaredForm } from './form.js';

function formOfPower(power: number): DeclaredForm {
  if (power === 2) return { term: 'squares', outcome: 'root' };
  if (power === 1) return { term: 'magnitudes', outcome: 'sum' };
  if (power === Infinity) return { term: 'largest', outcome: 'sum' };
  return {
    term: power === 3 ? 'cubes' : 'powers',
    power,
    outcome: 'sum',
    finish: ({ sum }) => powerRoot(sum, power),
    inverse: (distance) => Math.max(distance, 0) ** power,
  };
}

/** The power of a coordinate's factor by which all of a form's sums scale, if they share one. */
function degreeOf({ term, secondTerm, known, power }: DeclaredForm): number | undefined {
  const [first, ...others] = [term, secondTerm ?? term, known ?? term].map((name) =>
    name === 'powers' ? power : termRow(name).degree,
  );
  return others.every((degree) => degree === first) ? first : undefined;
}

/** The form of the distance between the products of two points with `factors`. */
function weigh(form: DeclaredForm, factors: Float64Array): DeclaredForm | undefined {
  const { map, step, term, weights } = form;
  if (form.embedding || termRow(term).periodic) return undefined;
  const degree = degreeOf(form);
  const signsMatter = step === 'nonNegative' || term === 'smaller' || term === 'chiSquares';
  // Scaling the terms keeps close points apart, which rounding their products would not.
  if (!map && (!step || step === 'nonNegative')) {
    if (degree === undefined || (signsMatter && factors.some((factor) => factor < 0))) return undefined;
    const scaled = factors.map((factor, i) => factor && (Math.abs(factor) ** degree || NaN) * (weights?.[i] ?? 1));
    return areModerate(scaled) ? { ...form, weights: scaled } : undefined;
  }
  return {
    ...form,
    map(row) {
      for (let i = 0; i < row.length; i++) {
        const product = row[i] * factors[i];
        const isSafe = Math.abs(product) >= FLOOR ? Number.isFinite(product) : row[i] === 0 || factors[i] === 0;
        row[i] = isSafe ? product : NaN;
      }
      map?.(row);
    },
  };
}

// One weight for all is spelled out for each coordinate, unless they are more than this.
const LONGEST_SPREAD = 2 ** 22;

/** The form in which `metric` measures points of this shape, if it has one. */
export function formOf(metric: Distance, shape: readonly number[]): DeclaredForm | undefined {
  if (metric.power !== undefined) return formOfPower(metric.power);
  const { declared }: DefinedForm = metric.form ?? {};
  const weighted = metric.formula?.kind === 'weighted' && !declared ? metric.formula : undefined;
  const width = sizeOf(shape);
  if (declared?.spreads && declared.weights && width <= LONGEST_SPREAD) {
    return { ...declared, weights: new Float64Array(width).fill(declared.weights[0]) };
  }
  // Where parameters do not fit the points, the definition has the error to give.
  if (!weighted)
    return (declared?.weights?.length ?? declared?.embedding?.width ?? width) === width ? declared : undefined;
  const { data, complex, shape: own } = operandOf(weighted.weights).toTensor();
  const inner = formOf(weighted.inner, shape);
  if (!inner || complex || !(own.length === 0 ? width <= LONGEST_SPREAD : shapesMatch(own, shape))) return undefined;
  return weigh(inner, own.length === 0 ? new Float64Array(width).fill(data[0]) : data);
}

/** Whether two descriptors are certain to be the same metric, such as two results of `Minkowski(1)`. */
export function areSame(first: Distance, second: Distance): boolean {
  if (first === second || (first.power !== undefined && first.power === second.power)) return true;
  // The ES and CommonJS forms each have their own Cosine.
  return (
    first.name === second.name &&
    [first, second].every(({ module, parameters }) => module?.startsWith('@normkit/') && !parameters)
  );
}
