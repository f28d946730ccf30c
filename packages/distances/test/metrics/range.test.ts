// Every metric on every path, at extreme scales and across block edges, against exact arithmetic.
import { accumulator, distance, norm, sparse, tensor } from '@normkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { cdist, Mahalanobis } from '../../dist/index.js';
import { exactRuns, OF_ANY, OF_REALS, OF_WEIGHTS, rootOfForm } from './exact/definitions.js';
import { COUNTS, runsOf, spelt } from './exact/runs.js';
import { metricNamed, readyMade } from './support.js';

const KINDS = [
  ['real', Float64Array, { ...OF_ANY, ...OF_REALS }],
  ['real', Float32Array, { ...OF_ANY, ...OF_REALS }],
  ['weights', Float64Array, OF_WEIGHTS],
  ['weights', Float32Array, OF_WEIGHTS],
  ['complex', Float64Array, OF_ANY],
];

/** The bounds of docs/accuracy.md. */
function toleranceFor(title, Type) {
  if (Type === Float32Array) return title === 'Minkowski 0.5' ? 2e-6 : 1e-6;
  return { 'Minkowski 0.5': 2e-14, 'Minkowski 1.5': 1e-14, Cosine: 1e-14, Correlation: 1e-14 }[title] ?? 2e-15;
}

function isWithin(actual, expected, tolerance) {
  const { value, size } = typeof expected === 'number' ? { value: expected, size: expected } : expected;
  if (actual === value || Object.is(actual, value)) return true;
  // Terms beyond the range that cancel promise nothing, and nor does a result that is subnormal.
  if (Math.abs(size) === Infinity && Number.isFinite(value)) return !Number.isNaN(actual);
  if (Math.abs(value) < 2 ** -1022 && Math.abs(actual) < 2 ** -1022) return true;
  return Number.isFinite(value) && Math.abs(actual - value) <= tolerance * Math.abs(size);
}

/** Rows of real or complex numbers as one tensor, which may lie column by column. */
function matrixOf(rows, Type, byColumns = false) {
  const shape = [rows.length, rows[0].length];
  const complex = typeof rows[0][0] === 'object';
  const strides = byColumns ? [1, shape[0]] : [shape[1], 1];
  const data = new Type(shape[0] * shape[1] * (complex ? 2 : 1));
  for (const [i, row] of rows.entries()) {
    for (let j = 0, at = i * strides[0]; j < row.length; j++, at += strides[1]) {
      if (complex) ({ re: data[2 * at], im: data[2 * at + 1] } = row[j]);
      else data[at] = row[j];
    }
  }
  return tensor(data, shape, { strides, complex });
}

function sparseRow(values) {
  const indices = [...values.keys()].filter((i) => values[i] !== 0);
  const data = Float64Array.from(indices, (i) => values[i]);
  return sparse([1, values.length], { format: 'csr', indptr: [0, indices.length], indices, data });
}

function accumulated(metric, x, y) {
  const cut = x.length >> 1;
  const saved = JSON.stringify(accumulator(metric).add(x.slice(cut), y.slice(cut)));
  return accumulator(metric).add(x.slice(0, cut), y.slice(0, cut)).merge(JSON.parse(saved)).value();
}

/** For each path, what gives d(x, y), d(y, x) and d(x, x) under a metric. */
function pathsFor(x, y, Type) {
  const isReal = typeof x[0] === 'number';
  const single =
    (a, b, measure = distance) =>
    (metric) =>
      [
        [a, b],
        [b, a],
        [a, a],
      ].map((pair) => measure(...pair, metric));
  const along = (byColumns) => {
    const [a, b] = [
      [x, y, x],
      [y, x, x],
    ].map((rows) => matrixOf(rows, Type, byColumns));
    return (metric) => [...distance(a, b, metric, { axis: 1 }).data];
  };
  // Enough rows for the tiles to take the batch, where they are short.
  const count = x.length < 200 && isReal ? 12 : 2;
  const points = matrixOf(
    Array.from({ length: count }, (_, i) => (i % 2 ? y : x)),
    Type,
  );
  const [first, second] = isReal ? [Type.from(x), Type.from(y)] : [x, y];
  const inParts = single(first, second, (a, b, metric) => accumulated(metric, a, b));
  return Object.entries({
    single: single(first, second),
    accumulator: (metric) => metric.reduction && inParts(metric),
    rows: along(false),
    cdist(metric) {
      const { data } = cdist(points, points, metric);
      return [data[1], data[count], data[0]];
    },
    ...(isReal && { columns: along(true), arrays: single(x, y), sparse: single(sparseRow(x), sparseRow(y)) }),
  });
}

/** The names of the laws that three results break, and `value` if the first is off. */
function faultsOf({ laws }, [there, back, toSelf], expected, tolerance) {
  const faults = {
    value: !isWithin(there, expected, tolerance),
    symmetric: laws.symmetric && !Object.is(there, back),
    zeroToSelf: laws.zeroToSelf && Math.abs(toSelf) > 0,
    nonNegative: laws.nonNegative && there < 0,
  };
  return Object.keys(faults).filter((name) => faults[name]);
}

function metricFor(title, runs) {
  const [name, power] = title.split(' ');
  return metricNamed(name, power ? Number(power) : spelt(runs, 'parameter'));
}

test('every ready-made metric of numbers has a definition here', () => {
  const defined = KINDS.flatMap(([, , definitions]) => Object.keys(definitions));
  expect(readyMade.map(({ name }) => name).filter((name) => !defined.includes(name))).toEqual(['BitHamming']);
});

describe.each(KINDS)('%s in a %o', (kind, Type, definitions) => {
  describe.each([
    ['short', 20],
    // Complex elements are read one at a time, which is slow.
    ['long', kind === 'complex' ? 1 : 4],
  ])('%s vectors', (length, numRuns) => {
    const cases = fc.sample(runsOf(kind, Type, COUNTS[length]), numRuns).map((runs) => {
      const exact = exactRuns(runs);
      const metrics = Object.entries(definitions).map(([title, define]) => [
        title,
        metricFor(title, runs),
        define(exact),
      ]);
      return { runs, metrics, paths: pathsFor(spelt(runs, 'x'), spelt(runs, 'y'), Type) };
    });

    onEachBackend(() => {
      test('agree with exact arithmetic, and keep their laws to the bit', () => {
        const failures = {};
        for (const { runs, metrics, paths } of cases) {
          for (const [title, metric, expected] of metrics) {
            for (const [path, measure] of paths) {
              const results = measure(metric);
              for (const fault of results ? faultsOf(metric, results, expected, toleranceFor(title, Type)) : []) {
                failures[`${title}, ${path}: ${fault}`] ??= JSON.stringify({
                  results: String(results),
                  expected,
                  runs,
                });
              }
            }
          }
        }
        expect(failures).toEqual({});
      });
    });
  });
});

describe.each(['real', 'complex'])('Mahalanobis of %s vectors', (kind) => {
  // Bᵀ·B for a B of small integers is exact, and often singular. Each coordinate then gets a unit of its own.
  const factors = fc.array(fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 8, maxLength: 8 }), {
    minLength: 1,
    maxLength: 9,
  });
  const units = fc.array(fc.constantFrom(1, 1, 1, 1, 2 ** -500, 2 ** 500), { minLength: 8, maxLength: 8 });
  const cases = fc.sample(fc.tuple(runsOf(kind, Float64Array, [1, 2]), factors, units), 60).map(([runs, B, unit]) => {
    const x = spelt(runs, 'x');
    const matrix = x.map((_, i) =>
      x.map((_, j) => B.reduce((sum, row) => sum + row[i] * row[j], 0) * unit[i] * unit[j]),
    );
    return { x, matrix, expected: rootOfForm(matrix, x) };
  });

  onEachBackend(() => {
    test('agrees with exact arithmetic, and keeps its laws to the bit', () => {
      for (const { x, matrix, expected } of cases) {
        const metric = Mahalanobis(matrix);
        const origin = x.map(() => (kind === 'real' ? 0 : { re: 0, im: 0 }));
        expect(isWithin(norm(x, metric), expected, 2e-15), JSON.stringify({ x, matrix, expected })).toBe(true);
        for (const [path, measure] of pathsFor(x, origin, Float64Array)) {
          const results = measure(metric);
          const faults = results ? faultsOf(metric, results, expected, 2e-15) : [];
          expect(faults, JSON.stringify({ path, results, x, matrix, expected })).toEqual([]);
        }
      }
    });
  });
});
