import '@tensorflow/tfjs-backend-cpu';
import { createRequire } from 'node:module';
import * as tf from '@tensorflow/tfjs-core';

tf.enableProdMode();
const require = createRequire(import.meta.url);

// Node cannot import stdlib's subpaths, and its root loads thousands of modules.
export const [Ndarray, FancyArray, zeros] = ['ctor', 'fancy', 'zeros'].map((name) =>
  require(`@stdlib/ndarray/${name}`),
);
export { Tensor as TransformersTensor } from '@huggingface/transformers';
export * as arrow from 'apache-arrow';
export * as math from 'mathjs';
export * as ml from 'ml-matrix';
export { default as ndarray } from 'ndarray';
export { Tensor as OnnxTensor } from 'onnxruntime-common';
export { tf };
