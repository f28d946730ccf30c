import { type Floats, registerAdapter, type Tensor } from '@normkit/core';
import { type ArrowVector, type HostVector, isVector } from './host.js';
import { view } from './view.js';

export type { ArrowVector } from './host.js';

/** What `get` gives for a numeric vector. A decimal comes as its words. */
type Numeric = number | bigint | boolean | Uint32Array;
type Matrix<Data extends Floats> = Tensor<Data, readonly [number, number], false>;

declare module '@normkit/core' {
  interface Containers {
    arrowVector: {
      value: ArrowVector<Numeric>;
      result: Float64Array;
      copy: Floats;
      shape: [number];
      element: number | bigint | boolean;
    };
    arrowMatrix: {
      value: ArrowVector<ArrowVector<Numeric>>;
      result: Matrix<Float64Array>;
      vector: Float64Array;
      copy: Matrix<Floats>;
      shape: [number, number];
      element: number | bigint | boolean;
    };
  }
}

registerAdapter<HostVector>({
  name: 'arrow',
  is: isVector,
  view,
  // No float type can be reached from a vector of integers, so results are what a typed array's would be.
  build: (_template, result) => (result.shape.length === 1 && !result.complex ? result.data : result),
});
