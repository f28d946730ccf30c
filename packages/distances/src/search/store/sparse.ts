// The copy of sparse rows of plain numbers.
import { NormkitError } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { type CompressedRows, compressRow } from '../../rows/compressed.js';
import { type Points, sparsePoints } from '../../rows/points.js';
import { extended } from './residence.js';

function joined(held: CompressedRows, added: CompressedRows): CompressedRows {
  const count = held.starts.length - 1;
  const [stored, more] = [held.starts[count], added.starts[added.starts.length - 1]];
  if (stored + more >= 2 ** 31) {
    throw new NormkitError('TOO_LARGE', `Sparse rows cannot hold ${stored + more} entries. Keep below 2^31.`);
  }
  const starts = extended(held.starts, Int32Array, count + added.starts.length);
  for (let row = 1; row < added.starts.length; row++) starts[count + row] = stored + added.starts[row];
  const columns = extended(held.columns, Int32Array, stored + more);
  const values = extended(held.values, Float64Array, stored + more);
  columns.set(added.columns.subarray(0, more), stored);
  values.set(added.values.subarray(0, more), stored);
  return { ...held, starts, columns, values };
}

/** A copy of `added`, dense or sparse, after the rows of an earlier copy. Without one, `added` is sparse. */
export function sparseCopy(held: CompressedRows | undefined, added: Points, shape: readonly number[]): Points {
  const { compressed, count, width } = added;
  const narrow = compressed?.narrow === true;
  let rows = held ?? { starts: new Int32Array(1), columns: new Int32Array(0), values: new Float64Array(0), narrow };
  if (compressed) return sparsePoints(joined(rows, compressed), shape);
  const row = allocateArray(Float64Array, width, 'a point');
  for (let i = 0; i < count; i++) {
    added.read(i, row);
    rows = joined(rows, compressRow(row));
  }
  return sparsePoints(rows, shape);
}
