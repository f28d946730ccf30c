// For packages built on the core: read any value, build results, and check arguments as the core does.

export { allocate } from './blocks/allocate.js';
export { operandOf } from './blocks/operand-of.js';
export { checkOptions } from './checks.js';
export { checkDistance, checkNorm, checkRank } from './descriptors/checks.js';
export { describe, showList } from './errors.js';
export * from './exact/index.js';
export { resolveAxes } from './functions/axes.js';
export * from './singular/toolkit.js';
export { buildLike, viewOf } from './values/resolve.js';
export { storageTypeOf } from './values/storage.js';
export { indexAt, rowMajorStrides, shapeMismatch, shapesMatch, sizeOf } from './views/shape.js';
export { transposeSparse } from './views/sparse-store.js';
