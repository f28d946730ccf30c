import type { Floats } from '@normkit/core';
import { allocateArray, BLOCK } from '@normkit/core/internal';
import type { Job } from '../rows/job.js';
import { type Pairing, vectorsOf } from '../rows/pairing.js';
import { sparseScanOf } from './scan.js';

function countNonZeros(x: Floats): number {
  let count = 0;
  for (let i = 0; i < x.length; i++) count += +(x[i] !== 0);
  return count;
}

/**
 * The job's pairing, but for a dense query with more non-zeros than one block holds, against sparse rows. A single
 * call promises no last digit there, and would read the whole query again for each row, so the scan's value stands.
 */
export function sparingLongQueries(job: Job): Pairing {
  const { a, b, between } = job;
  if (!b.compressed || a.compressed || a.storage === 'exotic' || a.width <= BLOCK) return between;
  const scan = sparseScanOf(job);
  if (!scan) return between;
  const vector = vectorsOf(a, false);
  const values = allocateArray(Float64Array, b.count, 'a distance for each row');
  let current = -1;
  let isLong = false;
  return (query, row) => {
    if (query !== current) {
      current = query;
      isLong = countNonZeros(vector(query)) > BLOCK;
      if (isLong) scan.measure(query, values);
    }
    return isLong && !Number.isNaN(values[row]) ? values[row] : between(query, row);
  };
}
