// Chooses how all the pairs of a job are measured, and where their distances go.
import { sizeOf } from '@normkit/core/toolkit';
import type { Job } from '../rows/job.js';
import { quickPairingOf } from '../rows/pairing.js';
import { type SparseScan, sparseScanOf } from '../sparse/scan.js';
import { allocateDistances } from '../support/allocate.js';
import { type Tiling, tilingOf } from '../tiles/tiling.js';
import { destinationOf } from './out.js';

/** The ways to walk the pairs of one layout of result. */
export interface Walks {
  measureSparse(job: Job, scan: SparseScan, out: Float64Array): void;
  measureTiles(job: Job, tiling: Tiling, out: Float64Array): void;
  measurePairs(job: Job, out: Float64Array): void;
}

/**
 * Whether a metric's own check may throw halfway, so that `out` must wait for the whole result. A form that does
 * nothing to its rows belongs to a metric that takes any numbers.
 */
function mayThrow({ a, b }: Job, tiling: Tiling | undefined): boolean {
  if (!tiling) return true;
  const { term, step, map, embedding } = tiling.plan.form;
  return term === 'bits' ? [a, b].some(({ storage }) => storage !== 'bytes') : !!(step || map || embedding);
}

/** The distances of a result of this shape, whose `pairs` are given in words, in `out` if there is one. */
export function measureAll(
  given: Job,
  shape: readonly number[],
  pairs: string,
  out: unknown,
  walks: Walks,
): Float64Array {
  const size = sizeOf(shape);
  // Before anything is read, so that a result too large is refused at once.
  const target = out === undefined ? allocateDistances(size, pairs) : destinationOf(out, shape, given);
  if (size === 0) return target;
  const job = { ...given, between: quickPairingOf(given.a, given.b, given.metric, given.between) };
  const scan = sparseScanOf(job);
  const tiling = scan ? undefined : tilingOf(job, 'measure');
  const result = out !== undefined && mayThrow(job, tiling) ? allocateDistances(size, pairs) : target;
  if (scan) walks.measureSparse(job, scan, result);
  else if (tiling) walks.measureTiles(job, tiling, result);
  else walks.measurePairs(job, result);
  if (result !== target) target.set(result);
  return target;
}
