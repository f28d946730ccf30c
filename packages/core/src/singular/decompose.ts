// All singular values, by Householder bidiagonalisation. A Gram matrix would lose half the digits of the small ones.
import { bidiagonalValues } from './bidiagonal.js';
import type { DenseMatrix } from './dense.js';
import { padded } from './workspace.js';

// A sum of squares below this may have lost terms to underflow, and is nothing beside the scaled matrix.
const NEGLIGIBLE = 1e-280;

/** Turns the numbers in `start..end` into the v for which I − vvᵀ clears all but the first. Gives their length. */
function makeReflector(data: Float64Array, start: number, end: number): number {
  const head = data[start];
  let tail = 0;
  for (let j = start + 1, error = 0; j < end; j++) {
    const addend = data[j] * data[j] - error;
    const next = tail + addend;
    error = next - tail - addend;
    tail = next;
  }
  const length = tail > NEGLIGIBLE ? Math.sqrt(head * head + tail) : Math.abs(head);
  const factor = tail > NEGLIGIBLE ? 1 / Math.sqrt(length * (length + Math.abs(head))) : 0;
  data[start] += head < 0 ? -length : length;
  for (let j = start; j < end; j++) data[j] *= factor;
  return length;
}

/** Writes the magnitudes on the diagonal of a bidiagonal form, and those above it. Each step is one pass. */
function bidiagonalize(matrix: DenseMatrix, diagonal: Float64Array, above: Float64Array): void {
  const { space, height, width, stride, free: w } = matrix;
  const { data } = space;
  const v = w + stride;
  const sums = v + stride;
  const u = sums + stride;
  for (let i = w; i < u + height + 3; i++) data[i] = 0;
  let overlap = 0;
  for (let k = 0; k < width; k++) {
    // Passes start on a multiple of four, which keeps loads aligned; w and v are zero to the left of column k.
    const left = k - (k % 4);
    const row = k * stride;
    const rows = padded(height - k);
    space.reflect(row + left, rows, stride - left, stride, k - left, u + k, w + left, v + left, overlap, sums + left);

    // The reflection that clears column k subtracts uwᵀ from the rows below, and leaves v as row k.
    const head = data[row + k];
    const reflects = data[sums + k] > NEGLIGIBLE;
    diagonal[k] = reflects ? Math.sqrt(data[sums + k]) : Math.abs(head);
    const pivot = head < 0 ? diagonal[k] : -diagonal[k];
    data[w + k] = 0;
    data[v + k] = 0;
    for (let j = k + 1; j < width; j++) {
      data[v + j] = reflects ? data[sums + j] / pivot : data[row + j];
      data[w + j] = (data[row + j] - data[v + j]) / (reflects ? head - pivot : 1);
    }
    above[k] = k + 1 < width ? makeReflector(data, v + k + 1, v + width) : 0;
    overlap = 0;
    for (let j = k + 1; j < width; j++) overlap += data[w + j] * data[v + j];
  }
}

// Kept for the next matrix of the same width, as in a batch.
let kept: readonly Float64Array[] | undefined;

/** The singular values of a matrix, which is used up, descending and in its unit. They last until the next call. */
export function decompose(matrix: DenseMatrix): Float64Array {
  if (kept?.[0].length !== matrix.width) kept = [new Float64Array(matrix.width), new Float64Array(matrix.width)];
  const values = kept[0];
  const above = kept[1];
  bidiagonalize(matrix, values, above);
  bidiagonalValues(values, above);
  return distinctDescending(values, matrix.doubled);
}

/** Sorts singular values, and keeps one of each pair if they come from a doubled matrix. */
export function distinctDescending(values: Float64Array, doubled: boolean): Float64Array {
  // They come nearly in order, which makes insertion the fastest sort.
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] < value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
  return doubled ? values.filter((_, i) => i % 2 === 0) : values;
}
