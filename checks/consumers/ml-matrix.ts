import { Euclidean, norm } from '@normkit/core';
import '@normkit/adapter-ml-matrix';
import { Matrix } from 'ml-matrix';

const rows = new Matrix([
  [3, 4],
  [5, 12],
]);
const lengths: Matrix = norm(rows, Euclidean, { axis: 1, keepDims: true });
lengths.to2DArray(); // => [[5], [13]]
