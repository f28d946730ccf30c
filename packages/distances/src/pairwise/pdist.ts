import { type Distance, NormkitError, type Tensor } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { checkOptions } from '@normkit/core/toolkit';
import { MAX_DOWN } from '@normkit/kernels/batch';
import { type Job, jobOf } from '../rows/job.js';
import { bandMeasureOf, forEachBand } from '../rows/pairing.js';
import type { Rows } from '../rows/prepared.js';
import type { SparseScan } from '../sparse/scan.js';
import { pairCount, rowOffset } from '../support/condensed.js';
import { type Encoded, partOf } from '../tiles/block.js';
import { tileMeasureOf } from '../tiles/measure.js';
import { sweep, type Tiling } from '../tiles/tiling.js';
import { measureAll } from './measure-all.js';

/** Where {@link pdist} writes. */
export interface PdistOptions {
  /** Takes the result in place of a new array: n(n − 1)/2 numbers, or a gapless tensor of that length. */
  readonly out?: Float64Array | Tensor<Float64Array> | undefined;
}

function measurePairs({ b, metric, between }: Job, out: Float64Array): void {
  const measure = bandMeasureOf(b, b, metric, between);
  forEachBand(b.count, b, (i, start, end) => measure(i, Math.max(start, i + 1), end, out, rowOffset(i, b.count)));
}

function measureSparse({ b: { count }, between }: Job, scan: SparseScan, out: Float64Array): void {
  const row = allocateArray(Float64Array, count, 'a distance for each row');
  for (let i = 0; i + 1 < count; i++) {
    scan.measure(i, row);
    const offset = rowOffset(i, count);
    for (let j = i + 1; j < count; j++) out[offset + j] = Number.isNaN(row[j]) ? between(i, j) : row[j];
  }
}

// Strips this narrow waste little on the diagonal, and stay in cache on their way to the result.
const STRIP = 128;

function measureTiles({ b: { count }, between }: Job, tiling: Tiling, out: Float64Array): void {
  const measure = tileMeasureOf(tiling);
  const tile = new Float64Array(Math.min(count, MAX_DOWN) * Math.min(count, STRIP));

  function measureStrip(down: Encoded, top: number, across: Encoded, left: number): void {
    const span = across.scales.length;
    const doubtful = measure(down, across, tile, span);
    for (let row = 0; row < down.scales.length; row++) {
      const i = top + row;
      const first = Math.max(left, i + 1);
      const values = tile.subarray(row * span + first - left, (row + 1) * span);
      for (let at = 0; doubtful && at < values.length; at++) {
        if (Number.isNaN(values[at])) values[at] = between(i, first + at);
      }
      out.set(values, rowOffset(i, count) + first);
    }
  }

  sweep(tiling, tiling.a, tiling.b, Infinity, (down, top, across, start) => {
    const [bottom, end] = [top + down.scales.length, start + across.scales.length];
    for (let left = start; left < end; left += STRIP) {
      const strip = partOf(across, left - start, Math.min(STRIP, end - left));
      // The zeros of the diagonal are always in doubt, so the rows above it go separately.
      const cuts = [top, left, left + strip.scales.length - 1].map((row) => Math.max(top, Math.min(row, bottom)));
      for (let part = 0; part < 2; part++) {
        const height = cuts[part + 1] - cuts[part];
        if (height > 0) measureStrip(partOf(down, cuts[part] - top, height), cuts[part], strip, left);
      }
    }
  });
}

/**
 * The distance from each row to each later one, in SciPy's condensed order: (0, 1), (0, 2), …, (1, 2), ….
 * The metric is by default the one that the rows were prepared for, or else Euclidean.
 *
 * @example
 * pdist([[0, 0], [3, 0], [3, 4]]); // Float64Array [3, 5, 4]
 */
export function pdist(a: Rows, metric?: Distance, options?: PdistOptions): Float64Array {
  checkOptions(options, ['out']);
  const job = jobOf(a, a, metric);
  const { count, isVector, width } = job.a;
  if (isVector) {
    throw new NormkitError(
      'BAD_RANK',
      `pdist needs a matrix of rows, not shape [${width}]. For points on a line, use shape [${width}, 1].`,
    );
  }
  return measureAll(job, [pairCount(count)], `all pairs of ${count} rows`, options?.out, {
    measurePairs,
    measureSparse,
    measureTiles,
  });
}
