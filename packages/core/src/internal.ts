// What normkit's own packages share. It is outside the compatibility promise: any release may change it.

export { sliceShapeFor } from './functions/distance.js';
export type { FromSum, MeasureFloats } from './protocol/from-sum.js';
export { isSet } from './protocol/sets.js';
export { isSparse } from './read/sparse/sparse.js';
export { walkable } from './read/values/walk.js';
export { checkAttached } from './read/views/detached.js';
export { passesForNumber, startsWithNumber } from './read/views/gather.js';
export { storedView } from './read/views/transpose.js';
export { forEachBlockPair } from './reduce/fold-pairs.js';
export { root as powerRoot } from './reduce/power-sum.js';
export { isStream } from './reduce/stream.js';
export { SMALL as SHORT_SPARSE } from './shortcuts/flat-copy.js';
export { distanceToArray } from './shortcuts/from-sum.js';
export { type Allocator, allocateArray, checkHeap } from './support/allocate.js';
export { halfValue, widenHalves } from './support/float16.js';
export { exponentOf, productError, productGap, scaled, sumError } from './support/rounding.js';
export { BLOCK, borrow, release, type Scratch } from './support/scratch.js';
