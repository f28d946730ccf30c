// Ties and doubtful rows, which crowd a shortlist, are often copies of one another.
import { powerSum } from '@normkit/kernels';
import type { Job } from '../rows/job.js';
import { vectorsOf } from '../rows/pairing.js';
import type { Points } from '../rows/points.js';

// More than the rows of one block, through which all the queries pass together.
const RECENT = 2048;

/** Maps a row to an equal one that was met before, or to itself. The queries share the work of comparing. */
function twinFinder(rows: Points): (row: number) => number {
  const narrow = rows.storage === 'float32';
  const [first, second] = [vectorsOf(rows, narrow), vectorsOf(rows, narrow)];
  const recent = new Int32Array(RECENT).fill(-1);
  const twins = new Int32Array(RECENT);
  const byFingerprint = new Map<number, number>();
  return (row) => {
    const slot = row % RECENT;
    if (recent[slot] === row) return twins[slot];
    const vector = first(row);
    const fingerprint = powerSum(1, vector) + vector[0];
    const earlier = byFingerprint.get(fingerprint);
    const isAlike = earlier !== undefined && rows.narrowRows?.[earlier] === rows.narrowRows?.[row];
    const twin = isAlike && powerSum(Infinity, vector, second(earlier)) === 0 ? earlier : row;
    if (byFingerprint.size === RECENT) byFingerprint.clear();
    byFingerprint.set(fingerprint, twin);
    recent[slot] = row;
    twins[slot] = twin;
    return twin;
  };
}

// With fewer queries, comparing two rows costs more than measuring the second.
const LEAST_SHARERS = 4;

/** Maps each row of a job to one at the same distance from every query: a copy of it, where finding those pays. */
export function twinsOf({ a, b }: Job): (row: number) => number {
  return a.count >= LEAST_SHARERS && !b.compressed ? twinFinder(b) : (row) => row;
}
