// Puts the entries of each line in order, and adds up those with the same index.
import type { SparseView } from '../../protocol/view.js';
import { allocate } from '../../support/allocate.js';
import { describe, NormkitError } from '../../support/errors.js';
import { asComplex, isOpaque, toScalar } from '../values/elements.js';
import { isTypedArray } from '../views/store.js';
import { entriesLike } from '../views/transpose.js';
import { allocateIndices } from './lines.js';

/** A tidy copy of a matrix's arrays, whose values can go back to where they came from. */
export interface TidyView extends SparseView {
  /** The original values. */
  readonly source: ArrayLike<unknown>;
  /** Writes each value to the first of the slots that made it, and zero to the others. */
  writeBack(values: ArrayLike<unknown>): void;
}

function sum(a: unknown, b: unknown): unknown {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  if (typeof a === 'bigint' && typeof b === 'bigint') return a + b;
  const [x, y] = [a, b].map((element) => {
    const scalar = toScalar(element);
    if (scalar !== undefined && !isOpaque(scalar)) return scalar;
    throw new NormkitError('BAD_ELEMENT', `A repeated entry is ${describe(element)}. Only numbers can be added up.`);
  });
  if (typeof x === 'number' && typeof y === 'number') return x + y;
  return { re: asComplex(x).re + asComplex(y).re, im: asComplex(x).im + asComplex(y).im };
}

/** Room for sums of `values` that neither wrap nor round more than a double does. */
function roomForSums(values: ArrayLike<unknown>, count: number): unknown[] {
  const holdsNumbers = isTypedArray(values) && typeof values[0] === 'number';
  return holdsNumbers ? (allocate(count) as unknown as unknown[]) : entriesLike([], count);
}

/** The same matrix with sorted columns and no repeated entry. */
export function tidy({ shape, values, rowIndices, columnStarts }: SparseView): TidyView {
  const source = values as unknown[];
  const stored = columnStarts[shape[1]];
  const order = allocateIndices(stored, stored);
  const starts = allocateIndices(shape[1] + 1, stored);
  // The slots in order, with each repeat negated and less one, so that slot 0 can be one too.
  for (let column = 0, kept = 0; column < shape[1]; starts[++column] = kept) {
    const line = order.subarray(columnStarts[column], columnStarts[column + 1]);
    for (let i = 0; i < line.length; i++) line[i] = columnStarts[column] + i;
    line.sort((a, b) => rowIndices[a] - rowIndices[b] || a - b);
    for (let i = 0, previous = -1; i < line.length; i++) {
      const row = rowIndices[line[i]];
      if (row === previous) line[i] = -1 - line[i];
      else kept++;
      previous = row;
    }
  }
  const count = starts[shape[1]];
  const indices = allocateIndices(count, shape[0]);
  const sums = count === stored ? entriesLike(source, count) : roomForSums(source, count);
  let to = -1;
  for (const slot of order) {
    if (slot < 0) sums[to] = sum(sums[to], source[-1 - slot]);
    else [indices[++to], sums[to]] = [rowIndices[slot], source[slot]];
  }
  const writeBack = (results: ArrayLike<unknown>): void => {
    let from = 0;
    for (const slot of order) source[slot < 0 ? -1 - slot : slot] = slot < 0 ? 0 : results[from++];
  };
  return { layout: 'sparse', shape, values: sums, rowIndices: indices, columnStarts: starts, source, writeBack };
}
