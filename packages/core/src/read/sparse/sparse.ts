import type { Adapter } from '../../protocol/adapter.js';
import { register, registry } from '../../protocol/registry.js';
import type { Sparse, SparseParts } from '../../protocol/sparse.js';
import type { SparseView } from '../../protocol/view.js';
import { checkOptions } from '../../support/checks.js';
import { describe, NormkitError, showList } from '../../support/errors.js';
import { isObject } from '../../support/probing.js';
import { packElements } from '../values/storage.js';
import { checkShape, sizeOf } from '../views/shape.js';
import { admitSparseViews } from '../views/sparse-grid.js';
import { typeOfArray } from '../views/store.js';
import { transposeSparse, viewByRows } from '../views/transpose.js';
import { allocateIndices, asNumbers, checkLines, linesOf } from './lines.js';
import { tidy } from './tidy.js';

/** Whether `value` is a {@link Sparse}. */
export function isSparse(value: unknown): value is Sparse {
  return isObject(value) && 'layout' in value && value.layout === 'compressed';
}

// Checked on every use, as the arrays stay the caller's to change.
function view(matrix: Sparse): SparseView {
  const ascending = checkLines(matrix);
  const [count, length] = linesOf(matrix);
  const lines: SparseView = {
    layout: 'sparse',
    shape: [length, count],
    values: matrix.data,
    rowIndices: asNumbers(matrix.indices, length),
    columnStarts: asNumbers(matrix.indptr, matrix.data.length),
  };
  const stored = ascending ? lines : tidy(lines);
  return matrix.format === 'csr' ? viewByRows(stored) : stored;
}

function buildSparse({ format, data: like }: Sparse, result: SparseView): Sparse {
  const { values, rowIndices, columnStarts } = format === 'csr' ? transposeSparse(result) : result;
  const elements = values as unknown[];
  const type = typeOfArray(like);
  const packed = packElements(elements, [elements.length], type?.name.startsWith('Float') ? type : undefined);
  const data = packed.complex ? elements : packed.data;
  const shape = Object.freeze([result.shape[0], result.shape[1]] as const);
  const indptr = asTyped(columnStarts, elements.length);
  const indices = asTyped(rowIndices, shape[format === 'csr' ? 1 : 0]);
  return Object.freeze({ layout: 'compressed', format, shape, indptr, indices, data });
}

function asTyped(list: ArrayLike<number>, largest: number): ArrayLike<number> {
  const typed = allocateIndices(list.length, largest);
  typed.set(list);
  return typed;
}

const adapter: Adapter<Sparse> = { name: 'normkit sparse', is: isSparse, view, buildSparse };

/**
 * Views compressed rows or columns as a matrix, without copying them. The arrays are checked.
 * Indices may be 64-bit and in any order, and repeated entries add up.
 *
 * @example
 * sparse([2, 3], { format: 'csr', indptr: [0, 1, 2], indices: [2, 0], data: [3, 4] }); // [[0, 0, 3], [4, 0, 0]]
 */
export function sparse<Data extends ArrayLike<unknown>>(
  shape: readonly number[],
  parts: SparseParts<Data>,
): Sparse<Data> {
  checkShape(shape);
  if (shape.length !== 2) {
    throw new NormkitError('BAD_VIEW', `A sparse matrix needs a shape of two axes, not ${showList(shape)}.`);
  }
  if (sizeOf(shape) > Number.MAX_SAFE_INTEGER) {
    throw new NormkitError('TOO_LARGE', `Cannot number the elements of shape ${showList(shape)}. Keep below 2^53.`);
  }
  if (!isSparse(parts)) checkOptions(parts ?? null, ['format', 'indptr', 'indices', 'data']);
  const { format, indptr, indices, data } = parts;
  if (format !== 'csr' && format !== 'csc') {
    throw new NormkitError('BAD_OPTION', `format must be 'csr' or 'csc', not ${describe(format)}.`);
  }
  const own = Object.freeze([shape[0], shape[1]] as const);
  const matrix: Sparse<Data> = Object.freeze({ layout: 'compressed', format, shape: own, indptr, indices, data });
  checkLines(matrix);
  // Registered here rather than built in, so that a bundle without `sparse` carries none of this.
  admitSparseViews();
  if (!registry.adapters.includes(adapter as Adapter<unknown>))
    register(registry.adapters, adapter as Adapter<unknown>);
  return matrix;
}
