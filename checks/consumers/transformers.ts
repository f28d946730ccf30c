import { Euclidean, norm, normalized } from '@normkit/core';
import '@normkit/adapter-onnx';
import { Tensor } from '@huggingface/transformers';

const halves = new Tensor('float16', Uint16Array.of(0x4200, 0x4400), [1, 2]);
norm(halves); // => 5
const unit: Tensor = normalized(halves, Euclidean, { axis: 1 });
unit.dims; // => [1, 2]
