import '@normkit/adapter-ml-matrix';
import '@normkit/adapter-stdlib';
import '@normkit/adapter-tfjs';
import { type ExactScalar, exactDistance, exactNorm, normFunctions } from '@normkit/adapter-mathjs';
import * as tensorflow from '@normkit/compat/tensorflow';
import { distance, Euclidean, norm, normalize, normalized, Spectral, Sum } from '@normkit/core';
import type { float64ndarray } from '@stdlib/types/ndarray';
import type { Tensor, Tensor2D } from '@tensorflow/tfjs-core';
import { all, type BigNumber, create, type Matrix as MathjsMatrix, unit } from 'mathjs';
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
exactly<ExactScalar>()(exactNorm([[hosts.third, unit(3, 'cm')]]));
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
