import * as algosim from '@normkit/compat/algosim';
import * as numpy from '@normkit/compat/numpy';
import * as tensorflow from '@normkit/compat/tensorflow';
import { type Floats, type Tensor, tensor } from '@normkit/core';
import { gives } from './gives.js';

const rows: number[][] = [
  [3, 4],
  [5, 12],
];

gives<number>()(numpy.norm(rows, { ord: 1, axis: null } satisfies numpy.NormOptions), 16);
gives<number[]>()(numpy.norm(rows, { axis: 1 }), [5, 13]);
gives<number[][]>()(numpy.vectorNorm(rows, { ord: 0, axis: 1, keepdims: true } satisfies numpy.VectorNormOptions), [
  [2],
  [2],
]);
gives<number>()(numpy.matrixNorm(rows, { ord: -Infinity } satisfies numpy.MatrixNormOptions), 7);
gives<Tensor<Floats>>()(numpy.norm(tensor(Float32Array.of(3, 4), [1, 2]), { axis: 1 }), { data: [5] });

gives<number>()(tensorflow.norm(rows, { ord: 1, name: 'total' } satisfies tensorflow.NormOptions), 24);
gives<number[][]>()(tensorflow.norm(rows, { ord: 'euclidean', axis: -1, keep_dims: true }), [[5], [13]]);

const kinds: algosim.Kind[] = ['max', 'sum', 'max column sum', 'max row sum'];
gives<number[]>()(
  kinds.map((kind) => algosim.norm(rows, kind)),
  [12, 24, 16, 17],
);
gives<number>()(algosim.norm([3, 4, 5], 'p', 3), 6);
gives<number[]>()(algosim.apply([-1], Math.abs), [1]);
