import {
  accumulator,
  apply,
  convertLike,
  distance,
  Euclidean,
  norm,
  normalize,
  normalized,
  Sum,
  sparse,
  tensor,
  toNested,
} from '@normkit/core';
import { expect, test } from 'vitest';
import { Cosine, cdist, nearest, prepare } from '../../distances/dist/index.js';

test.runIf('Float16Array' in globalThis)('a Float16Array works where a typed array does', () => {
  const halves = (...values: number[]) => Float16Array.from(values);
  const x = halves(3, 4, 0, 0.5);
  const matrix = tensor(x, [2, 2]);
  expect([norm(halves(3, 4)), norm(halves(65504, 65504), Sum), norm(new Float16Array(10_000).fill(0.5))]).toEqual([
    5, 131008, 50,
  ]);
  expect([distance(x, [3, 4, 0, 0]), distance(x, x, Cosine), accumulator(Sum).add(x).value()]).toEqual([0.5, 0, 7.5]);
  for (const rows of [matrix, [halves(3, 4), halves(0, 0.5)]]) {
    expect([...norm(rows, Euclidean, { axis: 1 })]).toEqual([5, 0.5]);
    expect(toNested(normalized(rows, Euclidean, { axis: 1 }))).toEqual([
      [0.6, 0.8],
      [0, 1],
    ]);
    expect(toNested(cdist(rows, [halves(0, 0)]))).toEqual([[5], [0.5]]);
    expect([...nearest(halves(0, 1), prepare(rows), { k: 2 }).indices]).toEqual([1, 0]);
  }
  expect([...matrix][1]).toEqual(halves(0, 0.5));
  expect(normalize(halves(3, 4))).toEqual(halves(0.6, 0.8));
  expect(normalize([halves(3, 4)], Euclidean, { axis: 1 })).toEqual([halves(0.6, 0.8)]);
  expect(apply(x, (value) => 2 * value)).toEqual(halves(6, 8, 0, 1));
  expect(apply(halves(60_000), (value) => 2 * value)).toEqual(Float64Array.of(120_000));
  expect(convertLike(new Float64Array(0), x)).toEqual(x);
  expect(norm(sparse([1, 9], { format: 'csr', indptr: [0, 2], indices: [8, 1], data: halves(3, 4) }))).toBe(5);
});
