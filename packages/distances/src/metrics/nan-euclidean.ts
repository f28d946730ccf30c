import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { CEILING } from '@normkit/kernels/internal';
import { defineForm } from '../forms/define-form.js';
import { isCount } from '../support/counts.js';
import { addProduct, addTotal, emptyTotal, isNonNegative, rootOfTotal, type Total } from '../support/total.js';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import { gapBetween, isMissing } from './support/elements.js';
import { addSquaredGaps } from './support/gaps.js';
import { forEachPiece } from './support/pieces.js';

/** Σ|x − y|² over the coordinates that both have, and the counts of all and of the rest. */
interface Shared {
  readonly squares: Total;
  size: number;
  missing: number;
}

/** `Euclidean` over the coordinates where neither is NaN, scaled up to the full count. It is NaN if there are none. */
export const NanEuclidean: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Shared>({
  name: 'NanEuclidean',
  module: DISTANCES,
  laws: SEMIMETRIC,
  scaling: { of: 'gaps' },
  form: /* @__PURE__ */ defineForm({
    term: 'presentSquares',
    secondTerm: 'missing',
    finish: ({ sum, second, size }) => (sum <= CEILING ? Math.sqrt(sum * (size / (size - second))) : NaN),
  }),
  start: () => ({ squares: emptyTotal(), size: 0, missing: 0 }),
  isState: ({ squares, size, missing }) => isNonNegative(squares) && isCount(size) && isCount(missing, size),
  stepBlock(shared: Shared, first: Floats, second: Floats) {
    forEachPiece(first, second, (x, y, left, right) => {
      let present = 0;
      for (let i = 0; i < x.length; i++) {
        const isPresent = !(Number.isNaN(x[i]) || Number.isNaN(y[i]));
        left[i] = isPresent ? x[i] : 0;
        right[i] = isPresent ? y[i] : 0;
        present += +isPresent;
      }
      addSquaredGaps(shared.squares, left, right);
      shared.size += x.length;
      shared.missing += x.length - present;
    });
    return shared;
  },
  stepElements(shared: Shared, x: unknown, y: unknown) {
    const gap = gapBetween(x, y);
    if (Number.isNaN(gap) && (isMissing(x) || isMissing(y))) shared.missing++;
    else addProduct(shared.squares, gap, gap);
    shared.size++;
    return shared;
  },
  merge: (into, other) => ({
    squares: addTotal(into.squares, other.squares),
    size: into.size + other.size,
    missing: into.missing + other.missing,
  }),
  finish: ({ squares, size, missing }) => rootOfTotal(squares, size / (size - missing)),
});
