import array from '@stdlib/ndarray/array';
import zeros from '@stdlib/ndarray/zeros';
import { tensor, tensor2d, variable } from '@tensorflow/tfjs-core';
import { bignumber, fraction, matrix, sparse } from 'mathjs';
import { Matrix, MatrixTransposeView } from 'ml-matrix';

export const dense = matrix([[3, 4]]);
export const compressed = sparse([[3, 4]]);
export const big = bignumber(3);
export const third = fraction(1, 3);
export const mlMatrix = new Matrix(2, 2);
export const mlView = new MatrixTransposeView(mlMatrix);
export const doubles = zeros([2, 2]);
export const integers = zeros([2, 2], { dtype: 'int32' });
export const untyped = array([[3, 4]]);
export const tfMatrix = tensor2d([[3, 4]]);
export const tfAnyRank = tensor([3, 4]);
export const tfVariable = variable(tfMatrix);
