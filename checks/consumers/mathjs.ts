import { Euclidean, norm } from '@normkit/core';
import '@normkit/adapter-mathjs';
import { complex, type Matrix, matrix } from 'mathjs';

const rows = matrix([
  [3, 4],
  [5, 12],
]);
const lengths: Matrix<number> = norm(rows, Euclidean, { axis: 1, keepDims: true });
lengths.toArray(); // => [[5], [13]]
norm([complex(3, 4), 12]); // => 13
