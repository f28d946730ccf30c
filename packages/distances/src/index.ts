export * from './metrics/index.js';
export { type CdistOptions, cdist } from './pairwise/cdist.js';
export { pdist } from './pairwise/pdist.js';
export { squareform } from './pairwise/squareform.js';
export { isPrepared, type Prepared, type Rows } from './rows/prepared.js';
export { stackRows } from './rows/stack.js';
export { type NearestOptions, type Neighbors, nearest } from './search/nearest.js';
export { prepare } from './search/prepare.js';
export { type Matches, type WithinOptions, within } from './search/within.js';
