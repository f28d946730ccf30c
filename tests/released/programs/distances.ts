import { type Distance, distance, type Norm, type Tensor, tensor, toNested, type Value } from '@normkit/core';
import {
  Angular,
  BitHamming,
  BrayCurtis,
  Canberra,
  type CdistOptions,
  Chebyshev,
  Correlation,
  Cosine,
  cdist,
  Dice,
  Hamming,
  Haversine,
  Hellinger,
  isPrepared,
  Jaccard,
  JensenShannon,
  KullbackLeibler,
  Mahalanobis,
  Manhattan,
  type Matches,
  Minkowski,
  type NearestOptions,
  NegativeDot,
  type Neighbors,
  nearest,
  type Prepared,
  pdist,
  prepare,
  RogersTanimoto,
  type Rows,
  RussellRao,
  SokalSneath,
  SquaredEuclidean,
  StandardizedEuclidean,
  squareform,
  stackRows,
  type WithinOptions,
  within,
  Yule,
} from '@normkit/distances';
import { codeOf, gives } from './gives.js';

type Table = Tensor<Float64Array, readonly [number, number], false>;
const between = (metrics: readonly Distance<'entrywise' | 'vector'>[]) =>
  metrics.map((metric) => distance([1, 1, 0, 0], [1, 0, 1, 0], metric));

const metrics = [
  BitHamming,
  BrayCurtis,
  Canberra,
  Correlation,
  Cosine,
  Dice,
  Hamming,
  Jaccard,
  NegativeDot,
  RogersTanimoto,
  RussellRao,
  SokalSneath,
  SquaredEuclidean,
  Yule,
  KullbackLeibler,
  Hellinger,
  JensenShannon,
  Angular,
];
gives<Distance<'entrywise'>[]>()(metrics, { length: 18 });
gives<number[]>()(between(metrics), [
  2,
  0.5,
  2,
  1,
  0.5,
  0.5,
  0.5,
  2 / 3,
  -1,
  2 / 3,
  0.75,
  0.8,
  2,
  1,
  Infinity,
  Math.SQRT1_2,
  Math.sqrt(Math.LN2 / 2),
  Math.PI / 3,
]);
const norms = [Chebyshev, Manhattan, Minkowski(3)];
gives<Norm<'entrywise'>[]>()(norms, { length: 3 });
gives<number[]>()(between(norms), [1, 2, Math.cbrt(2)]);
const whitened = [
  StandardizedEuclidean([1, 4]),
  Mahalanobis([
    [1, 0],
    [0, 0.25],
  ]),
];
gives<Norm<'vector'>[]>()(whitened, { length: 2 });
gives<number[]>()(
  whitened.map((metric) => distance([3, 8], [0, 0], metric)),
  [5, 5],
);
gives<Distance<'vector'>>()(Haversine(1), { name: 'Haversine' });
gives<number>()(distance([0, 0], [0, 1], Haversine(2)), 2);

const rows: number[][] = [
  [0, 0],
  [3, 4],
  [6, 8],
];
const origin: number[] = [0, 0];
gives<Table>()(cdist([origin], rows), { shape: [1, 3], data: [0, 5, 10] });
const into: CdistOptions = { out: new Float64Array(3) };
cdist([origin], new Set(rows), Manhattan, into);
gives<Float64Array | Tensor<Float64Array> | undefined>()(into.out, [0, 7, 14]);
const condensed = pdist(rows, Chebyshev);
gives<Float64Array>()(condensed, [4, 8, 4]);
gives<Table>()(squareform(condensed), { data: [0, 4, 8, 4, 0, 4, 8, 4, 0] });
gives<Float64Array>()(squareform(squareform(condensed)), [4, 8, 4]);
gives<Table | Float64Array>()(squareform(condensed as Value), { shape: [3, 3] });
gives<Value>()(toNested(stackRows(rows.values())) as Value, rows);

const two: NearestOptions = { k: 2, metric: Manhattan };
const found = nearest([[6, 7]], rows, two);
gives<Neighbors<readonly [number, number]>>()(found, { indices: { data: [2, 1] }, distances: { data: [1, 6] } });
gives<Tensor<Int32Array, readonly [number, number], false>>()(found.indices, { shape: [1, 2] });
gives<Table>()(found.distances, { shape: [1, 2] });
gives<Neighbors<readonly [number] | readonly [0, number]>>()(nearest(origin, rows, { k: 1 }), {
  indices: { shape: [1] },
});
gives<Neighbors<readonly [number, number]>>()(nearest(tensor(new Float32Array(2), [1, 2]), rows, two), {
  indices: { data: [0, 1] },
});
gives<Neighbors>()(nearest(rows as Rows, rows, { k: 1, metric: undefined }), { indices: { data: [0, 1, 2] } });
const near: WithinOptions = { radius: 5 };
const matches = within([origin], rows, near);
gives<Matches[]>()(matches, { length: 1 });
gives<Int32Array>()(matches[0].indices, [0, 1]);
gives<Float64Array>()(matches[0].distances, [0, 5]);

const prepared = prepare(rows, Manhattan);
gives<Prepared>()(prepared, { disposed: false });
gives<Distance>()(prepared.metric, { name: 'Manhattan' });
gives<readonly number[]>()(prepared.shape, [3, 2]);
const anything: unknown = prepared;
gives<Prepared | undefined>()(isPrepared(anything) ? anything : undefined, { shape: [3, 2] });
gives<Float64Array>()(nearest(origin, prepared, { k: 3 }).distances.data, [0, 7, 14]);
gives<Float64Array>()(pdist(prepared), [7, 14, 7]);
gives<void>()(prepared.dispose(), undefined);
gives<unknown>()(await codeOf(() => cdist(rows, prepared)), 'DISPOSED');
