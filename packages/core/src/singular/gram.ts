// The products with AᵀA that the Lanczos iteration takes. AᵀA itself is never formed.
import { powerSum } from '@normkit/kernels';
import { type DenseMatrix, padded } from './dense.js';
import type { Gram } from './lanczos.js';
import type { SparseMatrix } from './sparse.js';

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

/** Products in one pass over the entries. Sums are compensated, since a row or column may hold any number of them. */
export function sparseGram({ height, width, starts, columns, values }: SparseMatrix): Gram {
  // A column's input, sum and rounding error lie together, so that an entry misses the cache only once.
  const cells = new Float64Array(3 * width);
  return {
    size: width,
    multiply(x, out) {
      for (let j = 0; j < width; j++) {
        cells[3 * j] = x[j];
        cells[3 * j + 1] = cells[3 * j + 2] = 0;
      }
      for (let row = 0; row < height; row++) {
        const start = starts[row];
        const end = starts[row + 1];
        let dot = 0;
        for (let slot = start, error = 0; slot < end; slot++) {
          const addend = values[slot] * cells[3 * columns[slot]] - error;
          const next = dot + addend;
          error = next - dot - addend;
          dot = next;
        }
        for (let slot = start; slot < end; slot++) {
          const cell = 3 * columns[slot];
          const sum = cells[cell + 1];
          const addend = values[slot] * dot - cells[cell + 2];
          const next = sum + addend;
          cells[cell + 1] = next;
          cells[cell + 2] = next - sum - addend;
        }
      }
      for (let j = 0; j < width; j++) out[j] = cells[3 * j + 1];
    },
  };
}
