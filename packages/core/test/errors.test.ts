import {
  Abs,
  defineDistance,
  distance,
  Euclidean,
  KNorm,
  MaxColumnSum,
  Mixed,
  NormkitError,
  norm,
  PNorm,
  Sum,
  tensor,
  Weighted,
} from '@normkit/core';
import { expect, test } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { Viewed } from './support.js';

const cycle = [];
cycle.push(cycle);
const lateCycle = [[1, 2]];
lateCycle.push(lateCycle);
const long = (bad) => new Array(9000).fill(1).with(8500, bad);
const Plain = defineDistance({ name: 'Plain', measure: () => 1 });
const sparse = (rowIndices) =>
  new Viewed({ layout: 'sparse', shape: [3, 1], values: [1, 2], rowIndices, columnStarts: [0, 2] });

test.each([
  [() => norm('12'), 'UNSUPPORTED_VALUE', '"12"'],
  [() => norm(null), 'UNSUPPORTED_VALUE', 'null'],
  [() => norm({ x: 3, y: 4 }), 'UNSUPPORTED_VALUE', 'registerAdapter'],
  [() => norm(new DataView(new ArrayBuffer(8))), 'UNSUPPORTED_VALUE', 'DataView'],
  [() => distance([1, 2]), 'UNSUPPORTED_VALUE', 'undefined'],
  [() => norm([3, '4']), 'BAD_ELEMENT', '[1]', '"4"'],
  [
    () =>
      norm([
        [1, 2],
        [null, 4],
      ]),
    'BAD_ELEMENT',
    '[1, 0]',
    'null',
  ],
  [() => norm(new Array(3)), 'BAD_ELEMENT', '[0]', 'undefined'],
  [() => norm(long('7')), 'BAD_ELEMENT', '[8500]'],
  [() => norm([NaN, 'x']), 'BAD_ELEMENT', '[1]'],
  [() => distance(long(1), long(undefined)), 'BAD_ELEMENT', '[8500]'],
  [
    () =>
      norm(
        [
          [1, 2],
          [3, {}],
        ],
        Sum,
        { axis: 0 },
      ),
    'BAD_ELEMENT',
    '[1, 1]',
  ],
  [() => norm(tensor([1, 'a', 3, 4], [2, 2], { strides: [1, 2] })), 'BAD_ELEMENT', '[1, 0]'],
  [() => norm([{ re: '1', im: 2 }]), 'BAD_ELEMENT', '[0]'],
  [() => norm([[1, 2], [3]]), 'RAGGED', '[1]', 'length 1'],
  [() => norm([[1, 2], 3]), 'RAGGED', '[1]'],
  [() => norm([1, [2]]), 'RAGGED', '[1]'],
  [() => norm(lateCycle), 'RAGGED', 'cycles'],
  [() => norm([1, tensor([1], [1])]), 'RAGGED', 'container'],
  [() => norm([new Viewed({})]), 'RAGGED', 'container'],
  [
    () =>
      distance(
        [1, 2],
        [
          [1, 2],
          [3, 4],
        ],
        Sum,
        { axis: 1 },
      ),
    'SHAPE_MISMATCH',
    'the many first',
  ],
  [() => norm(cycle), 'CYCLE', 'itself'],
  [() => distance([1, 2], [1, 2, 3]), 'SHAPE_MISMATCH', '[2]', '[3]'],
  [() => distance(new Float32Array(99), new Float32Array(98)), 'SHAPE_MISMATCH', '[99]', '[98]'],
  [() => distance([[1, 2]], [[1], [2]]), 'SHAPE_MISMATCH', '[1, 2]', '[2, 1]'],
  [() => distance([1, 2], 0), 'SHAPE_MISMATCH', '[]'],
  [
    () =>
      distance(
        [
          [1, 2],
          [3, 4],
        ],
        [1, 2],
      ),
    'SHAPE_MISMATCH',
    '[2, 2]',
  ],
  [
    () =>
      distance(
        [
          [1, 2, 3],
          [3, 4, 5],
        ],
        [1, 2],
        Sum,
        { axis: 1 },
      ),
    'SHAPE_MISMATCH',
    'reduced axes [3]',
  ],
  [() => norm([1, 2], Weighted(Sum, [1, 2, 3])), 'SHAPE_MISMATCH', '[3]', '[2]'],
  [() => norm([[[1]]], MaxColumnSum), 'BAD_RANK', 'axis'],
  [() => norm([1, 2], Abs), 'BAD_RANK', 'Abs'],
  [() => norm([1], Sum, { axis: 1 }), 'BAD_AXIS', '-1 to 0'],
  [() => norm([1], Sum, { axis: 0.5 }), 'BAD_AXIS', '0.5'],
  [() => norm([1], Sum, { axis: null }), 'BAD_AXIS', 'null'],
  [() => norm([1], Sum, { keepdims: true }), 'BAD_OPTION', "'keepdims'", 'keepDims'],
  [() => distance([1], [2], Euclidean, { keepDims: 1 }), 'BAD_OPTION', 'true or false'],
  [() => norm([1], Euclidean, 0), 'BAD_OPTION', 'object'],
  [() => norm([1], 2), 'BAD_DESCRIPTOR', 'Euclidean'],
  [() => norm([1], PNorm), 'BAD_DESCRIPTOR', 'PNorm(3)'],
  [() => norm([1], { axis: 0 }), 'BAD_DESCRIPTOR', 'before any options'],
  [() => distance([1], [1], null, { axis: 0 }), 'BAD_DESCRIPTOR', 'null'],
  [() => norm([1], Plain), 'BAD_DESCRIPTOR', 'distance()'],
  ...[0, -1, NaN, '2', undefined].map((p) => [() => PNorm(p), 'BAD_PARAMETER', 'p > 0']),
  ...[0, 1.5, Infinity].map((k) => [() => KNorm(k), 'BAD_PARAMETER', 'k ≥ 1']),
  [() => Weighted(Sum, [1, NaN]), 'BAD_PARAMETER', '[1]'],
  [() => Mixed(Abs, Sum), 'BAD_PARAMETER', 'Abs'],
  [() => tensor([1, 2, 3], [2, 2]), 'BAD_VIEW', '[2, 2]', '3 elements'],
  [() => tensor([1, 2], [2], { strides: [-1] }), 'BAD_VIEW', '[-1]'],
  [() => tensor([1, 2, 3], [2], { complex: true }), 'BAD_VIEW', '[2]'],
  [() => tensor([1], [-1]), 'BAD_VIEW', '[-1]'],
  [() => norm(sparse([0, 3])), 'BAD_VIEW', '[3, 0]'],
  [() => norm(sparse([1, 1])), 'BAD_VIEW', 'twice'],
])('%# %s throws %s', (call, code, ...fragments) => {
  expectCode(call, code, ...fragments);
  expect(call).toThrow(NormkitError);
});

test('descriptors are frozen, and keep their own copy of weights', () => {
  const weights = [1, 2];
  const weighted = Weighted(Sum, weights);
  weights[0] = 100;
  expect(norm([1, 1], weighted)).toBe(3);
  expect([Euclidean, PNorm(3), KNorm(2), weighted].every(Object.isFrozen)).toBe(true);
});
