// For packages built on the core: read any value, build results, and check arguments as the core does.

export type { Arithmetic } from './exact/arithmetic.js';
export { checkDistance, checkNorm } from './protocol/checks.js';
export { operandOf } from './read/operand-of.js';
export { ratioOf } from './read/values/arithmetic.js';
export { isTensor } from './read/values/tensor.js';
export { describe, showList } from './support/errors.js';
export * from './toolkit/checks.js';
export * from './toolkit/shapes.js';
export * from './toolkit/values.js';
