import { Family } from '../family.js';
import type { Floats } from '../floats.js';
import type { PairTerm } from '../pairs/order.js';
import { ROW_TERMS, type RowKernels } from './contract.js';
import { jsRows } from './js.js';
import { compileRows } from './wasm.js';

const rows: Family<RowKernels> = /* @__PURE__ */ new Family('rows', jsRows, compileRows);

/** Writes a sum for each row of `x` and the same row of `y`, or its only one. See {@link RowKernels} for the terms. */
export function sumRows(term: PairTerm, x: Floats, y: Floats, out: Float64Array): void {
  rows.current().sumRows(ROW_TERMS.indexOf(term), x, y, out);
}
