// Sparse matrices along an axis, against the same calls on their dense forms and against exact answers.
import { distance, Euclidean, KNorm, norm, PNorm, Sum, Sup, sparse, toNested, Weighted } from '@normkit/core';
import * as metrics from '@normkit/distances';
import { expect, test } from 'vitest';

const { Angular, BrayCurtis, Correlation, Cosine, Hamming, Hellinger, Jaccard, NegativeDot } = metrics;
const [HEIGHT, WIDTH] = [40, 400];
// Empty, thin and full rows, and entries at both ends of a chunk.
const rowsFor = (seed: number) =>
  Array.from({ length: HEIGHT }, (_, i) =>
    Array.from({ length: WIDTH }, (_, j) => (i > 0 && (j * seed + i) % (i * i) < 1 ? 1.5 + Math.sin(i + j + seed) : 0)),
  );
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));

function compress(rows, format) {
  const [indptr, indices, data] = [[0], [], []];
  for (const line of format === 'csr' ? rows : transposed(rows)) {
    for (const [k, value] of line.entries()) if (value) [indices.push(k), data.push(value)];
    indptr.push(data.length);
  }
  return sparse([rows.length, rows[0].length], { format, indptr, indices, data });
}

function expectClose(actual, expected, message) {
  const [values, wanted] = [actual, expected].map((each) => [toNested(each)].flat(2));
  const agrees = (value, i) =>
    Object.is(value, values[i]) || Math.abs(values[i] - value) <= 1e-14 * (1 + value * value);
  expect([values.length, wanted.findIndex((value, i) => !agrees(value, i))], message).toEqual([wanted.length, -1]);
}

const NORMS = [Euclidean, Sum, Sup, PNorm(2.5), KNorm(3)];
const METRICS = [...NORMS, Cosine, Angular, NegativeDot, Hamming, Jaccard, BrayCurtis, Correlation];

test.each(['csr', 'csc'])('%s gives what the dense matrix does', (format) => {
  const [rows, others] = [rowsFor(1), rowsFor(3)];
  const [x, y] = [compress(rows, format), compress(others, 'csr')];
  for (const axis of [0, 1, undefined]) {
    for (const each of NORMS) expectClose(norm(x, each, { axis }), norm(rows, each, { axis }), `${each}`);
    for (const each of METRICS) {
      expectClose(distance(x, y, each, { axis }), distance(rows, others, each, { axis }), `${each}`);
    }
    if (axis === undefined) continue;
    const vector = Array.from({ length: axis ? WIDTH : HEIGHT }, (_, j) => (j % 5 ? Math.cos(j) : 0));
    for (const each of [
      ...METRICS,
      Weighted(
        Sum,
        vector.map((value) => value + 2),
      ),
    ]) {
      expectClose(distance(x, vector, each, { axis }), distance(rows, vector, each, { axis }), `${each} to one`);
    }
  }
});

const READY_MADE = Object.values(metrics).filter((each) => each.kind && each !== metrics.BitHamming);

test.each([Math.cos, (j) => 1 + Math.cos(j), (j) => j % 2])('every metric against the vector of %s', (element) => {
  const rows = rowsFor(2);
  const [x, vector] = [compress(rows, 'csr'), rows[0].map((_, j) => element(j))];
  const made = [metrics.StandardizedEuclidean, metrics.PeriodicEuclidean].map((make) => make(vector.map((y) => y + 2)));
  for (const each of [...READY_MADE, ...made]) {
    expectClose(distance(x, vector, each, { axis: 1 }), distance(rows, vector, each, { axis: 1 }), each.name);
  }
});

test('a row that all but equals the vector does not cancel, at any scale', () => {
  for (const scale of [1, 2 ** 600, 2 ** -600]) {
    const vector = new Float64Array(1000);
    [vector[3], vector[500], vector[999]] = [1e9 * scale, 3 * scale, 4 * scale];
    const x = sparse([2, 1000], { format: 'csr', indptr: [0, 1, 1], indices: [3], data: [1e9 * scale] });
    const firstOf = (each) => toNested(distance(x, vector, each, { axis: 1 })).flat()[0];
    expect([Euclidean, Sum, Sup].map(firstOf)).toEqual([5 * scale, 7 * scale, 4 * scale]);
  }
});

// Rows × columns is 10^10 here, which no walk over every element would finish.
test.each(
  [
    [Euclidean, Math.sqrt(500_000 + 3)],
    [Sup, 2],
    [KNorm(2), 3],
    [Hamming, 1 / 500_000],
    [Hellinger, Math.sqrt(1 - Math.sqrt(1 / 500_000))],
    [Cosine, 1 - 1 / Math.sqrt(500_000)],
    [Weighted(Sum, new Float64Array(500_000).fill(2)), 1_000_002],
  ].map(([metric, expected]) => ({ name: metric.name, metric, expected })),
)('the time of $name follows the entries', ({ metric, expected }) => {
  const [height, width] = [20_000, 500_000];
  const indptr = Int32Array.from({ length: height + 1 }, (_, i) => i);
  const indices = indptr.subarray(1).map((i) => (i * 7919) % width);
  const x = sparse([height, width], { format: 'csr', indptr, indices, data: new Float64Array(height).fill(3) });
  const vector = new Float64Array(width).fill(metric === Hamming ? 0 : 1);
  expectClose(distance(x, vector, metric, { axis: 1 }), Array(height).fill(expected), '');
});
