// Decides whether a job runs on the tiled kernels, and cuts it into their blocks.
import type { Distance } from '@normkit/core';
import { type LanesType, MAX_ACROSS, MAX_BLOCK_BYTES, MAX_DOWN, MAX_ROW_BYTES } from '@normkit/kernels/batch';
import { areSame, formOf } from '../forms/form-of.js';
import type { Job } from '../rows/job.js';
import { areFlat, hasNarrow, readsInPlace } from '../rows/pairing.js';
import type { Points } from '../rows/points.js';
import { type Encoded, partOf, type Source } from './block.js';
import { sourceOf } from './encoding.js';
import { packings } from './packed.js';
import { lanesFor, type Plan, planFor, screensItself, suitsBits } from './plan.js';
import { holdsBits } from './words.js';

/** How a job runs on the kernels. */
export interface Tiling {
  readonly plan: Plan;
  readonly Type: LanesType;
  /** The elements of a point. */
  readonly size: number;
  /** Whether a single call measures some of the pairs in float32. */
  readonly hasNarrowPairs: boolean;
  /** Whether a side has too few rows to fill a register tile. */
  readonly thin: boolean;
  readonly a: Side;
  readonly b: Side;
}

/** One side of a job. */
export interface Side {
  readonly count: number;
  readonly source: Source;
}

// Fewer pairs than this are measured sooner one by one.
const LEAST_PAIRS = 16;
const LEAST_TILED_ROWS = 4;
// The transposed rows stay in the second-level cache while the other side streams past them.
const PANEL_BYTES = 262144;
// With little arithmetic per row, a block must itself stay in cache between being encoded and being read.
const THIN_BYTES = 131072;
// So much of one side is encoded at a time. The other is encoded again for each such chunk.
const CHUNK_BYTES = 8388608;

// Embedding a row costs about as much as measuring it directly against this many others.
const LEAST_PARTNERS = 8;
// Looking whether all elements are 0 or 1 costs about as much as summing a row against this many.
const LEAST_BIT_PARTNERS = 16;

/**
 * The plan for measuring `rows` against `others`, or against any number of points yet to come, if the metric has a
 * form. Very wide rows are as fast one pair at a time, and so are sparse ones that the metric need not expand.
 */
export function usablePlan(metric: Distance, rows: Points, others?: Points): Plan | undefined {
  const { count, width, shape, isVector } = rows;
  if (count === 0 || width === 0 || width > 8 * MAX_ROW_BYTES || !areFlat(rows, rows, metric)) return undefined;
  const form = formOf(metric, shape.slice(isVector ? 0 : 1));
  const partners = others ? Math.min(count, others.count) : Infinity;
  if (!form || (form.embedding && partners < LEAST_PARTNERS)) return undefined;
  if (rows.compressed && metric.reduction?.ignoresZeros) return undefined;
  const mayBeBits =
    others !== undefined && partners >= LEAST_BIT_PARTNERS && form.step !== 'members' && suitsBits(form);
  const plan = planFor(form, rows, mayBeBits && holdsBits(others) && holdsBits(rows));
  return plan && plan.width * lanesFor(plan, rows).BYTES_PER_ELEMENT <= MAX_ROW_BYTES ? plan : undefined;
}

function sideOf(points: Points, plan: Plan, Type: LanesType, precise: boolean): Side {
  const { count } = points;
  const packed = packings.get(points);
  if (packed?.plan !== plan || !(packed.rows.data instanceof Type))
    return { count, source: sourceOf(points, plan, Type, precise) };
  return { count, source: (start, length) => partOf(packed.rows, start, length) };
}

/**
 * The tiling of a job under a plan. Values are measured in float32 only where both sides are float32;
 * a screen follows the rows alone, and allows for rounding the queries.
 */
export function tilingFor({ a, b }: Job, plan: Plan, purpose: 'measure' | 'screen'): Tiling {
  const precise = purpose === 'measure' || !screensItself(plan);
  // A finish could magnify the error of float32 past its budget.
  const isNarrow = a.storage === 'float32' && b.storage === 'float32' && !plan.form.finish;
  const Type = precise && !isNarrow && plan.term !== 'bits' ? Float64Array : lanesFor(plan, b);
  const [first, second] = [a, b].map((points) => sideOf(points, plan, Type, precise));
  const thin = Math.min(a.count, b.count) < LEAST_TILED_ROWS;
  return { plan, Type, size: b.width, hasNarrowPairs: hasNarrow(a) && hasNarrow(b), thin, a: first, b: second };
}

/** The tiling of a job, if it has one. */
export function tilingOf(job: Job, purpose: 'measure' | 'screen'): Tiling | undefined {
  const { a, b, metric } = job;
  if (a.count * b.count < LEAST_PAIRS || a.storage === 'exotic' || readsInPlace(a, b, metric)) return undefined;
  const packed = packings.get(b);
  const plan = packed && areSame(packed.metric, metric) ? packed.plan : usablePlan(metric, b, a);
  const tiling = plan && tilingFor(job, plan, purpose);
  return tiling && tiling.plan.width * tiling.Type.BYTES_PER_ELEMENT <= MAX_ROW_BYTES ? tiling : undefined;
}

/** A block of each side, and the index of its first row. */
export type Visit = (down: Encoded, top: number, across: Encoded, left: number) => void;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Visits all pairs of blocks. Each row across meets the rows down in order, in blocks that grow from `firstHeight`. */
export function sweep(
  { Type, plan: { width }, thin }: Tiling,
  down: Side,
  across: Side,
  firstHeight: number,
  visit: Visit,
): void {
  const rowBytes = width * Type.BYTES_PER_ELEMENT;
  // Multiples of 32 and of 12 are whole register tiles on every backend, or nearly.
  const span = clamp(32 * Math.floor(PANEL_BYTES / rowBytes / 32), 32, MAX_ACROSS);
  const tallest = 12 * Math.floor(clamp((thin ? THIN_BYTES : MAX_BLOCK_BYTES) / rowBytes, 12, MAX_DOWN) / 12);
  const chunkRows = thin ? span : span * clamp(Math.floor(CHUNK_BYTES / (span * rowBytes)), 1, 64);
  for (let first = 0; first < across.count; first += chunkRows) {
    const chunk = across.source(first, Math.min(chunkRows, across.count - first));
    const { length } = chunk.scales;
    let height = Math.min(firstHeight, tallest);
    for (let top = 0; top < down.count; top += height, height = Math.min(3 * height, tallest)) {
      const block = down.source(top, Math.min(height, down.count - top));
      for (let left = 0; left < length; left += span) {
        visit(block, top, partOf(chunk, left, Math.min(span, length - left)), first + left);
      }
    }
  }
}
