// Distances from the kernels. Each one that an error bound cannot vouch for is measured again directly.
import { measureBlocks, type Recipe } from '@normkit/kernels/batch';
import { STEEP } from '../metrics/angular.js';
import { type Encoded, floorOf } from './encoding.js';
import { isDirectional } from './plan.js';
import type { Tiling } from './tiling.js';

/**
 * The longest plain runs that the contract allows. It grants about 17 roundings in either type, of which
 * compensation takes two, and a term one, or three for a squared difference.
 */
function runFor({ plan: { term, form }, Type }: Tiling): number {
  // A root halves the error, a float64 cosine has five times the budget, and bits are exact.
  if (form === 'root' || term === 'bits' || (form === 'cosine' && Type === Float64Array)) return 28;
  return term === 'squares' ? 10 : 12;
}

/** The recipe whose values are the distances, or for an angle or whitened rows lead to them. */
export function measuringRecipe(tiling: Tiling): Recipe {
  const { plan, Type, width, thin } = tiling;
  const { term, form } = plan;
  const directional = isDirectional(plan);
  // A cosine distance within its own error of 0 may be exactly 0; a sum of products that small may have underflowed.
  const noise = Type === Float32Array ? 2e-6 : 2e-14;
  const floor = directional ? noise : term === 'squares' || term === 'products' ? floorOf(Type) : 0;
  return {
    term,
    width,
    run: term === 'largest' ? width : runFor(tiling),
    thin,
    root: form === 'root' || form === 'whitened',
    offset: form === 'cosine' ? 1 : 0,
    floor: form === 'angle' ? 0 : floor,
    ceiling: directional ? 2 : Number.MAX_VALUE,
  };
}

// Rounding two whitened rows moves their distance by one rounding of their lengths, and eight are to spare.
const SPARE_ROUNDINGS = 8;

/** Writes the distances of two blocks to `out[down · stride + across]`, and NaN for each that is in doubt. */
export function measureTile(
  { plan: { form } }: Tiling,
  recipe: Recipe,
  down: Encoded,
  across: Encoded,
  out: Float64Array,
  stride: number,
): boolean {
  let doubtful = measureBlocks(recipe, down, across, out, stride);
  const isAngle = form === 'angle';
  if (!isAngle && form !== 'whitened') return doubtful;
  const { lengths } = across;
  for (let i = 0; i < down.lengths.length; i++) {
    const length = down.lengths[i];
    for (let j = 0, at = i * stride; j < lengths.length; j++, at++) {
      const value = out[at];
      const trusted = isAngle ? Math.abs(value) <= STEEP : SPARE_ROUNDINGS * value >= length + lengths[j];
      if (!trusted) {
        out[at] = NaN;
        doubtful = true;
      } else if (isAngle) out[at] = Math.acos(-value);
    }
  }
  return doubtful;
}
