// A sparse row against a dense vector, by its form. The terms between zeros and the vector are summed once. Those
// that the row's entries replace are then taken out again, if they are too small a part of the result to cancel.
import type { Form } from '@normkit/core';
import { borrow, release, sumError } from '@normkit/core/internal';
import { powerSum } from '@normkit/kernels';
import { type LineRecipe, MAX_LINE, sumLine } from '@normkit/kernels/internal';
import { counts, type DeclaredForm } from './form.js';

/** A form's `against`. `conclude` gives the distance over so many coordinates from `sums`, as `sumLine` lays them out. */
export function againstVector(
  form: DeclaredForm,
  recipe: LineRecipe,
  sums: Float64Array,
  conclude: (length: number) => number,
): Form['against'] {
  const { weights, step, term, secondTerm } = form;
  if (term === 'largest' || secondTerm === 'largest') return undefined;
  const isExact = counts(form);
  const last = 1 + recipe.terms.length;

  return (vector) => {
    if (weights && weights.length !== vector.length) return undefined;
    const total = step === 'shares' || step === 'roots' ? powerSum(1, vector) : 1;
    const zeros = new Float64Array(Math.min(MAX_LINE, vector.length));
    const [whole, errors, met] = [0, 0, 0].map(() => new Float64Array(sums.length));
    const sumBesideZeros = (y: Float64Array, own: Float64Array | undefined): boolean => {
      met[0] = 1;
      met[1] = total;
      return sumLine(recipe, zeros.subarray(0, y.length), y, own, met);
    };
    for (let at = 0; at < vector.length; at += MAX_LINE) {
      const end = at + MAX_LINE;
      if (!(total > 0 && sumBesideZeros(vector.subarray(at, end), weights?.subarray(at, end)))) return undefined;
      for (let i = 1; i <= last; i++) {
        errors[i] += sumError(whole[i], met[i]);
        whole[i] += met[i];
      }
    }

    return (x, y, positions, start) => {
      if (x.length === 0 || x.length > MAX_LINE) return NaN;
      const scratch = borrow();
      const own = weights && scratch.first(x.length);
      for (let i = 0; own && i < own.length; i++) own[i] = weights[positions[start + i]];
      sums[0] = 0;
      sums[1] = total;
      let trusted = sumLine(recipe, x, y, own, sums) && sumBesideZeros(y, own);
      release(scratch);
      sums[1] = recipe.known < 0 ? 0 : whole[1] + errors[1];
      for (let i = 2; i <= last; i++) {
        sums[i] += whole[i] - met[i] + errors[i];
        trusted &&= isExact || 4 * Math.abs(met[i]) <= Math.abs(sums[i]);
      }
      return trusted ? conclude(vector.length) : NaN;
    };
  };
}
