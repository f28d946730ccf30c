export type { PairKernels } from './pairs/contract.js';
export { cosine, cosineSums, differingBits, dot } from './pairs/index.js';
