import type { MatrixKernels } from './contract.js';

// A dot product restarts its lanes this often, so that a long row of equal terms does not drift.
const RUN = 512;
// A sum of any length takes this many plain additions between compensated ones.
const SHORT_RUN = 32;

function dot(data: Float64Array, x: number, y: number, length: number): number {
  let total = 0;
  for (let i = 0; i < length; ) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (const stop = Math.min(i + RUN, length); i < stop; i += 4) {
      a += data[x + i] * data[y + i];
      b += data[x + i + 1] * data[y + i + 1];
      c += data[x + i + 2] * data[y + i + 2];
      d += data[x + i + 3] * data[y + i + 3];
    }
    total += a + b + (c + d);
  }
  return total;
}

function gramProduct(data: Float64Array, matrix: number, height: number, width: number, x: number, out: number): void {
  data.fill(0, out, out + width);
  for (let upper = matrix; upper < matrix + height * width; upper += 2 * width) {
    const lower = upper + width;
    const s = dot(data, upper, x, width);
    const t = dot(data, lower, x, width);
    for (let j = 0; j < width; j++) data[out + j] += s * data[upper + j] + t * data[lower + j];
  }
}

/** The matrix kernels in plain JavaScript. */
export const jsMatrix: MatrixKernels = {
  open(length) {
    const data = new Float64Array(length);
    return {
      data,
      combine(count, scale, y, factor, x, z) {
        let total = 0;
        for (let i = 0, error = 0; i < count; ) {
          let run = -error;
          for (const stop = Math.min(i + SHORT_RUN, count); i < stop; i++) {
            data[y + i] = scale * data[y + i] + factor * data[x + i];
            run += data[y + i] * data[z + i];
          }
          const next = total + run;
          error = next - total - run;
          total = next;
        }
        return total;
      },
      gramProduct: (matrix, height, width, x, out) => gramProduct(data, matrix, height, width, x, out),
      reflect(matrix, height, width, stride, column, u, w, v, overlap, out) {
        data.fill(0, out, out + width);
        for (let i = 0, row = matrix; i < height; i++, row += stride) {
          const left = data[u + i];
          const right = dot(data, row, v, width) - left * overlap;
          const next = data[row + column] - left * data[w + column] - right * data[v + column];
          data[u + i] = next;
          for (let j = 0; j < width; j++) {
            const entry = data[row + j] - left * data[w + j] - right * data[v + j];
            data[row + j] = entry;
            data[out + j] += next * entry;
          }
        }
      },
      sparseProduct(starts, height, _width, columns, values, x, out) {
        const rowStarts = new Int32Array(data.buffer, 8 * starts, height + 1);
        const indices = new Int32Array(data.buffer, 8 * columns, rowStarts[height]);
        for (let row = 0; row < height; row++) {
          let total = 0;
          for (let slot = rowStarts[row], end = rowStarts[row + 1], error = 0; slot < end; ) {
            let run = -error;
            for (const stop = Math.min(slot + SHORT_RUN, end); slot < stop; slot++) {
              run += data[values + slot] * data[x + indices[slot]];
            }
            const next = total + run;
            error = next - total - run;
            total = next;
          }
          data[out + row] = total;
        }
      },
    };
  },
};
