// The products with AᵀA that the Lanczos iteration takes. AᵀA itself is never formed.

import type { SparseView } from '../protocol/view.js';
import { transposeSparse } from '../read/views/transpose.js';
import type { DenseMatrix } from './dense.js';
import type { Gram } from './lanczos.js';
import type { SparseMatrix } from './sparse.js';
import { openWorkspace, padded } from './workspace.js';

/** Products that leave the matrix as it is. The basis takes all of its spare rows but four. */
export function denseGram({ space, height, width, stride, free: vectors }: DenseMatrix): Gram {
  const { data } = space;
  const projection = vectors + 3 * stride;
  const basis = projection + stride;
  let count = 0;
  return {
    space,
    size: width,
    vectors,
    multiply: (x, out) => space.gramProduct(0, padded(height), stride, x, out),
    orthogonalize(latest, residual, square) {
      if (count % 4 === 0) data.fill(0, basis + count * stride, basis + (count + 4) * stride);
      data.copyWithin(basis + count++ * stride, latest, latest + stride);
      let left = square;
      // Where most of the residual cancels, what is left is rounding error, and needs another pass.
      for (let pass = 0, before = Infinity; pass < 3 && left < before / 2; pass++) {
        before = left;
        space.gramProduct(basis, padded(count), stride, residual, projection);
        left = space.combine(stride, 1, residual, -1, projection, residual);
      }
      return left;
    },
  };
}

/** Products with A and then its transpose. Holding both lets each sum be taken in one place, and compensated. */
export function sparseGram({ height, width, starts, columns, values }: SparseMatrix): Gram {
  const byRows: SparseView = {
    layout: 'sparse',
    shape: [width, height],
    values,
    rowIndices: columns,
    columnStarts: starts,
  };
  const space = openWorkspace(3 * values.length + 2 * height + 4 * padded(width) + 4, height, width);
  const { data } = space;
  // The iteration's vectors come first, then Ax, then the two matrices.
  const image = 3 * padded(width);
  let free = image + height;
  const placeIntegers = (integers: ArrayLike<number>): number => {
    const offset = free;
    space.setIntegers(integers, offset);
    free += Math.ceil(integers.length / 2);
    return offset;
  };
  const [forward, backward] = [byRows, transposeSparse(byRows)].map((view) => {
    const [rowStarts, indices, entries] = [placeIntegers(view.columnStarts), placeIntegers(view.rowIndices), free];
    data.set(view.values as ArrayLike<number>, entries);
    free += values.length;
    const [inputs, outputs] = view.shape;
    return (x: number, out: number) => space.sparseProduct(rowStarts, outputs, inputs, indices, entries, x, out);
  });
  return {
    space,
    size: width,
    vectors: 0,
    multiply(x, out) {
      forward(x, image);
      backward(image, out);
    },
  };
}
