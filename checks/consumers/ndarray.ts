import { Euclidean, norm } from '@normkit/core';
import '@normkit/adapter-ndarray';
import ndarray, { type NdArray } from 'ndarray';

const lengths: NdArray<Float64Array> = norm(ndarray([3, 4, 5, 12], [2, 2]), Euclidean, { axis: 1, keepDims: true });
lengths.get(1, 0); // => 13
