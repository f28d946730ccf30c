import { sumsOfFloats } from '../pairs/float-loops.js';
import { cosineOf } from '../pairs/quotient.js';
import { ROW_TERMS, type RowKernels } from './contract.js';

/** The row kernels in plain JavaScript. */
export const jsRows: RowKernels = {
  sumRows(code, x, y, out) {
    const term = ROW_TERMS[code];
    const width = x.length / out.length;
    for (let row = 0, start = 0; row < out.length; row++, start += width) {
      const other = y.length > width ? y.subarray(start, start + width) : y;
      const { sum, xx, yy } = sumsOfFloats(term, x.subarray(start, start + width), other);
      out[row] = term === 'cosine' ? cosineOf(x, sum, xx, yy) : sum;
    }
  },
};
