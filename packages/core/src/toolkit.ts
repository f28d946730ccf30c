// For packages built on the core: read any value, build results, and check arguments as the core does.

export * from './exact/index.js';
export { resolveAxes } from './functions/axes.js';
export { checkDistance, checkNorm, checkPower, checkRank } from './protocol/checks.js';
export { operandOf, readNumbers } from './read/operand-of.js';
export { buildLike, viewOf } from './read/values/resolve.js';
export { storageTypeOf } from './read/values/storage.js';
export { isTensor } from './read/values/tensor.js';
export { indexAt, rowMajorStrides, sameShape, shapeMismatch, shapesMatch, sizeOf } from './read/views/shape.js';
export { transposeSparse } from './read/views/transpose.js';
export { subtracted } from './reduce/operands.js';
export * from './singular/toolkit.js';
export { allocate } from './support/allocate.js';
export { checkOptions } from './support/checks.js';
export { describe, showList } from './support/errors.js';
