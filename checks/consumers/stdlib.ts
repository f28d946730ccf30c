import { Euclidean, norm } from '@normkit/core';
import '@normkit/adapter-stdlib';
import ndarray from '@stdlib/ndarray';

const rows = ndarray.array([
  [3, 4],
  [5, 12],
]);
const lengths = norm(rows, Euclidean, { axis: 1, keepDims: true });
lengths.get(1, 0) satisfies number | undefined; // => 13
