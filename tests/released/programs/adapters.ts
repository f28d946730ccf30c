import {
  type ExactOptions,
  type ExactScalar,
  type ExactSlices,
  exactDistance,
  exactNorm,
  type MathjsRange,
  normFunctions,
} from '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import type { StdlibNdarray } from '@normkit/adapter-stdlib';
import '@normkit/adapter-stdlib';
import '@normkit/adapter-tfjs';
import { distance, Euclidean, norm, normalized, Sum, toNested } from '@normkit/core';
import { cdist } from '@normkit/distances';
import array from '@stdlib/ndarray/array';
import '@tensorflow/tfjs-backend-cpu';
import { type Tensor, type Tensor2D, tensor2d } from '@tensorflow/tfjs-core';
import {
  all,
  type BigNumber,
  bignumber,
  complex,
  create,
  type Fraction,
  fraction,
  type Matrix,
  matrix,
  sparse,
  type Unit,
  unit,
} from 'mathjs';
import { Matrix as MlMatrix } from 'ml-matrix';
import { gives } from './gives.js';

const rows = [
  [3, 4],
  [5, 12],
];
const kept = { axis: 1, keepDims: true } as const;

gives<number>()(norm([complex(3, 4), bignumber(12), fraction(0, 1)]), 13);
for (const each of [matrix(rows), sparse(rows)]) {
  const lengths = norm(each, Euclidean, kept);
  gives<Matrix<number>>()(lengths, { isMatrix: true });
  gives<unknown>()(lengths.toArray() as unknown, [[5], [13]]);
}
gives<number>()(exactNorm([3, 4]), 5);
const big = exactNorm([bignumber(3), bignumber(4)]);
gives<BigNumber>()(big, { d: [5] });
gives<Fraction | BigNumber>()(exactDistance([fraction(1, 2)], [fraction(1, 3)], Sum), { n: 1n, d: 6n });
gives<Unit>()(exactNorm([unit('3 m'), unit('4 m')]), { value: 5 });
const math = create(all);
const byRow: ExactOptions = { axis: 1, math };
gives<ExactSlices<number>>()(exactNorm(rows, Euclidean, byRow), [5, 13]);
math.import(normFunctions(math));
gives<ExactScalar>()<ExactScalar>(math.evaluate('normOf([3, -4], Sum)'), 7);
export const ofRange = (range: MathjsRange): number[] => normalized(range);

const ml = new MlMatrix(rows);
gives<number[]>()(norm(ml, Euclidean, { axis: 1 }), [5, 13]);
gives<MlMatrix>()(norm(ml, Euclidean, kept), { rows: 2, columns: 1 });
gives<number[][]>()(toNested(ml), rows);

const nd = array(rows);
gives<number>()(distance(nd satisfies StdlibNdarray, ml), 0);
gives<number | undefined>()<number | undefined>(norm(nd, Euclidean, kept).get(1, 0), 13);

const tf = tensor2d(rows);
gives<Tensor>()(norm(tf, Euclidean, { axis: 1 }), { shape: [2] });
gives<Tensor2D>()(normalized(tf), { shape: [2, 2] });
gives<Float64Array>()(cdist(tf, ml, Sum).data, [0, 10, 10, 0]);
