/// <reference lib="esnext.float16" />
import {
  apply,
  CorrectlyRounded,
  type Distance,
  defineDistance,
  Euclidean,
  type IterableTensor,
  type Norm,
  norm,
  normalized,
  type Sparse,
  Spectral,
  Sum,
  sparse,
  type Tensor,
  tensor,
  toNested,
  Weighted,
} from '@normkit/core';
import { NegativeDot } from '@normkit/distances';
import { exactly } from './exactly.js';

const halves = new Float16Array(2);
exactly<number>()(norm(halves, Sum, { axis: 0 }));
exactly<Float64Array>()(normalized(halves));
exactly<Tensor<Float64Array, readonly [number, ...number[]], false>>()(norm([halves], Sum, { axis: 1 }));
exactly<typeof halves | Float64Array>()(apply(halves, Math.abs));

declare const vectors: { [Symbol.iterator](): Iterator<number> }[];
exactly<number[]>()(norm(vectors, Euclidean, { axis: 1 }));
exactly<number[][]>()(normalized(vectors, Euclidean, { axis: 1 }));

const matrix = sparse([1, 2], { format: 'csr', indptr: [0, 1], indices: BigInt64Array.of(1n), data: Int8Array.of(3) });
exactly<number>()(norm(matrix, Spectral));
exactly<Tensor<Float64Array, readonly [number], false>>()(norm(matrix, Sum, { axis: 1 }));
exactly<Sparse<Float64Array>>()(normalized(matrix));
exactly<number[][]>()(toNested(matrix));

const grid = tensor(new Float32Array(4), [2, 2]);
const lengths = norm(grid, Euclidean, { axis: 1 });
exactly<number[]>()([...(lengths as IterableTensor<typeof lengths>)]);
exactly<(typeof grid.data)[]>()(Array.from(grid as IterableTensor<typeof grid>));

exactly<Norm<'entrywise'>>()(Weighted(CorrectlyRounded(Sum), 2));
exactly<Distance<'entrywise'>>()(Weighted(CorrectlyRounded(NegativeDot), 2));
declare function gap(a: readonly number[] | Float32Array | Float64Array, b: ArrayLike<number>): number;
exactly<Distance<'entrywise'>>()(defineDistance({ name: 'Gap', measureFloats: gap }));
