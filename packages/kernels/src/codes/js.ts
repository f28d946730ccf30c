import { CEILING, FLOOR } from '../range.js';
import { type Bytes, type CodeKernels, FACTS, LARGEST_ELEMENT, LEAST_ERROR, queryStride, WEIGHTS } from './contract.js';
import { writeExactFacts, writeFacts } from './facts.js';

function inverseLength(row: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < row.length; i++) sum += row[i] * row[i];
  return sum >= FLOOR && sum <= CEILING ? 1 / Math.sqrt(sum) : NaN;
}

function product(codes: Bytes, start: number, queries: Int16Array, from: number, width: number): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < width; i += 2) {
    even = (even + Math.imul(codes[start + i], queries[from + i])) | 0;
    odd = (odd + Math.imul(codes[start + i + 1], queries[from + i + 1])) | 0;
  }
  return (even + odd + (i < width ? codes[start + i] * queries[from + i] : 0)) | 0;
}

/** The code kernels in plain JavaScript. */
export const jsCodes: CodeKernels = {
  encode(rows, { unit, origin, gain }, { codes, facts }) {
    const width = origin.length;
    const [row, sums] = [new Float64Array(width), new Float64Array(facts.length)];
    for (let start = 0, at = 0; at < sums.length; start += width, at += FACTS) {
      row.set(rows.subarray(start, start + width));
      const factor = unit ? inverseLength(row) : 1;
      let peak = LEAST_ERROR;
      for (let i = 0; i < width; i++) {
        row[i] = (row[i] * factor - origin[i]) * gain;
        peak = Math.max(peak, Math.abs(row[i]));
      }
      const inverse = 127 / peak;
      let squares = 0;
      let lost = 0;
      for (let i = 0; i < width; i++) {
        const exact = row[i] * inverse;
        const code = Math.floor(exact + 0.5);
        codes[start + i] = code;
        squares += code * code;
        lost += (exact - code) * (exact - code);
      }
      sums[at] = peak <= LARGEST_ELEMENT ? peak / 127 : NaN;
      sums[at + 1] = squares;
      sums[at + 2] = lost;
    }
    writeFacts(sums, facts);
  },

  describe({ codes, facts }, unit) {
    const width = (FACTS * codes.length) / facts.length;
    const sums = new Float64Array(facts.length);
    for (let i = 0, at = 0; at < sums.length; at += FACTS) {
      let squares = 0;
      for (const end = i + width; i < end; i++) squares += codes[i] * codes[i];
      sums[at + 1] = squares;
    }
    writeExactFacts(sums, unit, facts);
  },

  scan({ codes, facts }, queries, tests) {
    const count = facts.length / FACTS;
    const width = codes.length / count;
    const stride = queryStride(width);
    const hits: number[] = [];
    for (let row = 0; row < count; row++) {
      const scale = facts[FACTS * row];
      const error = facts[FACTS * row + 2];
      const size = facts[FACTS * row + 1] - error * error;
      for (let query = 0, at = 0; at < tests.length; query++, at += WEIGHTS) {
        const sum = product(codes, row * width, queries, query * stride, width);
        const value = tests[at] * size - tests[at + 1] * (scale * sum) - tests[at + 2] * error;
        if (!(value > tests[at + 3])) hits.push(row, query, sum);
      }
    }
    return new Int32Array(hits);
  },
};
