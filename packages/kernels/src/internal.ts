// What normkit's own packages share. It is outside the compatibility promise: any release may change it.

export type { TermKernels, TermRecipe } from './batch/contract.js';
export { measureTerms, screenTerms } from './batch/index.js';
export * from './codes/contract.js';
export { describeRows, encodeRows, scanCodes } from './codes/index.js';
export { countBits } from './count-bits.js';
export {
  type LineKernels,
  type LineRecipe,
  MAX_LINE,
  MAX_LINE_TERMS,
  ROW_STEPS,
  type RowStep,
} from './lines/contract.js';
export { sumLine } from './lines/index.js';
export { takeStep } from './lines/js.js';
export type { Bytes, ByteTerm } from './pairs/contract.js';
export { byteSum } from './pairs/index.js';
export { type PairTerm, RunningSums, STEP } from './pairs/order.js';
export { CEILING, FLOOR, FLOOR_32, floorFor } from './range.js';
export { reductions, SHORT_ROW, shortRowLengths } from './reductions/index.js';
export { type Room, reserveRoom } from './resident/pool.js';
export { LONGEST_ROW, ROW_TERMS, type RowKernels } from './rows/contract.js';
export { sumRows } from './rows/index.js';
export type { ScalingKernels } from './scaling/contract.js';
export { divideColumns, divideRows, weigh, weighedSquares } from './scaling/index.js';
export { SPLIT_BLOCK, SPLIT_TERMS, type SplitKernels } from './split/contract.js';
export { splitSum } from './split/index.js';
export { classOf, TERM_NAMES, type TermName, type TermRow, termRow } from './terms.js';
export * from './trees/contract.js';
export { openSweep } from './trees/index.js';
