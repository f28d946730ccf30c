// The singular-value norms: dense, sparse, and batches of small matrices.
import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import { Nuclear, norm, Spectral, tensor } from '@normkit/core';
import { type Matrix as MathjsMatrix, sparse } from 'mathjs';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { Bench } from '../harness/bench.js';
import { fillRandom } from '../harness/data.js';
import type { PythonCall } from '../harness/python.js';

function numpy(data: Float64Array, shape: readonly number[], ord: string): PythonCall {
  return { inputs: { a: { data, shape } }, expression: `np.linalg.norm(a, ${ord}, axis=(-2, -1))` };
}

/** ml-matrix at its fastest: no singular vectors. */
function decompose(matrix: Matrix): number[] {
  const options = { computeLeftSingularVectors: false, computeRightSingularVectors: false };
  return new SingularValueDecomposition(matrix, options).diagonal;
}

async function dense(bench: Bench): Promise<void> {
  const shape = [300, 300] as const;
  const data = fillRandom(new Float64Array(300 * 300), 1);
  const matrix = Matrix.from1DArray(...shape, data);
  await bench.contest({
    work: 'Spectral, random 300×300',
    ours: { run: () => norm(matrix, Spectral) },
    peers: [
      { name: 'ml-matrix SVD', run: () => decompose(matrix)[0], target: { wasm: 30, native: 30 } },
      { name: 'NumPy', python: numpy(data, shape, '2'), target: { wasm: 1, native: 3 } },
    ],
  });
  await bench.contest({
    work: 'Nuclear, random 300×300',
    ours: { run: () => norm(matrix, Nuclear) },
    peers: [
      { name: 'ml-matrix SVD', run: () => decompose(matrix).reduce((a, b) => a + b), target: { wasm: 5, native: 5 } },
      { name: 'NumPy', python: numpy(data, shape, "'nuc'") },
    ],
    flops: { count: (8 / 3) * 300 ** 3, type: 'float64' },
  });
}

async function shapes(bench: Bench): Promise<void> {
  for (const [descriptor, ord, shape] of [
    [Spectral, '2', [1000, 1000]],
    [Nuclear, "'nuc'", [1000, 1000]],
    [Spectral, '2', [10_000, 100]],
    [Nuclear, "'nuc'", [10_000, 100]],
    [Spectral, '2', [10_000, 3, 3]],
    [Nuclear, "'nuc'", [1000, 16, 16]],
  ] as const) {
    const size = (shape as readonly number[]).reduce((a, b) => a * b);
    const x = tensor(fillRandom(new Float64Array(size), 2), shape as readonly number[]);
    const matrices = shape.slice(-2).join('×');
    await bench.contest({
      work: `${descriptor}, ${shape.length > 2 ? `a batch of ${shape[0]} matrices of` : 'random'} ${matrices}`,
      ours: { run: () => norm(x, descriptor, { axis: [-2, -1] }) },
      peers: [{ name: 'NumPy', python: numpy(x.data, shape, ord) }],
    });
  }
}

const ORDER = 100_000;

/** Compressed columns, as mathjs holds them. */
interface Columns {
  values: number[];
  index: number[];
  ptr: number[];
}

/** A square sparse matrix from each column's [row, value] entries. */
function columnsOf(entriesOf: (column: number) => [number, number][]): Columns {
  const columns: Columns = { values: [], index: [], ptr: [0] };
  for (let column = 0; column < ORDER; column++) {
    for (const [row, value] of entriesOf(column).filter(([row]) => row >= 0 && row < ORDER)) {
      columns.index.push(row);
      columns.values.push(value);
    }
    columns.ptr.push(columns.values.length);
  }
  return columns;
}

/** Through the compressed form, which mathjs does not declare: building entry by entry would take minutes. */
function toMathjs(columns: Columns): MathjsMatrix<number> {
  const template = sparse() as unknown as { create(data: object): MathjsMatrix<number> };
  return template.create({ ...columns, size: [ORDER, ORDER] });
}

async function randomSparse(bench: Bench): Promise<void> {
  const work = 'Spectral, sparse 100,000×100,000 with 1e6 entries';
  if (!bench.wants(work)) return;
  const random = fillRandom(new Float64Array(20 * ORDER), 3);
  // One entry in each tenth of a column, so that no row is drawn twice.
  const columns = columnsOf((column) =>
    Array.from({ length: 10 }, (_, k) => {
      const at = 20 * column + 2 * k;
      return [Math.floor(((k + Math.abs(random[at])) * ORDER) / 10), random[at + 1]];
    }),
  );
  const matrix = toMathjs(columns);
  const start = performance.now();
  norm(matrix, Spectral);
  bench.figure({ work: `${work}: first call`, value: (performance.now() - start) / 1e3, unit: 's', atMost: 10 });
  const peak = process.resourceUsage().maxRSS / 1e3;
  bench.figure({ work: `${work}: peak memory of the whole process`, value: peak, unit: 'MB', atMost: 500 });
  const vector = (list: number[]): PythonCall['inputs'][string] => ({
    data: Float64Array.from(list),
    shape: [list.length],
  });
  const python = {
    inputs: { values: vector(columns.values), index: vector(columns.index), ptr: vector(columns.ptr) },
    setup: [
      'from scipy.sparse import csc_array',
      'from scipy.sparse.linalg import svds',
      `a = csc_array((values, index.astype(np.int32), ptr.astype(np.int32)), shape=(${ORDER}, ${ORDER}))`,
    ].join('\n'),
    expression: 'svds(a, 1, return_singular_vectors=False, v0=np.cos(np.arange(a.shape[0]) ** 2))',
  };
  await bench.contest({ work, ours: { run: () => norm(matrix, Spectral) }, peers: [{ name: 'SciPy svds', python }] });
}

async function laplacian(bench: Bench): Promise<void> {
  const work = 'Spectral, sparse Laplacian of a path of 100,000 points';
  if (!bench.wants(work)) return;
  const matrix = toMathjs(columnsOf((column) => [-1, 0, 1].map((step) => [column + step, step ? -1 : 2])));
  const exact = 4 * Math.cos(Math.PI / (2 * ORDER + 2)) ** 2;
  await bench.contest({ work, ours: { run: () => norm(matrix, Spectral) }, peers: [], exact });
}

/** Runs the contests. */
export async function run(bench: Bench): Promise<void> {
  // First, so that the peak memory is its own.
  await randomSparse(bench);
  await laplacian(bench);
  await dense(bench);
  await shapes(bench);
}
