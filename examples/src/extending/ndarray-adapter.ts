// An adapter for the scijs `ndarray` package. Importing this file registers it, values and types both.

import { registerAdapter, type View } from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
import ndarray, { type NdArray } from 'ndarray';

declare module '@normkit/core' {
  interface Containers {
    ndarray: { value: NdArray; result: NdArray<Float64Array>; copy: NdArray };
  }
}

function view(array: NdArray): View {
  const { data, stride, offset } = array;
  // Picking from a 0-d array gives a view of nothing, whose shape is empty too.
  if (array.dimension < 0) return { layout: 'strided', shape: [0], data: [], strides: [1], offset: 0 };
  const shape = [...array.shape];
  // In this package 'generic' means a store behind get and set.
  if (array.dtype === 'generic') return { layout: 'getter', shape, get: (index) => array.get(...index) };
  return { layout: 'strided', shape, data: data as ArrayLike<number>, strides: stride, offset };
}

registerAdapter<NdArray>({
  name: 'scijs ndarray',
  is: (value) => 'stride' in value && 'dimension' in value && 'pick' in value,
  view,
  build(_template, result) {
    // The package has no complex dtype, so complex numbers go into a plain array.
    const x = operandOf(result);
    const data = result.complex ? Array.from({ length: x.size }, (_, position) => x.element(position)) : result.data;
    return ndarray(data as number[], [...result.shape]);
  },
});
