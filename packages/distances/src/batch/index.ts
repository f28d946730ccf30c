export { type CdistOptions, cdist } from './cdist.js';
export { type NearestOptions, type Neighbors, nearest } from './nearest.js';
export { pdist } from './pdist.js';
export { isPrepared, type Prepared, prepare, type Rows } from './prepare.js';
export { squareform } from './squareform.js';
export { stackRows } from './stack.js';
export { type Matches, type WithinOptions, within } from './within.js';
