// Large work that is not a plain sum over adjacent floats, against NumPy.
import {
  type Distance,
  distance,
  Euclidean,
  type Floats,
  norm,
  normalize,
  normalized,
  Sum,
  sparse,
  tensor,
  Weighted,
} from '@normkit/core';
import { BrayCurtis, Cosine } from '@normkit/distances';
import type { Bench, Peer } from '../harness/bench.js';
import { fillRandom } from '../harness/data.js';
import type { PythonCall } from '../harness/python.js';

const [HEIGHT, WIDTH] = [10_000, 384];
const SIDE = 1000;

const SETUP = "norm = np.linalg.norm\ndef dots(a, b): return np.einsum('ij,ij->i', a, b)";

/** NumPy's ways of doing one thing, each with our target. */
function numpy(
  inputs: PythonCall['inputs'],
  target: Peer['target'],
  idioms: Record<string, string>,
  setup = '',
): Peer[] {
  return Object.entries(idioms).map(([name, expression]) => ({
    name,
    python: { inputs, setup: `${SETUP}\n${setup}`, expression },
    target,
  }));
}

async function normalizing(bench: Bench, title: string, data: Floats, shape: number[], axis?: number): Promise<void> {
  const options = axis === undefined ? undefined : { axis };
  const norms = axis === undefined ? 'norm(x)' : `norm(x, axis=${axis}, keepdims=True)`;
  const peers = (expression: string): Peer[] =>
    numpy({ x: { data, shape } }, { wasm: 0.6, native: 1 }, { NumPy: expression });
  const [x, copy] = [data, data.slice()].map((each) => (options ? tensor(each, shape) : each));
  await bench.contest({
    work: `normalized, ${title}`,
    ours: { run: () => normalized(x, Euclidean, options) },
    // Node gets fresh pages from the system for a large result, where NumPy reuses its last one.
    peers: [...peers(`x / ${norms}`), { name: 'a copy by slice()', run: () => data.slice(), yardstick: true }],
    tolerance: 1e-5,
  });
  await bench.contest({
    work: `normalize, ${title}`,
    ours: { run: () => normalize(copy, Euclidean, options) },
    peers: peers(`np.divide(x, ${norms}, out=x)`),
    tolerance: 1e-5,
  });
}

async function alongAxis(bench: Bench): Promise<void> {
  const shape = [HEIGHT, WIDTH];
  const [a, b] = [1, 2].map((seed) => fillRandom(new Float32Array(HEIGHT * WIDTH), seed));
  const query = b.slice(0, WIDTH);
  const [x, y] = [tensor(a, shape), tensor(b, shape)];
  const gaps = 'np.sqrt(dots(d := x - y, d))';
  for (const [metric, paired, expression] of [
    [Euclidean, true, gaps],
    [Euclidean, false, gaps],
    [Cosine, true, '1 - dots(x, y) / np.sqrt(dots(x, x) * dots(y, y))'],
    [Cosine, false, '1 - x @ y / np.sqrt(dots(x, x) * (y @ y))'],
  ] as const) {
    const inputs = { x: { data: a, shape }, y: paired ? { data: b, shape } : { data: query, shape: [WIDTH] } };
    await bench.contest({
      work: `${metric.name} along an axis, ${paired ? 'paired' : 'one against many'}, float32, 10,000×384`,
      ours: { run: () => distance(x, paired ? y : query, metric, { axis: 1 }) },
      peers: numpy(inputs, { wasm: 0.5, native: 1 }, { NumPy: expression }),
      tolerance: 1e-5,
    });
  }
}

async function layouts(bench: Bench): Promise<void> {
  const target = { wasm: 0.7, native: 1.2 };
  const [a, b] = [3, 4].map((seed) => fillRandom(new Float64Array(SIDE * SIDE), seed));
  const both = (shape: number[]): PythonCall['inputs'] => ({ x: { data: a, shape }, y: { data: b, shape } });

  const points = tensor(a.subarray(0, 900_000), [300_000, 3]);
  await bench.contest({
    work: 'Row norms, float64, 300,000×3',
    ours: { run: () => norm(points, Euclidean, { axis: 1 }) },
    peers: numpy({ x: points }, target, { NumPy: 'norm(x, axis=1)', 'NumPy einsum': 'np.sqrt(dots(x, x))' }),
  });

  const [byRows, byColumns] = [tensor(a, [SIDE, SIDE]), tensor(b, [SIDE, SIDE], { strides: [1, SIDE] })];
  await bench.contest({
    work: 'Distance across storage orders, float64, 1000×1000',
    ours: { run: () => distance(byRows, byColumns) },
    peers: numpy(both([SIDE, SIDE]), target, { NumPy: 'norm(x - y.T)' }),
  });

  const weighted = Weighted(Euclidean, b);
  await bench.contest({
    work: 'Weighted norm, float64, n = 1,000,000',
    ours: { run: () => norm(a, weighted) },
    peers: numpy(both([a.length]), target, { NumPy: 'norm(x * y)' }),
  });

  const parts = fillRandom(new Float64Array(2e6), 5);
  const complex = tensor(parts, [1e6], { complex: true });
  await bench.contest({
    work: 'Sum, complex, n = 1,000,000',
    ours: { run: () => norm(complex, Sum) },
    peers: numpy({ x: { data: parts, shape: [2e6] } }, target, { NumPy: 'np.abs(z).sum()' }, 'z = x.view(complex)'),
  });
}

/** The same entries in a matrix a hundred times as wide must take nothing like a hundred times as long. */
async function sparseToVector(bench: Bench): Promise<void> {
  const perRow = 20;
  const data = fillRandom(new Float64Array(HEIGHT * perRow), 8);
  const indptr = Int32Array.from({ length: HEIGHT + 1 }, (_, row) => row * perRow);
  const [narrow, wide] = [1000, 100_000].map((width) => {
    const gap = width / perRow;
    const indices = Int32Array.from(data, (random, i) => (i % perRow) * gap + Math.floor(Math.abs(random) * gap));
    const x = sparse([HEIGHT, width], { format: 'csr', indptr, indices, data });
    const vector = fillRandom(new Float64Array(width), 9);
    return (metric: Distance<'entrywise'>) => () => distance(x, vector, metric, { axis: 1 });
  });
  for (const metric of [Euclidean, Cosine, BrayCurtis]) {
    await bench.contest({
      work: `${metric.name} along an axis, sparse 10,000×100,000 with 200,000 entries, against a dense vector`,
      ours: { run: wide(metric) },
      peers: [
        { name: 'ours at 1,000 columns', run: narrow(metric), yardstick: true, target: { wasm: 0.1, native: 0.1 } },
      ],
    });
  }
}

/** Times normalising, distances along an axis, awkward layouts and sparse rows. */
export async function run(bench: Bench): Promise<void> {
  const doubles = fillRandom(new Float64Array(SIDE * SIDE), 6);
  await normalizing(
    bench,
    'rows, float32, 10,000×384',
    fillRandom(new Float32Array(HEIGHT * WIDTH), 7),
    [HEIGHT, WIDTH],
    1,
  );
  await normalizing(bench, 'columns, float64, 1000×1000', doubles, [SIDE, SIDE], 0);
  await normalizing(bench, 'flat, float64, n = 1,000,000', doubles, [doubles.length]);
  await alongAxis(bench);
  await layouts(bench);
  await sparseToVector(bench);
}
