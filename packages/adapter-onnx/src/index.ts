// biome-ignore-all lint/suspicious/noTsIgnore: whether these imports resolve depends on the user's project
import { registerAdapter } from '@normkit/core';
import { build } from './build.js';
import { isOnnxTensor, type OnnxTensor } from './host.js';
import { view } from './view.js';

export type { OnnxTensor } from './host.js';

// Most programs have only one of the two libraries. So values are told by their fields, and a missing library
// leaves only its own results untyped. These directives are doc comments, which the declarations keep.
/** @ts-ignore */
type TransformersTensor = import('@huggingface/transformers').Tensor;
/** @ts-ignore */
type Float64Tensor = import('onnxruntime-common').TypedTensor<'float64'>;
/** @ts-ignore */
type RuntimeTensor = import('onnxruntime-common').Tensor;

declare module '@normkit/core' {
  interface Containers {
    transformers: {
      value: OnnxTensor & { readonly ort_tensor: unknown };
      result: TransformersTensor;
      element: number | bigint;
    };
    onnx: {
      value: OnnxTensor & { getData(): unknown };
      result: Float64Tensor;
      copy: RuntimeTensor;
      element: number | bigint;
    };
  }
}

registerAdapter<OnnxTensor>({ name: 'onnx', is: isOnnxTensor, view, build });
