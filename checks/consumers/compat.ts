import '@normkit/compat/algosim';
import { norm as numpyNorm } from '@normkit/compat/numpy';
import { norm as tensorflowNorm } from '@normkit/compat/tensorflow';

const matrix = [
  [1, -2, 3],
  [-4, 5, 6],
];
numpyNorm(matrix, { ord: 1 }); // => 9
tensorflowNorm(matrix, { ord: 1 }); // => 21
