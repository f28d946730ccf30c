import { type Distance, NormkitError, type Tensor, tensor } from '@normkit/core';
import { checkOptions, describe } from '@normkit/core/toolkit';
import { type Job, jobOf } from '../rows/job.js';
import { forEachBand } from '../rows/pairing.js';
import type { Points } from '../rows/points.js';
import type { Rows } from '../rows/prepared.js';
import { allocateDistances } from '../support/allocate.js';
import { measureTile, measuringRecipe } from '../tiles/measure.js';
import { sweep, type Tiling, tilingOf } from '../tiles/tiling.js';

/** Where {@link cdist} writes. */
export interface CdistOptions {
  /** Takes the result in place of a new array: m·n numbers, or a gapless m×n tensor such as an earlier result. */
  readonly out?: Float64Array | Tensor<Float64Array> | undefined;
}

function overlaps({ view }: Points, out: Float64Array): boolean {
  const touches = (part: unknown): boolean => {
    if (Array.isArray(part)) return typeof part[0] === 'object' && part.some(touches);
    if (!ArrayBuffer.isView(part) || part.buffer !== out.buffer) return false;
    return part.byteOffset < out.byteOffset + out.byteLength && out.byteOffset < part.byteOffset + part.byteLength;
  };
  if (view?.layout !== 'strided') return view?.layout === 'rows' && touches(view.rows);
  const { data, shape, strides, offset, complex } = view;
  if (!(data instanceof Float64Array) || complex) return touches(data);
  const reaches = strides.map((stride, axis) => stride * (shape[axis] - 1));
  const end = (pick: (x: number, y: number) => number): number =>
    reaches.reduce((sum, reach) => sum + pick(reach, 0), offset);
  return touches(data.subarray(end(Math.min), end(Math.max) + 1));
}

function destination(out: NonNullable<CdistOptions['out']>, { a, b }: Job): Float64Array {
  const [m, n] = [a.count, b.count];
  const { data, shape, strides, offset, complex } = Object(out) as Partial<Tensor>;
  const isGapless = !complex && `${shape}` === `${m},${n}` && `${strides}` === `${n},1`;
  const flat = isGapless && data instanceof Float64Array ? data.subarray(offset, (offset ?? 0) + m * n) : out;
  if (!(flat instanceof Float64Array) || flat.length !== m * n) {
    const found =
      out instanceof Float64Array
        ? `one of length ${out.length}`
        : shape
          ? `a tensor of shape [${shape.join(', ')}]`
          : describe(out);
    throw new NormkitError(
      'BAD_OPTION',
      `out must be a Float64Array of length ${m * n}, or a gapless ${m}×${n} tensor over one, not ${found}.`,
    );
  }
  if (flat.length > 0 && (overlaps(a, flat) || overlaps(b, flat))) {
    throw new NormkitError('BAD_OPTION', 'out overlaps the points that are being measured. Give it memory of its own.');
  }
  return flat;
}

function measurePairs({ a, b, between }: Job, out: Float64Array): void {
  forEachBand(a.count, b, (i, start, end) => {
    for (let j = start; j < end; j++) out[i * b.count + j] = between(i, j);
  });
}

function measureTiles({ b: { count }, between }: Job, tiling: Tiling, out: Float64Array): void {
  const recipe = measuringRecipe(tiling);
  sweep(tiling, tiling.a, tiling.b, Infinity, (down, top, across, left) => {
    if (!measureTile(tiling, recipe, down, across, out.subarray(top * count + left), count)) return;
    const [bottom, right] = [top + down.scales.length, left + across.scales.length];
    for (let i = top; i < bottom; i++) {
      for (let j = left; j < right; j++) if (Number.isNaN(out[i * count + j])) out[i * count + j] = between(i, j);
    }
  });
}

/**
 * The distance from each row of `a` to each row of `b`, as a row-major m×n tensor. The metric is by default
 * the one that `b` was prepared for, or else Euclidean.
 *
 * @example
 * cdist([[0, 0], [3, 0]], [[3, 4]]).data; // Float64Array [5, 4]
 */
export function cdist(
  a: Rows,
  b: Rows,
  metric?: Distance,
  options?: CdistOptions,
): Tensor<Float64Array, readonly [number, number], false> {
  checkOptions(options, ['out']);
  const job = jobOf(a, b, metric);
  const [m, n] = [job.a.count, job.b.count];
  const out = options?.out === undefined ? undefined : destination(options.out, job);
  const tiling = tilingOf(job, 'measure');
  // A bad element or a metric's own check may throw halfway, which must leave `out` as it was.
  const mayThrow =
    !tiling || (tiling.plan.term === 'bits' && [job.a, job.b].some(({ storage }) => storage !== 'bytes'));
  const result = out && !mayThrow ? out : allocateDistances(m * n, `${m}×${n} pairs`);
  if (tiling) measureTiles(job, tiling, result);
  else measurePairs(job, result);
  if (result !== out) out?.set(result);
  return tensor(out ?? result, [m, n]);
}
