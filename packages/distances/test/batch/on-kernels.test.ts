// Shows that each metric is computed by the kernels, by spoiling what they give.
import { distance, Euclidean, PNorm, Sum, Sup, Weighted } from '@normkit/core';
import * as distances from '@normkit/distances';
import { registerNative } from '@normkit/kernels';
import { expect, test } from 'vitest';
import { metricNamed, metricsFor } from '../metrics/support.js';
import { points, rowsOf } from './support.js';

const { BitHamming, Canberra, cdist, Haversine, nearest } = distances;

let isSpoiled = false;
let calls = 0;

const tiles = (portable) => ({
  ...portable,
  measure(recipe, down, across, out, stride) {
    calls++;
    const doubtful = portable.measure(recipe, down, across, out, stride);
    for (let i = 0; isSpoiled && i < down.scales.length; i++) {
      for (let j = 0; j < across.scales.length; j++) out[i * stride + j] *= 1 + 1e-6 * (1 + (recipe.term === 'sums'));
    }
    return doubtful;
  },
  screen(...parameters) {
    calls++;
    return portable.screen(...parameters);
  },
});

const lines = (portable) => ({
  sum(recipe, x, y, weights, sums) {
    const suits = portable.sum(recipe, x, y, weights, sums);
    if (isSpoiled) sums[2] *= 1 + 1e-6;
    return suits;
  },
});

registerNative({ batch: tiles, terms: tiles, lines });

function spoiled(call) {
  isSpoiled = true;
  const result = call();
  isSpoiled = false;
  return result;
}

const WIDTH = 40;
const weights = Array.from({ length: WIDTH }, (_, i) => 1 + (i % 3));
const METRICS = [
  ...metricsFor(WIDTH),
  ...[Euclidean, PNorm(1.5), Haversine(1)],
  ...[Euclidean, Sum, Sup, PNorm(3)].map((inner) => Weighted(inner, weights)),
].map((metric) => [`${metric}`.slice(0, 30), metric]);

function dataFor(metric, count, seed) {
  if (metric.name === 'Haversine') return points(Float64Array, count, 2, seed);
  // Zeros make sets of these, but would make the divergence infinite.
  const least = +(metric.name === 'KullbackLeibler');
  return points(Float64Array, count, WIDTH, seed, (x) =>
    Math.max(least, Math.round(metric === BitHamming ? 100 * x : 9 * x)),
  );
}

test.each(METRICS)('%s reaches the tiles, in cdist and in a search', (_, metric) => {
  const [a, b] = [dataFor(metric, 20, 1), dataFor(metric, 30, 2)];
  const sound = cdist(a, b, metric).data;
  const moved = spoiled(() => cdist(a, b, metric).data).filter((value, at) => value !== sound[at]);
  expect(moved.length).toBeGreaterThan(0.8 * sound.length);
  calls = 0;
  nearest(a, b, { k: 1, metric });
  expect(calls).toBeGreaterThan(0);
});

test.each([
  'BrayCurtis',
  'Canberra',
  'Dice',
  'Hamming',
  'Hellinger',
  'Jaccard',
  'JensenShannon',
  'KullbackLeibler',
  'Yule',
])('one pair and an axis under %s read its form', (name) => {
  const metric = metricNamed(name);
  const [a, b] = [dataFor(metric, 3, 1), dataFor(metric, 3, 2)];
  const [[x], [y]] = [rowsOf(a), rowsOf(b)];
  expect(spoiled(() => distance(x, y, metric))).not.toBe(distance(x, y, metric));
  expect(spoiled(() => distance(a, b, metric, { axis: 1 })).data[0]).not.toBe(distance(x, y, metric));
});

test('kernels that know only the released terms are given no other', () => {
  registerNative({ batch: () => ({ measure: () => expect.fail('Given a term that it lacks.') }) });
  const rows = [[1], [3], [1], [3]];
  expect(Array.from(cdist(rows, rows, Canberra).data.subarray(0, 2))).toEqual([0, 0.5]);
});
