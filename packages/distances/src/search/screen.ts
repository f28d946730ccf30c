// Finds the rows that may be near enough, from fast values with a proven error. It compares keys: numbers
// that rise strictly with the distance that a single call reports.
import { ACROSS_BITS, MAX_ACROSS } from '@normkit/kernels/batch';
import { screenTerms, type TermRecipe } from '@normkit/kernels/internal';
import type { Points } from '../rows/points.js';
import type { Encoded } from '../tiles/block.js';
import { sweep, type Tiling } from '../tiles/tiling.js';

/** Whoever is looking for rows. */
export interface Seeker {
  /** How many rows to screen before the bounds are first worth reading again. */
  readonly firstRows: number;
  /** For each query, the key above which no row is wanted. `take` may lower it. */
  readonly bounds: Float64Array;
  /** Is offered each row whose key lies in `lower..upper` and may be wanted, in order of rows for each query. */
  take(query: number, row: number, lower: number, upper: number): void;
}

/** The key of a distance, or slightly more: the kernels' sum, or its root if it is of squares. */
export function keyOf({ plan: { term, form } }: Pick<Tiling, 'plan'>, distance: number): number {
  const outcome = form.inverse ? form.inverse(distance) : distance;
  const key =
    (term === 'squares') === (form.outcome === 'root')
      ? outcome
      : term === 'squares'
        ? Math.sqrt(Math.max(0, outcome))
        : outcome * Math.abs(outcome);
  return Number.isNaN(key) ? Infinity : key * (1 + 1e-13 * Math.sign(key));
}

const RUN = 128;

/** The error of a key, as a share of the sum of its terms' magnitudes. */
function errorOf({ plan, Type, hasNarrowPairs }: Tiling): number {
  if (plan.term === 'bits') return 0;
  // Beside the run, there are the terms, both lengths and the error of the single call.
  if (Type === Float32Array || hasNarrowPairs) return (Math.min(plan.width, RUN) + 64) * 2 ** -24;
  // An ill-conditioned embedding magnifies the single call's own rounding of x − y, by less than this.
  return plan.embed ? 1e-8 : 1e-13;
}

/** For each query, how far rounding it to float32 moves it, in a norm that bounds the plan's. */
function roundingOf({ plan, Type }: Tiling, queries: Points): Float64Array {
  const moves = new Float64Array(queries.count);
  if (Type !== Float32Array || queries.storage !== 'float64') return moves;
  const query = new Float64Array(queries.width);
  const adds = plan.term === 'magnitudes';
  for (let i = 0; i < moves.length; i++) {
    queries.read(i, query);
    let sum = 0;
    for (let at = 0; at < query.length; at++) {
      const gap = query[at] - Math.fround(query[at]);
      sum += adds ? Math.abs(gap) : gap * gap;
    }
    moves[i] = 1.001 * (adds ? sum : Math.sqrt(sum));
  }
  return moves;
}

/** What underflow, or the rounding of shares, can add to a key however small it is. */
function noiseOf({ plan: { term, form, width }, Type, hasNarrowPairs }: Tiling): number {
  if (term === 'bits') return 0;
  if (form.step === 'shares' || form.step === 'roots') return 1e-14 * Math.sqrt(width) * (form.weights ? 1e100 : 1);
  if (Type === Float32Array || hasNarrowPairs) return 1e-19;
  return form.weights ? 1e-100 : 1e-150;
}

function longest({ known }: Encoded): number {
  let most = 0;
  for (let i = 0; i < known.length; i++) most = Math.max(most, known[i]);
  return most;
}

/** Offers the seeker every row of `tiling.b` that its bounds do not rule out. The plan must screen itself. */
export function screen(tiling: Tiling, queries: Points, seeker: Seeker): void {
  const { plan, thin } = tiling;
  const { term, form, width } = plan;
  const isCosine = form.outcome === 'cosine';
  const squared = term === 'squares';
  const recipe: TermRecipe = {
    term,
    weights: form.weights,
    width,
    run: term === 'bits' ? 28 : term === 'largest' ? width : RUN,
    thin,
    root: false,
    offset: +isCosine,
    floor: 0,
    ceiling: 1e300,
  };
  const error = errorOf(tiling);
  // Only products cancel. The other terms make an error in proportion to the key, wherever the points lie.
  const relative = term === 'products' ? 0 : error;
  const noise = noiseOf(tiling);
  const moves = roundingOf(tiling, queries);
  const { bounds } = seeker;
  const slacks = new Float64Array(Math.min(queries.count, MAX_ACROSS));
  let limits = new Float64Array(0);

  sweep(tiling, tiling.b, tiling.a, seeker.firstRows, (down, top, across, left) => {
    const { scales, known: lengths } = across;
    if (limits.length !== scales.length) limits = new Float64Array(scales.length);
    const reach = form.outcome === 'negated' ? longest(down) : 0;
    for (let i = 0; i < limits.length; i++) {
      let slack = moves[left + i];
      if (isCosine) slack = error + 2 * slack * scales[i];
      else if (term === 'products') slack = (error * lengths[i] + slack) * reach;
      // An embedded row is no longer than the query and their distance together.
      else if (plan.embed) slack = 2 ** -48 * lengths[i];
      slacks[i] = slack + noise;
      const limit = (bounds[left + i] + slacks[i]) * (1 + 2 * relative);
      limits[i] = squared ? limit * Math.abs(limit) : limit;
    }
    const { positions, values } = screenTerms(recipe, down, across, limits);
    for (let hit = 0; hit < positions.length; hit++) {
      const i = positions[hit] & (MAX_ACROSS - 1);
      const row = top + (positions[hit] >> ACROSS_BITS);
      const key = squared ? Math.sqrt(values[hit]) : values[hit];
      const margin = relative * key + slacks[i];
      // The bound may have fallen since the block began.
      if (key - margin > bounds[left + i]) continue;
      if (margin < Infinity) seeker.take(left + i, row, key - margin, key + margin);
      else seeker.take(left + i, row, -Infinity, Infinity);
    }
  });
}
