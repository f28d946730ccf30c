export { ratioOf, roundRatio } from '../read/values/arithmetic.js';
export type { Arithmetic } from './arithmetic.js';
export { reduceExactly } from './reduce.js';
