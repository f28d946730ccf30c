// Distances from the kernels. Each one that an error bound cannot vouch for is given as NaN, to be measured directly.
import { FLOOR_32, measureTerms, type TermRecipe, termRow } from '@normkit/kernels/internal';
import { areAllKnown, finisherOf } from '../forms/finishing.js';
import { COSINE_NOISE, floorOf } from '../forms/form.js';
import { type Encoded, reusable } from './block.js';
import { addsUp } from './plan.js';
import type { Tiling } from './tiling.js';

/**
 * The longest plain runs that the contract allows. It grants about 17 roundings in either type, of which
 * compensation takes two, and a term one, or three for a squared difference.
 */
function runFor({ plan: { term, form, width }, Type }: Tiling): number {
  if (term === 'largest' || (term === 'unequal' && !form.weights)) return width;
  // A root halves the error, a plain float64 cosine has five times the budget, and bits are exact.
  const isCosine = form.outcome === 'cosine' && Type === Float64Array && !form.finish;
  if (form.outcome === 'root' || term === 'bits' || isCosine) return 28;
  return term === 'squares' ? 10 : 12;
}

/** The recipe whose values are the form's outcomes, but for the sign of plain products. */
function measuringRecipe(tiling: Tiling): TermRecipe {
  const { plan, Type, thin } = tiling;
  const { term, form, width } = plan;
  const { outcome, power, weights } = form;
  const isCosine = outcome === 'cosine';
  const isNarrow = Type === Float32Array;
  const floor = term === 'bits' ? 0 : floorOf(form);
  return {
    term,
    power,
    weights,
    width,
    run: runFor(tiling),
    thin,
    root: outcome === 'root',
    offset: +isCosine,
    floor: isCosine ? (isNarrow ? 2e-6 : COSINE_NOISE) : isNarrow && floor > 0 ? FLOOR_32 : floor,
    ceiling: isCosine ? 2 : Number.MAX_VALUE,
  };
}

// Rounding two embedded rows moves their distance by about a rounding of their lengths, and eight are to spare.
const SPARE_ROUNDINGS = 8;
// The sum of a pair of up to so many lanes takes little longer than a call.
const FEW_LANES = 32;

/** Writes the distances of two blocks to `out[down · stride + across]`. Tells whether any is in doubt, and so NaN. */
export type TileMeasure = (down: Encoded, across: Encoded, out: Float64Array, stride: number) => boolean;

function doubtClosePairs(down: Encoded, { known }: Encoded, out: Float64Array, stride: number): boolean {
  let doubtful = false;
  for (let i = 0; i < down.known.length; i++) {
    const length = down.known[i];
    for (let j = 0, at = i * stride; j < known.length; j++, at++) {
      if (SPARE_ROUNDINGS * out[at] >= length + known[j]) continue;
      out[at] = NaN;
      doubtful = true;
    }
  }
  return doubtful;
}

/** Writes the sum of what is known of two rows, for each pair of which it is known. */
function addKnown(xs: Float64Array, ys: Float64Array, out: Float64Array): void {
  for (let i = 0, at = 0; i < xs.length; i++) {
    for (let j = 0; j < ys.length; j++, at++) if (xs[i] + ys[j] < Infinity) out[at] = xs[i] + ys[j];
  }
}

/** Measures the blocks of a tiling. The rows down are the first of each pair. */
export function tileMeasureOf(tiling: Tiling): TileMeasure {
  const { plan, a, b } = tiling;
  const { form } = plan;
  const recipe = measuringRecipe(tiling);
  const second = form.secondTerm && { ...recipe, term: form.secondTerm, floor: 0, run: Math.min(recipe.run, 12) };
  const cheapPairs = termRow(plan.term).heavy ? 0 : (a.count * b.count) / Math.ceil(plan.width / FEW_LANES);
  const finisher = finisherOf(form, tiling.size, cheapPairs);
  const [secondsFor, negatedFor] = [reusable(Float64Array), reusable(Float64Array)];
  // The kernels negate products, which a negative scale undoes.
  const signed = ({ term }: TermRecipe, block: Encoded): Encoded => {
    if (term !== 'products' || form.outcome !== 'sum') return block;
    const scales = negatedFor(block.scales.length);
    for (let i = 0; i < scales.length; i++) scales[i] = -block.scales[i];
    return { ...block, scales };
  };

  return (down, across, out, stride) => {
    let doubtful = measureTerms(recipe, signed(recipe, down), across, out, stride);
    if (form.embedding) doubtful = doubtClosePairs(down, across, out, stride);
    if (!finisher) return doubtful;
    const span = across.scales.length;
    const seconds = second && secondsFor(down.scales.length * span);
    const adds = addsUp(form);
    if (second && seconds && !(adds && [down, across].every(({ known }) => !known.includes(NaN)))) {
      measureTerms(second, signed(second, down), across, seconds, span);
    }
    if (adds && seconds) addKnown(down.known, across.known, seconds);
    const [xs, ys] = adds ? [down.scales, across.scales] : [down.known, across.known];
    const areKnown = areAllKnown(ys);
    for (let i = 0; i < down.scales.length; i++) {
      if (finisher(out, i * stride, xs[i], ys, areKnown, seconds, i * span)) doubtful = true;
    }
    return doubtful;
  };
}
