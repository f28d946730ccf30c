import { type Distance, type Tensor, tensor } from '@normkit/core';
import { checkOptions } from '@normkit/core/toolkit';
import { type Job, jobOf } from '../rows/job.js';
import { bandMeasureOf, forEachBand } from '../rows/pairing.js';
import type { Rows } from '../rows/prepared.js';
import type { SparseScan } from '../sparse/scan.js';
import { tileMeasureOf } from '../tiles/measure.js';
import { sweep, type Tiling } from '../tiles/tiling.js';
import { measureAll } from './measure-all.js';

/** Where {@link cdist} writes. */
export interface CdistOptions {
  /** Takes the result in place of a new array: m·n numbers, or a gapless m×n tensor such as an earlier result. */
  readonly out?: Float64Array | Tensor<Float64Array> | undefined;
}

function measurePairs({ a, b, metric, between }: Job, out: Float64Array): void {
  const measure = bandMeasureOf(a, b, metric, between);
  forEachBand(a.count, b, (i, start, end) => measure(i, start, end, out, i * b.count));
}

function measureSparse({ a, b: { count }, between }: Job, scan: SparseScan, out: Float64Array): void {
  for (let i = 0; i < a.count; i++) {
    const row = out.subarray(i * count, (i + 1) * count);
    scan.measure(i, row);
    for (let j = 0; j < count; j++) if (Number.isNaN(row[j])) row[j] = between(i, j);
  }
}

function measureTiles({ b: { count }, between }: Job, tiling: Tiling, out: Float64Array): void {
  const measure = tileMeasureOf(tiling);
  sweep(tiling, tiling.a, tiling.b, Infinity, (down, top, across, left) => {
    if (!measure(down, across, out.subarray(top * count + left), count)) return;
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
  const walks = { measurePairs, measureSparse, measureTiles };
  return tensor(measureAll(job, [m, n], `${m}×${n} pairs`, options?.out, walks), [m, n]);
}
