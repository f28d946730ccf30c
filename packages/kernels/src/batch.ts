export {
  ACROSS_BITS,
  type BatchKernels,
  type Block,
  type Hits,
  type Lanes,
  type LanesType,
  MAX_ACROSS,
  MAX_BLOCK_BYTES,
  MAX_DOWN,
  MAX_ROW_BYTES,
  type Recipe,
  TERMS,
  type Term,
} from './batch/contract.js';
export { allocateResident, measureBlocks, screenBlocks } from './batch/index.js';
