import { Family } from '../family.js';
import type { Floats } from '../floats.js';
import {
  type Coded,
  type CodeKernels,
  FACTS,
  type Frame,
  MAX_CODED_BYTES,
  MAX_CODED_PAIRS,
  MAX_CODED_QUERIES,
  MAX_CODED_ROWS,
  MAX_CODED_WIDTH,
  MAX_QUERY_CODES,
  queryStride,
  WEIGHTS,
} from './contract.js';
import { jsCodes } from './js.js';
import { compileCodes } from './wasm.js';

const kernels: Family<CodeKernels> = /* @__PURE__ */ new Family('codes', jsCodes, compileCodes);

const isCount = (value: number, most: number): boolean => Number.isInteger(value) && value >= 1 && value <= most;

function widthOf({ codes, facts }: Coded): number {
  const count = facts.length / FACTS;
  const width = codes.length / count;
  if (isCount(count, MAX_CODED_ROWS) && isCount(width, MAX_CODED_WIDTH) && codes.length <= MAX_CODED_BYTES)
    return width;
  throw new RangeError(`Cannot take ${count} coded rows of width ${width}.`);
}

/** Writes the signed codes and the facts of rows. */
export function encodeRows(rows: Floats, frame: Frame, out: Coded): void {
  if (widthOf(out) !== frame.origin.length || rows.length !== out.codes.length || rows.byteLength > MAX_CODED_BYTES) {
    throw new RangeError(`Cannot code ${rows.length} elements in rows of ${frame.origin.length}.`);
  }
  kernels.current().encode(rows, frame, out);
}

/** Writes the facts of rows that are their own codes, divided by their lengths if `unit` is set. */
export function describeRows(rows: Coded, unit: boolean): void {
  widthOf(rows);
  kernels.current().describe(rows, unit);
}

/** The hits among all pairs of rows and queries. See {@link CodeKernels} for the test. */
export function scanCodes(rows: Coded, queries: Int16Array, tests: Float32Array): Int32Array {
  const count = tests.length / WEIGHTS;
  const fits = queries.length === count * queryStride(widthOf(rows)) && queries.length <= MAX_QUERY_CODES;
  if (!(fits && isCount(count, MAX_CODED_QUERIES) && count * rows.facts.length <= FACTS * MAX_CODED_PAIRS)) {
    throw new RangeError(`Cannot scan for ${count} queries in ${queries.length} codes.`);
  }
  return kernels.current().scan(rows, queries, tests);
}
