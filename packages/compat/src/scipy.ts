// The calls of scipy.spatial.distance.

export { type BatchOptions, cdist, type MetricFunction, pdist } from './scipy/batches.js';
export type { MetricName, MetricOptions } from './scipy/catalogue.js';
export { type JensenShannonOptions, jensenshannon } from './scipy/jensen-shannon.js';
export * from './scipy/pairs.js';
export type { Observations } from './scipy/shapes.js';
export { type SquareformOptions, squareform } from './scipy/squareform.js';
