import { type GetterView, NormkitError, registerAdapter, type Tensor, toNested, type View } from '@normkit/core';
import { checkHeap } from '@normkit/core/internal';
import { allocate, operandOf } from '@normkit/core/toolkit';
import type { AbstractMatrix, Matrix } from 'ml-matrix';
import { type HostMatrix, storageOf } from './storage.js';
import { setterOf } from './writing.js';

declare module '@normkit/core' {
  interface Containers {
    mlMatrix: {
      value: AbstractMatrix;
      result: Matrix;
      vector: number[];
      copy: Matrix;
      shape: [number, number];
      element: number;
    };
  }
}

function view(matrix: HostMatrix): View {
  const shape = [matrix.rows, matrix.columns];
  const data = matrix.data as ArrayLike<unknown>;
  const storage = storageOf(matrix);
  if (storage === 'rows') return { layout: 'rows', shape, rows: data };
  if (storage === 'flat') return { layout: 'strided', shape, data, strides: [shape[1], 1], offset: 0 };
  let setter: GetterView['set'];
  return {
    layout: 'getter',
    shape,
    get: (index) => matrix.get(index[0], index[1]),
    // Made on demand, so that reading does not pay for the checks.
    get set() {
      setter ??= setterOf(matrix);
      return setter;
    },
  };
}

function build(template: HostMatrix, result: Tensor): unknown {
  const { shape } = result;
  if (shape.length < 2) return toNested(result);
  if (shape.length > 2) {
    throw new NormkitError('BAD_RANK', `An ml-matrix cannot have shape [${shape.join(', ')}]. Use a tensor.`);
  }
  // Each row of a Matrix is a typed array.
  checkHeap(shape[0], 3 * shape[0], 'the rows of an ml-matrix', 'Use a tensor.');
  // Reading through the core refuses complex numbers and strings, which a Matrix would store as NaN.
  const reals = allocate(shape[0] * shape[1]);
  operandOf(result).read(0, reals);
  // The one static method that gives a plain Matrix on every class.
  return (template.constructor as typeof AbstractMatrix).from1DArray(shape[0], shape[1], reals);
}

registerAdapter<HostMatrix>({
  name: 'ml-matrix',
  is: (value) => (value as HostMatrix).klass === 'Matrix' && typeof (value as HostMatrix).get === 'function',
  view,
  build,
});
