// Attacks on the bound by which 8-bit codes rule rows out.
import { backend, defineDistance, distance, Euclidean, tensor, Weighted } from '@normkit/core';
import { viewOf } from '@normkit/core/toolkit';
import {
  Angular,
  Correlation,
  Cosine,
  defineForm,
  NegativeDot,
  nearest,
  prepare,
  SquaredEuclidean,
  StandardizedEuclidean,
  within,
} from '@normkit/distances';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { fullSort, points, rowsOf, someRows } from './support.js';

// So few queries for so few neighbours make codes pay even among these few rows.
const [COUNT, WIDTH] = [600, 80];
const ramp = Array.from({ length: WIDTH }, (_, i) => 0.5 + i);
const PLAIN = [Euclidean, SquaredEuclidean, Cosine, Angular, NegativeDot];
const MAPPED = [Correlation, StandardizedEuclidean(ramp), Weighted(Euclidean, ramp), Weighted(Cosine, ramp)];

/** Each makes an element from a random number, its row and its column. `far` is near the end of the type's range. */
const DATA = {
  random: (random) => random,
  'a common offset': (random) => 1e5 + random,
  'one huge coordinate': (random, _, column) => (column === 7 ? 1e6 * random : random),
  'one huge row in the sample': (random, row) => (row === 0 ? 1e15 : 1) * random,
  'near duplicates': (random, row, column) => Math.sin((row % 9) * (column + 1) + 1) + 1e-6 * random,
  'equal rows': (_, __, column) => Math.sin(column),
  'nearly parallel rows': (random, row, column) => (1 + row) * (Math.cos(column) + 1e-4 * random),
  'NaN, infinite and zero rows': (random, row, column) =>
    [random, column ? random : NaN, 0, random / +(column > 0)][row % 4],
  'mostly NaN': (random, row) => (row % 10 ? NaN : random),
  'tiny elements': (random, _, __, far) => random / far,
  'huge elements': (random, _, __, far) => random * far,
  'large elements': (random, _, __, far) => random * Math.cbrt(far),
  'every scale': (random, row, _, far) => random * far ** ((row % 21) / 10 - 1),
  'ever nearer rows': (random, row) => random * (COUNT - row),
  // What rounding loses all points one way, which is where Cauchy–Schwarz is tight.
  'errors in line with the queries': (random, row, column) => (column ? (row % 3) + (random > 0 ? 0.499 : 0.501) : 127),
};

/** Expects both searches to give, to the bit, what sorting single calls does. */
function expectExact(queries, rows, metric, searched = prepare(rows, metric)) {
  const list = rowsOf(rows);
  const sorted = rowsOf(queries).map((query) => fullSort(query, list, metric));
  const { indices, distances } = nearest(queries, searched, { k: 2, metric });
  const found = [...indices.data].map((row, at) => [row, distances.data[at]]);
  expect(found, `${metric}`).toEqual(sorted.flatMap((all) => all.slice(0, 2)));
  const radius = sorted[0][9][1];
  if (Number.isNaN(radius)) return;
  expect(within(queries, searched, { radius, metric }).map((matches) => [...matches.indices])).toEqual(
    sorted.map((all) => all.filter(([, value]) => value <= radius).map(([row]) => row)),
  );
}

onEachBackend(() => {
  test.each(Object.keys(DATA))('codes lose no row: %s', (name) => {
    for (const [Type, far] of [
      [Float32Array, 1e33],
      [Float64Array, 1e300],
    ]) {
      const element = (random, row, column) => DATA[name](random, row, column, far);
      const rows = points(Type, COUNT, WIDTH, 1, element);
      // A row itself, one like the rows, and one unlike them.
      const queries = points(Type, 3, WIDTH, 2, (random, row, column) => (row < 2 ? element(random, 20, column) : 1));
      queries.data.set(rowsOf(rows)[550]);
      // The other metrics differ from these only in JavaScript, so one backend is enough for them.
      const metrics = backend() === 'wasm' ? [...PLAIN, ...MAPPED] : [Euclidean, Cosine, NegativeDot];
      for (const metric of metrics) {
        const prepared = prepare(rows, metric);
        expectExact(someRows(queries, 0, 2), rows, metric, prepared);
        expectExact(someRows(queries, 2, 3), rows, metric, prepared);
      }
    }
  });

  test.each([Int8Array, Uint8Array, Uint8ClampedArray])('bytes are searched as they are: $name', (Type) => {
    for (const element of [(random) => 128 * random + 64, (random) => 125 + 2 * random]) {
      const rows = points(Type, COUNT, WIDTH, 1, element);
      for (const metric of [...PLAIN, Correlation]) {
        expectExact(someRows(rows, 5, 7), rows, metric);
        expectExact(points(Float32Array, 1, WIDTH, 2, element), rows, metric, rowsOf(rows));
        expectExact(points(Float64Array, 2, WIDTH, 3, element), rows, metric, rows);
      }
      expect(viewOf(prepare(rows)).data.BYTES_PER_ELEMENT).toBe(1);
    }
  });

  test('products of wide bytes do not overflow', () => {
    const rows = points(Uint8Array, 512, 1500, 1, (random) => 254.5 + random);
    for (const metric of [Euclidean, NegativeDot]) expectExact(someRows(rows, 0, 2), rows, metric);
  });

  test('many queries code unprepared rows, also where a stretch defeats the codes', () => {
    const rows = points(Float64Array, 1200, 64, 1, (random, row, column) => (row < 190 ? column / 64 : random));
    expectExact(someRows(rows, 186, 286), rows, Euclidean, rows);
  });
});

test('a form of one’s own is searched by codes, and few rows are measured', () => {
  let measured = 0;
  const metric = defineDistance({
    name: 'Doubled',
    form: defineForm({
      term: 'squares',
      outcome: 'root',
      finish: ({ sum }) => 2 * sum + 0 * measured++,
      inverse: (value) => value / 2,
    }),
    measure: (x, y) => 2 * distance(x, y),
  });
  const rows = points(Float32Array, 5000, 64, 1);
  const prepared = prepare(rows, metric);
  nearest(someRows(rows, 0, 1), prepared, { k: 5 });
  expect(measured).toBeGreaterThanOrEqual(5);
  expect(measured).toBeLessThan(40);
  expectExact(someRows(rows, 0, 2), tensor(rows.data, rows.shape), metric, prepared);
});
