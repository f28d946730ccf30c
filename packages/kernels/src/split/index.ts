import { Family } from '../family.js';
import type { SplitKernels } from './contract.js';
import { jsSplit } from './js.js';
import { compileSplit } from './wasm.js';

const split: Family<SplitKernels> = /* @__PURE__ */ new Family('split', jsSplit, compileSplit);

// Up to this length, leaving JavaScript costs more than it saves.
const TINY = 32;

/** See {@link SplitKernels.splitSum}. The vectors have one type and length. */
export const splitSum: SplitKernels['splitSum'] = (term, x, y, xShift, yShift, out) =>
  (x.length <= TINY ? jsSplit : split.current()).splitSum(term, x, y, xShift, yShift, out);
