// The products with AᵀA that the Lanczos iteration takes. AᵀA itself is never formed.
import { powerSum } from '@normkit/kernels';
import { transposeSparse } from '../views/sparse-store.js';
import type { SparseView } from '../views/view.js';
import { type DenseMatrix, padded } from './dense.js';
import type { Gram } from './lanczos.js';
import type { SparseMatrix } from './sparse.js';
import { openWorkspace } from './workspace.js';

/** Products on the kernels, which leave the matrix as it is. The basis takes all of its spare rows but two. */
export function denseGram({ space, height, width, stride, free: input }: DenseMatrix): Gram {
  const { data } = space;
  const output = input + stride;
  const basis = output + stride;
  const product = data.subarray(output, output + width);
  data.fill(0, input, output);
  let count = 0;
  return {
    size: width,
    multiply(x, out) {
      data.set(x, input);
      space.gramProduct(0, padded(height), stride, input, output);
      out.set(product);
    },
    orthogonalize(latest, residual) {
      if (count % 4 === 0) data.fill(0, basis + count * stride, basis + (count + 4) * stride);
      data.set(latest, basis + count++ * stride);
      // Where most of the residual cancels, what is left is rounding error, and needs another pass.
      for (let pass = 0; pass < 3; pass++) {
        data.set(residual, input);
        space.gramProduct(basis, padded(count), stride, input, output);
        for (let i = 0; i < width; i++) residual[i] -= product[i];
        if (powerSum(2, product) <= powerSum(2, residual)) break;
      }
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
  const space = openWorkspace(3 * values.length + 2 * (height + width) + 4, height, width);
  const { data } = space;
  let free = width + height;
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
  const vector = data.subarray(0, width);
  return {
    size: width,
    multiply(x, out) {
      vector.set(x);
      forward(0, width);
      backward(width, 0);
      out.set(vector);
    },
  };
}
