import { type Complex, NormkitError, registerAdapter, tensor, type View } from '@normkit/core';
import type { Tensor, Tensor1D, Tensor2D, Tensor3D, Tensor4D, Tensor5D } from '@tensorflow/tfjs-core';
import { build } from './build.js';

declare module '@normkit/core' {
  interface Containers {
    tfjs: { value: Tensor; result: Tensor; element: number | Complex };
    // Where the type gives the rank, it also tells whether a reduction leaves a tensor or a number.
    tfjs1: { value: Tensor1D; copy: Tensor1D; shape: Tensor1D['shape'] };
    tfjs2: { value: Tensor2D; copy: Tensor2D; shape: Tensor2D['shape'] };
    tfjs3: { value: Tensor3D; copy: Tensor3D; shape: Tensor3D['shape'] };
    tfjs4: { value: Tensor4D; copy: Tensor4D; shape: Tensor4D['shape'] };
    tfjs5: { value: Tensor5D; copy: Tensor5D; shape: Tensor5D['shape'] };
  }
}

function view(x: Tensor): View {
  if (x.isDisposed) {
    throw new NormkitError(
      'BAD_VIEW',
      `The tensor of shape [${x.shape.join(', ')}] is disposed. Measure it first, or hold it with tf.keep().`,
    );
  }
  if (x.dtype === 'string') {
    throw new NormkitError('BAD_ELEMENT', "A tensor of dtype 'string' holds no numbers. Pass a numeric tensor.");
  }
  // The CPU backend hands out its live buffer, which reshapes and slices share; the others hand out a copy.
  return { ...tensor(x.dataSync(), x.shape, { complex: x.dtype === 'complex64' }), readOnly: true };
}

registerAdapter<Tensor>({
  name: 'tfjs',
  is: (value) => typeof (value as Tensor).dataSync === 'function' && 'dataId' in value,
  view,
  build,
});
