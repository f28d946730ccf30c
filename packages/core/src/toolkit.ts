// For packages built on the core: read any value, build results, and check arguments as the core does.

export { allocate } from './blocks/allocate.js';
export { operandOf, readNumbers } from './blocks/operand-of.js';
export { checkOptions } from './checks.js';
export { checkDistance, checkNorm, checkPower, checkRank } from './descriptors/checks.js';
export { subtracted } from './descriptors/operands.js';
export { describe, showList } from './errors.js';
export * from './exact/index.js';
export { resolveAxes } from './functions/axes.js';
export * from './singular/toolkit.js';
export { buildLike, viewOf } from './values/resolve.js';
export { storageTypeOf } from './values/storage.js';
export { isTensor } from './values/tensor.js';
export { indexAt, rowMajorStrides, sameShape, shapeMismatch, shapesMatch, sizeOf } from './views/shape.js';
export { transposeSparse } from './views/sparse-store.js';
