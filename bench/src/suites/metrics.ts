// Every metric against its fastest peer: all pairs, one pair, and sparse search.
import {
  type Distance,
  defineDistance,
  defineNorm,
  distance,
  Euclidean,
  PNorm,
  Sum,
  Sup,
  sparse,
  tensor,
  Weighted,
} from '@normkit/core';
import * as metrics from '@normkit/distances';
import { distance as mlDistance } from 'ml-distance';
import type { Bench, Peer } from '../harness/bench.js';
import { fillRandom, rowsOf } from '../harness/data.js';
import type { PythonCall } from '../harness/python.js';

const { cdist, nearest } = metrics;

const COUNT = 300;
const WIDTH = 128;
const SCIPY = 'from scipy.spatial.distance import cdist';

/** Repeatable values in (0, 1). */
const positive = (length: number, seed: number): Float64Array =>
  fillRandom(new Float64Array(length), seed).map(Math.abs);

const SETS: [string, Distance][] = [
  ['dice', metrics.Dice],
  ['jaccard', metrics.Jaccard],
  ['rogerstanimoto', metrics.RogersTanimoto],
  ['russellrao', metrics.RussellRao],
  ['sokalsneath', metrics.SokalSneath],
  ['yule', metrics.Yule],
];

async function againstSciPy(bench: Bench): Promise<void> {
  const [a, b] = [1, 2].map((seed) => tensor(positive(COUNT * WIDTH, seed), [COUNT, WIDTH]));
  const w = tensor(
    positive(WIDTH, 3).map((value) => value + 0.5),
    [WIDTH],
  );
  const banded = new Float64Array(WIDTH * WIDTH).map((_, at) => 0.5 ** Math.abs(Math.floor(at / WIDTH) - (at % WIDTH)));
  const VI = tensor(banded, [WIDTH, WIDTH]);
  const contests: [title: string, Distance, call: string][] = [
    ...Object.entries({
      braycurtis: metrics.BrayCurtis,
      canberra: metrics.Canberra,
      chebyshev: metrics.Chebyshev,
      cityblock: metrics.Manhattan,
      correlation: metrics.Correlation,
      cosine: metrics.Cosine,
      euclidean: Euclidean,
      hamming: metrics.Hamming,
      jensenshannon: metrics.JensenShannon,
      sqeuclidean: metrics.SquaredEuclidean,
      dice: metrics.Dice,
    }).map(([name, metric]): [string, Distance, string] => [metric.name, metric, `'${name}'`]),
    ['StandardizedEuclidean', metrics.StandardizedEuclidean(w), "'seuclidean', V=w"],
    ['Mahalanobis', metrics.Mahalanobis(VI), "'mahalanobis', VI=VI"],
    ...[1.5, 2.7, 3].map((p): [string, Distance, string] => [
      `Minkowski(${p})`,
      metrics.Minkowski(p),
      `'minkowski', p=${p}`,
    ]),
    ['Weighted Euclidean', Weighted(Euclidean, w), "'euclidean', w=w**2"],
    ['Weighted Sum', Weighted(Sum, w), "'cityblock', w=w"],
    ['Weighted PNorm(3)', Weighted(PNorm(3), w), "'minkowski', p=3, w=w**3"],
  ];
  const scipy = (inputs: PythonCall['inputs'], expression: string, target: Peer['target']): Peer[] => [
    { name: 'SciPy', python: { inputs, setup: SCIPY, expression }, target },
  ];
  const target = { wasm: 1, native: 2 };
  for (const [title, metric, call] of contests) {
    await bench.contest({
      work: `cdist ${title}, float64, ${COUNT}×${COUNT}×${WIDTH}`,
      ours: { run: () => cdist(a, b, metric) },
      peers: scipy({ a, b, w, VI }, `cdist(a, b, ${call})`, target),
    });
  }
  const weightedSup = Weighted(Sup, w);
  await bench.contest({
    work: `cdist Weighted Sup, float64, ${COUNT}×${COUNT}×${WIDTH}`,
    ours: { run: () => cdist(a, b, weightedSup) },
    peers: scipy({ a, b, w }, "cdist(a * w, b * w, 'chebyshev')", target),
  });

  const [c, d] = [a, b].map(({ data, shape }) => tensor(Uint8Array.from(data, Math.round), shape));
  for (const [name, metric] of SETS) {
    const python = { inputs: { c, d }, setup: SCIPY, expression: `cdist(c.view(bool), d.view(bool), '${name}')` };
    await bench.contest({
      work: `cdist ${metric.name}, bytes, ${COUNT}×${COUNT}×${WIDTH}`,
      ours: { run: () => cdist(c, d, metric) },
      peers: [{ name: 'SciPy', python, target: { wasm: 10, native: 10 } }],
    });
  }
}

async function narrowRows(bench: Bench): Promise<void> {
  const target = { wasm: 1, native: 1.5 };
  for (const count of [COUNT, 1000]) {
    const [a, b] = [3, 4].map((seed) => tensor(fillRandom(new Float64Array(3 * count), seed), [count, 3]));
    await bench.contest({
      work: `cdist Euclidean, float64, ${count}×${count}×3`,
      ours: { run: () => cdist(a, b) },
      peers: [{ name: 'SciPy', python: { inputs: { a, b }, setup: SCIPY, expression: 'cdist(a, b)' }, target }],
    });
  }
  const earth = metrics.Haversine(1);
  for (const [region, spread] of [
    ['the globe', 1.5],
    ['a city', 0.002],
  ] as const) {
    const place = (value: number, at: number): number =>
      at % 2 ? 2 * spread * value : 0.6 * (1.5 - spread) + spread * value;
    const [a, b] = [5, 6].map((seed) => tensor(fillRandom(new Float64Array(2 * COUNT), seed).map(place), [COUNT, 2]));
    const setup = 'from sklearn.metrics.pairwise import haversine_distances';
    await bench.contest({
      work: `cdist Haversine, ${COUNT}×${COUNT} places over ${region}`,
      ours: { run: () => cdist(a, b, earth) },
      peers: [
        { name: 'scikit-learn', python: { inputs: { a, b }, setup, expression: 'haversine_distances(a, b)' }, target },
      ],
    });
  }
}

async function onePair(bench: Bench): Promise<void> {
  // ml-distance takes distributions as they are, so these already sum to 1.
  const [x, y] = [7, 8].map((seed) => {
    const weights = positive(768, seed);
    const total = weights.reduce((sum, weight) => sum + weight);
    return weights.map((weight) => weight / total);
  });
  const [plainX, plainY] = [Array.from(x), Array.from(y)];
  const same = (value: number): number => value;
  const contests: [Distance, (a: number[], b: number[]) => number, (value: number) => number][] = [
    [metrics.Canberra, mlDistance.canberra, same],
    [metrics.BrayCurtis, mlDistance.sorensen, same],
    [metrics.Hellinger, mlDistance.hellinger, (value) => value / 2],
    [metrics.KullbackLeibler, mlDistance.kullbackLeibler, same],
    [metrics.JensenShannon, mlDistance.jensenShannon, Math.sqrt],
  ];
  for (const [metric, theirs, answer] of contests) {
    await bench.contest({
      work: `One pair, ${metric.name}, float64, n = 768`,
      ours: { run: () => distance(x, y, metric) },
      peers: [{ name: 'ml-distance', run: () => theirs(plainX, plainY), answer, target: { wasm: 1, native: 1.5 } }],
    });
  }
}

const SPARSE_SEARCH = `
from scipy.sparse import csr_matrix
from sklearn.neighbors import NearestNeighbors
def matrix(data, columns):
    return csr_matrix((data, columns, np.arange(0, len(data) + 1, 50)), shape=(len(data) // 50, 20000))
queries, rows = matrix(queryData, queryColumns), matrix(rowData, rowColumns)
`;

async function sparseSearch(bench: Bench): Promise<void> {
  const [queries, rows] = [500, 5000].map((count, seed) => {
    // One entry in each stretch of 400 columns.
    const indices = Int32Array.from(
      positive(50 * count, 9 + seed),
      (value, at) => 400 * (at % 50) + Math.floor(400 * value),
    );
    const indptr = Int32Array.from({ length: count + 1 }, (_, row) => 50 * row);
    return { format: 'csr', indptr, indices, data: positive(50 * count, 11 + seed) } as const;
  });
  const [a, b] = [sparse([500, 20000], queries), sparse([5000, 20000], rows)];
  const flat = <Data extends Float64Array | Int32Array>(data: Data): { data: Data; shape: number[] } => ({
    data,
    shape: [data.length],
  });
  const inputs = {
    queryData: flat(queries.data),
    queryColumns: flat(queries.indices),
    rowData: flat(rows.data),
    rowColumns: flat(rows.indices),
  };
  const expression = "NearestNeighbors(n_neighbors=10, metric='cosine').fit(rows).kneighbors(queries)[0]";
  await bench.contest({
    work: 'nearest Cosine, k = 10, 500 sparse queries in 5,000×20,000 with 50 entries a row',
    ours: { run: () => nearest(a, b, { k: 10, metric: metrics.Cosine }).distances },
    peers: [
      { name: 'scikit-learn', python: { inputs, setup: SPARSE_SEARCH, expression }, target: { wasm: 1, native: 1 } },
    ],
  });
}

const adding = { start: () => 0, merge: (a: number, b: number) => a + b, finish: (sum: number) => sum };
const Huber = defineNorm({
  name: 'Huber',
  ...adding,
  step: (sum, size) => sum + (size < 0.5 ? size * size : size - 0.25),
});
const Shortfall = defineDistance({ name: 'Shortfall', ...adding, step: (sum, x, y) => sum + Math.max(y - x, 0) });

function huberByHand(a: Float64Array[], b: Float64Array[]): Float64Array {
  const out = new Float64Array(a.length * b.length);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      const x = a[i];
      const y = b[j];
      let sum = 0;
      for (let k = 0; k < x.length; k++) {
        const size = Math.abs(x[k] - y[k]);
        sum += size < 0.5 ? size * size : size - 0.25;
      }
      out[i * b.length + j] = sum;
    }
  }
  return out;
}

function shortfallByHand(a: Float64Array[], b: Float64Array[]): Float64Array {
  const out = new Float64Array(a.length * b.length);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      const x = a[i];
      const y = b[j];
      let sum = 0;
      for (let k = 0; k < x.length; k++) sum += Math.max(y[k] - x[k], 0);
      out[i * b.length + j] = sum;
    }
  }
  return out;
}

async function customReductions(bench: Bench): Promise<void> {
  for (const width of [16, WIDTH]) {
    const [a, b] = [13, 14].map((seed) => tensor(positive(COUNT * width, seed), [COUNT, width]));
    const [first, second] = [rowsOf(a.data, width), rowsOf(b.data, width)];
    for (const [metric, byHand] of [
      [Huber, huberByHand],
      [Shortfall, shortfallByHand],
    ] as const) {
      await bench.contest({
        work: `cdist of a custom reduction with no form (${metric.name}), ${COUNT}×${COUNT}×${width}`,
        ours: { run: () => cdist(a, b, metric) },
        peers: [{ name: 'a plain loop', run: () => byHand(first, second), target: { wasm: 0.7, native: 0.7 } }],
      });
    }
  }
}

/** Runs the suite. */
export async function run(bench: Bench): Promise<void> {
  for (const part of [againstSciPy, narrowRows, onePair, sparseSearch, customReductions]) await part(bench);
}
