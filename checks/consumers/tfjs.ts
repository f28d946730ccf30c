import { Euclidean, norm } from '@normkit/core';
import '@normkit/adapter-tfjs';
import '@tensorflow/tfjs-backend-cpu';
import { type Tensor, tensor2d } from '@tensorflow/tfjs-core';

const lengths: Tensor = norm(tensor2d([3, 4, 5, 12], [2, 2]), Euclidean, { axis: 1 });
lengths.dataSync(); // => [5, 13]
