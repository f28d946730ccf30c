/** The two element types that kernels read. */
export type Floats = Float64Array | Float32Array;
