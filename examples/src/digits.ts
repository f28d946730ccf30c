// Measures and classifies handwritten digits that are held by three different libraries.
import { createRequire } from 'node:module';
import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import type { StdlibNdarray } from '@normkit/adapter-stdlib';
import '@normkit/adapter-stdlib';
import { backend, type Distance, distance, Euclidean, Frobenius, norm, Spectral, Sum } from '@normkit/core';
import { Cosine, nearest, prepare } from '@normkit/distances';
import * as math from 'mathjs';
import { Matrix } from 'ml-matrix';
import { loadDigits, SIDE } from './digits/mnist.js';

// Node cannot import stdlib's subpaths, and its root loads thousands of modules.
const ndarray: (rows: number[][]) => StdlibNdarray = createRequire(import.meta.url)('@stdlib/ndarray/array');

const { known, unknown } = loadDigits(30);
const square = (picture: number[]): number[][] => math.reshape(picture, [SIDE, SIDE]) as unknown as number[][];
const print = (label: string, ...cells: (string | number)[]): void =>
  console.log(
    `  ${label.padEnd(34)}${cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(4) : cell).padStart(12)).join('')}`,
  );

console.log(`normkit on MNIST handwritten digits (LeCun, Cortes and Burges). Backend: ${backend()}\n`);

const pictureOf = (digit: number, nth = 0): number[][] => square(known.pictures[known.labels.indexOf(digit) + nth]);
const held = {
  'a 3 in mathjs': math.matrix(pictureOf(3)),
  'another 3 in ml-matrix': new Matrix(pictureOf(3, 2)),
  'a 7 in stdlib': ndarray(pictureOf(7)),
};
print('Norms of 28×28 pictures', 'Frobenius', 'Sum', 'Spectral');
for (const [label, x] of Object.entries(held)) print(label, norm(x, Frobenius), norm(x, Sum), norm(x, Spectral));
console.log();
print('Distances, with no conversion', 'mathjs', 'ml-matrix', 'stdlib');
for (const [label, x] of Object.entries(held)) print(label, ...Object.values(held).map((y) => distance(x, y)));

const queries = math.matrix(unknown.pictures);
const rows = new Matrix(known.pictures);
const count = unknown.labels.length;

/** What `work` gives, and the milliseconds that it took for each of `parts`. */
function timed<Result>(parts: number, work: () => Result): [Result, number] {
  const start = performance.now();
  return [work(), (performance.now() - start) / parts];
}

function classify(metric: Distance): { found: Int32Array; time: number } {
  // Prepared once, the rows can be searched any number of times.
  const index = prepare(rows, metric);
  const [{ indices }, time] = timed(count, () => nearest(queries, index, { k: 1 }));
  index.dispose();
  const right = unknown.labels.filter((label, i) => known.labels[indices.data[i]] === label).length;
  print(`normkit nearest, ${metric}`, `${((100 * right) / count).toFixed(1)}%`, `${time.toFixed(2)} ms`);
  return { found: indices.data, time };
}

console.log(
  `\nClassifying ${count} digits (mathjs) by the nearest of ${known.labels.length} others (ml-matrix, prepared)`,
);
print('', 'accuracy', 'a digit');
const ours = classify(Euclidean);
classify(Cosine);

// The hosts' own functions are slow enough that two digits must do.
const SAMPLE = [0, 1];
const rowVectors = known.pictures.map((picture) => Matrix.rowVector(picture));
const hosts: Record<string, (query: number[]) => number[]> = {
  'mathjs distance': (query) => known.pictures.map((picture) => math.distance(query, picture) as number),
  'ml-matrix sub and norm': (query) => {
    const vector = Matrix.rowVector(query);
    return rowVectors.map((row) => Matrix.sub(row, vector).norm('frobenius'));
  },
};
for (const [label, distancesFrom] of Object.entries(hosts)) {
  const [all, time] = timed(SAMPLE.length, () => SAMPLE.map((i) => distancesFrom(unknown.pictures[i])));
  const agrees = all.every((distances, i) => distances.indexOf(Math.min(...distances)) === ours.found[i]);
  const cells = [agrees ? 'agrees' : 'DIFFERS', `${time.toFixed(0)} ms`, `${(time / ours.time).toFixed(0)}× ours`];
  print(`${label}, ${SAMPLE.length} digits`, ...cells);
}
