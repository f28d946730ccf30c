import './errors.js';

export { fileAccumulator, fileDistance, fileNorm } from './node/measure.js';
export type { AbortOptions, ArrayFile, Path, Progress, ReadOptions, StreamOptions } from './node/options.js';
export { readNpy, readNpyHeader, readNpz } from './node/read.js';
export { readSparseNpz } from './node/read-sparse.js';
export { fileRowNorms } from './node/row-norms.js';
export { type RowBlock, type RowOptions, streamNpy } from './node/stream.js';
export { writeNpy, writeNpz } from './node/write.js';
export type { NpyArray } from './npy/decode.js';
export type { NpyHeader } from './npy/header.js';
export type { StringArray } from './npy/text.js';
export type { NpzSparse } from './sparse/decode.js';
