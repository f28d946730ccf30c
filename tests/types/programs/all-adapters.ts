import '@normkit/adapter-ml-matrix';
import '@normkit/adapter-stdlib';
import '@normkit/adapter-tfjs';
import { type ExactScalar, type ExactSlices, exactDistance, exactNorm, normFunctions } from '@normkit/adapter-mathjs';
import * as tensorflow from '@normkit/compat/tensorflow';
import {
  type Complex,
  convertLike,
  distance,
  type Element,
  Euclidean,
  norm,
  normalize,
  normalized,
  Spectral,
  Sum,
  tensor,
  toNested,
} from '@normkit/core';
import type { float64ndarray } from '@stdlib/types/ndarray';
import type { Tensor, Tensor2D } from '@tensorflow/tfjs-core';
import {
  all,
  type BigNumber,
  create,
  type Fraction,
  type MathArray,
  type MathCollection,
  type Matrix as MathjsMatrix,
  type Unit,
  unit,
} from 'mathjs';
import type { Matrix, MatrixTransposeView } from 'ml-matrix';
import { exactly } from './exactly.js';
import * as hosts from './hosts.js';

for (const a of Object.values(hosts)) {
  exactly<number>()(norm(a));
  for (const b of Object.values(hosts)) exactly<number>()(distance(a, b, Spectral));
}

exactly<MathjsMatrix<number> | number>()(norm(hosts.dense, Sum, { axis: 0 }));
exactly<MathjsMatrix<number>>()(distance(hosts.compressed, hosts.mlMatrix, Sum, { axis: 0, keepDims: true }));
exactly<MathjsMatrix<number>>()(normalized(hosts.dense));
exactly<BigNumber[]>()(normalized([hosts.big]));
exactly<ExactScalar>()(exactDistance(hosts.dense, [[hosts.big, 1]], Sum));
// @ts-expect-error
norm([unit(3, 'cm')]);
const math = create(all);
math.import(normFunctions(math));

exactly<number[]>()(norm(hosts.mlView, Sum, { axis: 0 }));
exactly<Matrix>()(norm(hosts.mlView, Sum, { axis: 0, keepDims: true }));
exactly<number>()(norm(hosts.mlView, Sum, { axis: [0, 1] }));
exactly<Matrix>()(normalized(hosts.mlView));
exactly<MatrixTransposeView>()(normalize(hosts.mlView));

exactly<float64ndarray | number>()(norm(hosts.integers, Sum, { axis: 0 }));
exactly<float64ndarray>()(normalized(hosts.doubles));
exactly<float64ndarray>()(normalized(hosts.integers));

exactly<Tensor>()(norm(hosts.tfMatrix, Euclidean, { axis: 1 }));
exactly<Tensor | number>()(norm(hosts.tfAnyRank, Euclidean, { axis: 0 }));
exactly<Tensor2D>()(normalized(hosts.tfMatrix));
exactly<Tensor>()(tensorflow.norm(hosts.tfMatrix, { axis: 1 }));
hosts.tfVariable.assign(normalized(hosts.tfVariable));

// Nested copies.
exactly<number[][]>()(toNested(hosts.mlMatrix));
exactly<(number | Complex)[][]>()(toNested(hosts.tfMatrix));
toNested(hosts.doubles) satisfies Deep<number>;
exactly<Deep<Element>>()(toNested(hosts.dense));
type Deep<T> = T | Deep<T>[];

// Exact results follow the elements. An array that may be empty may give the number 0.
declare const bigs: BigNumber[];
declare const collection: MathArray;
exactly<BigNumber>()(exactNorm([hosts.big]));
exactly<BigNumber>()(exactNorm([[hosts.big, hosts.third, 1]], Sum));
exactly<BigNumber>()(exactNorm([3n, 4n]));
exactly<BigNumber | number>()(exactNorm(bigs));
exactly<BigNumber | Fraction>()(exactNorm([hosts.third, 1]));
exactly<Unit>()(exactNorm([unit(3, 'cm'), 0]));
exactly<Unit | number>()(exactNorm([0, unit(3, 'cm')]));
exactly<number>()(exactNorm([3, 4]));
exactly<number>()(exactNorm(Float32Array.of(3, 4)));
exactly<ExactScalar>()(exactNorm(collection));
exactly<number>()(norm(normalized(collection)));
exactly<ExactScalar>()(exactNorm(JSON.parse('[3]')));
exactly<BigNumber>()(exactDistance([hosts.big], [1]));
exactly<BigNumber | number>()(exactDistance([1], bigs));
exactly<ExactSlices<BigNumber>>()(exactNorm([[hosts.big]], Sum, { axis: 0 }));

// A conversion into a library of matrices follows the rank. An empty list of rows has rank 1.
declare const rows: number[][];
exactly<Matrix>()(convertLike(hosts.mlMatrix, [[3, 4]]));
exactly<Matrix>()(convertLike(hosts.mlView, hosts.tfMatrix));
exactly<Matrix>()(convertLike(hosts.mlMatrix, tensor([3, 4], [1, 2])));
exactly<number[]>()(convertLike(hosts.mlMatrix, [3, 4]));
exactly<Matrix | number[]>()(convertLike(hosts.mlMatrix, rows));
exactly<Matrix | number[]>()(convertLike(hosts.mlMatrix, hosts.dense));
exactly<Matrix | number[]>()(convertLike(hosts.mlMatrix, JSON.parse('[3]')));
exactly<Matrix | number[]>()(convertLike(hosts.mlMatrix, [JSON.parse('[3]')]));

// A matrix norm takes a union that may be a matrix, but not one that is flat throughout.
declare const either: MathCollection;
declare const flat: number[] | Float32Array;
exactly<number>()(norm(math.identity(3), Spectral));
exactly<number>()(norm(either, Spectral));
exactly<number>()(distance(either, rows, Spectral));
norm(either, Spectral, { axis: [0, 1] });
normalized(either, Spectral);
exactly<MathCollection>()(normalize(either, Spectral));
// @ts-expect-error
norm(flat, Spectral);
// @ts-expect-error
distance(either, flat, Spectral);
// @ts-expect-error
normalize(flat, Spectral);
