import { type Adapter, NormkitError, type SparseView, type Tensor } from '@normkit/core';
import { checkHeap } from '@normkit/core/internal';
import { type ComplexClass, type DenseMatrix, isComplex, isDense, isSparse, type SparseMatrix } from './host.js';

type Reader = (position: number) => unknown;

/** The first mathjs `Complex` in nested arrays. */
function findComplex(level: unknown): unknown {
  if (!Array.isArray(level)) return isComplex(level) ? level : undefined;
  for (const child of level) {
    const found = findComplex(child);
    if (found) return found;
  }
  return undefined;
}

/** Reads a result's elements, making plain complex numbers into the class of whatever `sample` finds. */
export function readerOf({ data, complex }: Pick<Tensor, 'data' | 'complex'>, sample: () => unknown): Reader {
  let found: [unknown] | undefined;
  return (position) => {
    const element = complex ? { re: data[2 * position], im: data[2 * position + 1] } : data[position];
    if (element?.constructor !== Object) return element;
    const { re, im } = element as { re: unknown; im: unknown };
    if (typeof re !== 'number' || typeof im !== 'number') return element;
    found ??= [findComplex(sample())];
    return found[0] ? new (found[0].constructor as ComplexClass)(re, im) : element;
  };
}

/** Nested plain arrays, or at rank 0 the one element. */
export function nest(shape: readonly number[], read: Reader): unknown {
  let [arrays, elements] = [0, 1];
  for (const length of shape) [arrays, elements] = [arrays + elements, elements * length];
  checkHeap(elements, arrays, 'nested arrays');
  let position = 0;
  const level = (axis: number): unknown => {
    if (axis === shape.length) return read(position++);
    const children: unknown[] = [];
    while (children.length < shape[axis]) children.push(level(axis + 1));
    return children;
  };
  return level(0);
}

/** Dense matrices of any rank. */
export const denseMatrices: Adapter<DenseMatrix> = {
  name: 'mathjs DenseMatrix',
  is: isDense,
  view: (matrix) => ({
    layout: 'rows',
    shape: matrix.size(),
    rows: matrix.valueOf(),
    readOnly: matrix.isImmutableDenseMatrix === true,
  }),
  build(template, result) {
    const data = nest(
      result.shape,
      readerOf(result, () => template.valueOf()),
    );
    return result.shape.length === 0 ? data : template.create({ data, size: [...result.shape] });
  },
};

// A sparse matrix converts what it is filled with, so it can always show its instance's Complex class.
const complexFor = (template: SparseMatrix) => (): unknown => [
  template.toJSON().values,
  template
    .create([[1]], 'Complex')
    .resize([2, 1], 1)
    .toJSON().values,
];

/** Sparse and pattern matrices. Results are built compressed, since any other way drops magnitudes up to 1e-15. */
export const sparseMatrices: Adapter<SparseMatrix> = {
  name: 'mathjs SparseMatrix',
  is: isSparse,
  view(matrix): SparseView {
    const { values, index, ptr, size } = matrix.toJSON();
    return { layout: 'sparse', shape: size, values: values ?? undefined, rowIndices: index, columnStarts: ptr };
  },
  build(template, result) {
    const read = readerOf(result, complexFor(template));
    const { shape } = result;
    if (shape.length === 0) return read(0);
    if (shape.length > 2) {
      throw new NormkitError('BAD_RANK', `A sparse matrix cannot have shape [${shape.join(', ')}]. Use a dense one.`);
    }
    // As everywhere in mathjs, a sparse vector is a column.
    const [rows, columns = 1] = shape;
    checkHeap(columns, 0, 'a sparse matrix');
    const values: unknown[] = [];
    const index: number[] = [];
    const ptr = [0];
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < rows; row++) {
        const element = read(row * columns + column);
        if (element === 0 || (isComplex(element) && element.re === 0 && element.im === 0)) continue;
        checkHeap(index.length + 1, 0, 'a sparse matrix');
        values.push(element);
        index.push(row);
      }
      ptr.push(index.length);
    }
    return template.create({ values, index, ptr, size: [rows, columns] });
  },
  buildSparse(template, { values, rowIndices, columnStarts, shape }) {
    checkHeap(Math.max(rowIndices.length, columnStarts.length), 0, 'a sparse matrix');
    return template.create({
      values: values && (nest([values.length], readerOf({ data: values, complex: false }, complexFor(template))) as []),
      index: Array.from(rowIndices),
      ptr: Array.from(columnStarts),
      size: [...shape],
    });
  },
};
