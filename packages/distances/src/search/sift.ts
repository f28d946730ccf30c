// Screens rows by the distances that a batch would give, for the forms that the kernels cannot compare with a limit.
// A key is then the distance itself.
import { allocateArray } from '@normkit/core/internal';
import { counts, type DeclaredForm } from '../forms/form.js';
import type { Job } from '../rows/job.js';
import { hasNarrow } from '../rows/pairing.js';
import type { SparseScan } from '../sparse/scan.js';
import { reusable } from '../tiles/block.js';
import { tileMeasureOf } from '../tiles/measure.js';
import { sweep, type Tiling } from '../tiles/tiling.js';
import type { Seeker } from './screen.js';

/** Offers the rows from `first`, whose distances from a query are `values[start..end]`. */
type Sieve = (query: number, first: number, values: Float64Array, start: number, end: number) => void;

function firstNotAbove(values: Float64Array, start: number, end: number, limit: number): number {
  let at = start;
  while (at < end && values[at] > limit) at++;
  return at;
}

/** Allows for an error of `relative` · |distance| + `absolute`, except in the rows that are exact. */
function sieveOf(seeker: Seeker, relative: number, absolute: number, isExact: (row: number) => boolean): Sieve {
  const { bounds } = seeker;
  return (query, first, values, start, end) => {
    for (let at = start; at < end; at++) {
      const bound = bounds[query] + absolute;
      at = firstNotAbove(values, at, end, bound + 2 * relative * Math.abs(bound));
      if (at === end) return;
      const value = values[at];
      const slack = relative * Math.abs(value) + absolute;
      const row = first + at - start;
      const margin = isExact(row) ? 0 : slack;
      if (slack < Infinity) seeker.take(query, row, value - margin, value + margin);
      else seeker.take(query, row, -Infinity, Infinity);
    }
  };
}

// A batch and a single call each err by far less. The room is for the `finish` of a user's form.
const toleranceOf = (isNarrow: boolean): number => (isNarrow ? 1e-5 : 1e-10);

/** The error of one minus a quotient does not shrink with it. */
function noiseOf({ outcome, finish, inverse }: DeclaredForm, tolerance: number): number {
  return outcome === 'cosine' || (finish && !inverse) ? tolerance / 10 : 0;
}

/** The key of a distance, or slightly more. */
export function siftedKeyOf(distance: number): number {
  return distance * (1 + 1e-13 * Math.sign(distance));
}

/** Offers the seeker every row of a tiling that its bounds do not rule out. */
export function siftTiles(tiling: Tiling, seeker: Seeker): void {
  const { form, packs } = tiling.plan;
  const tolerance = toleranceOf(tiling.hasNarrowPairs);
  const isExact = packs || counts(form);
  const sift = sieveOf(seeker, tolerance, noiseOf(form, tolerance), () => isExact);
  const measure = tileMeasureOf(tiling);
  const valuesFor = reusable(Float64Array);
  sweep(tiling, tiling.a, tiling.b, Infinity, (down, top, across, left) => {
    const span = across.scales.length;
    const values = valuesFor(down.scales.length * span);
    measure(down, across, values, span);
    for (let i = 0; i < down.scales.length; i++) sift(top + i, left, values, i * span, (i + 1) * span);
  });
}

/** Offers rows in any order. None can lose a tie by that, as its distance lies strictly within its margins. */
function offerListed(
  seeker: Seeker,
  query: number,
  listed: Int32Array,
  values: Float64Array,
  relative: number,
  absolute: number,
): void {
  const { bounds } = seeker;
  for (let at = 0; at < listed.length; at++) {
    const row = listed[at];
    const value = values[row];
    const margin = relative * Math.abs(value) + absolute;
    if (!(margin < Infinity)) seeker.take(query, row, -Infinity, Infinity);
    else if (value - margin <= bounds[query]) seeker.take(query, row, value - margin, value + margin);
  }
}

/** The same for sparse rows. */
export function siftSparse({ a, b }: Job, scan: SparseScan, seeker: Seeker): void {
  const tolerance = toleranceOf(hasNarrow(a) && hasNarrow(b));
  const values = allocateArray(Float64Array, b.count, 'a distance for each row');
  for (let query = 0; query < a.count; query++) {
    const listed = scan.measureFew(query, values);
    if (!listed) scan.measure(query, values);
    const noise = noiseOf(scan.form, tolerance) + tolerance * scan.reach();
    if (!listed) {
      sieveOf(seeker, tolerance, noise, scan.isExact)(query, 0, values, 0, b.count);
      continue;
    }
    offerListed(seeker, query, listed, values, tolerance, noise);
    const { apart } = scan;
    for (let row = 0; row < b.count && apart <= seeker.bounds[query]; row++) {
      if (scan.isExact(row)) seeker.take(query, row, apart, apart);
    }
  }
}
