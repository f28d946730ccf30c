// What normkit's own packages share. It is outside the compatibility promise: any release may change it.

export type { Bytes, ByteTerm } from './pairs/contract.js';
export { byteSum } from './pairs/index.js';
export { PairSums, type PairTerm, STEP } from './pairs/order.js';
export { CEILING, FLOOR, FLOOR_32, floorFor } from './range.js';
export { SHORT_ROW, shortRowLengths } from './reductions/index.js';
export { type Room, reserveRoom } from './resident/pool.js';
export type { ScalingKernels } from './scaling/contract.js';
export { divideColumns, divideRows, weigh } from './scaling/index.js';
