export * from './batch/index.js';
export * from './metrics/index.js';
