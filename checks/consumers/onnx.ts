import { Euclidean, norm } from '@normkit/core';
import '@normkit/adapter-onnx';
import { Tensor } from 'onnxruntime-common';

const rows = new Tensor('float32', [3, 4, 5, 12], [2, 2]);
const lengths: Float64Array = norm(rows, Euclidean, { axis: 1, keepDims: true }).data;
Array.from(lengths); // => [5, 13]
