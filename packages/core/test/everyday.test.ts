import {
  accumulator,
  apply,
  convertLike,
  defineDistance,
  distance,
  Euclidean,
  KNorm,
  norm,
  normalize,
  normalized,
  Sum,
  Sup,
  sparse,
  tensor,
  toNested,
} from '@normkit/core';
import { describe, expect, it } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { LAYOUTS, range } from './support.js';

describe('a tensor', () => {
  const x = tensor(Float64Array.from(range(12)), [2, 3, 2]);

  it('walks its first axis', () => {
    expect(Array.from(norm(x, Sum, { axis: [1, 2] }))).toEqual([15, 51]);
    expect([...norm(x, Sum, { axis: 2 })]).toEqual([Float64Array.of(1, 5, 9), Float64Array.of(13, 17, 21)]);
    expect([...x].map((matrix) => [...matrix].map((row) => [...row]))).toEqual(toNested(x));
    for (const small of [tensor([3, 4], [1, 2]), [Float32Array.of(3, 4)]]) {
      expect([...norm(small, Sum, { axis: 0 }), ...distance(small, [0, 0], Sum, { axis: 1 })]).toEqual([3, 4, 7]);
    }
    expect([...normalized(tensor([3, 4], [2]))]).toEqual([0.6, 0.8]);
    expect([...tensor([1, 2, 3, 4], [2, 2], { strides: [1, 2] })]).toEqual([
      [1, 3],
      [2, 4],
    ]);
    expect([...tensor([1, 2, 3, 4], [2], { complex: true, strides: [-1], offset: 1 })]).toEqual([
      { re: 3, im: 4 },
      { re: 1, im: 2 },
    ]);
  });

  it('stays plain data', () => {
    expect(structuredClone(x)).toStrictEqual({ ...x });
    expect(norm(structuredClone(x), Sum)).toBe(66);
  });
});

it('a list of iterable vectors is a matrix', () => {
  const vector = (...values: number[]) => ({ [Symbol.iterator]: () => values.values() });
  const list = [vector(3, 4, 0), vector(0, 5, 12)];
  expect(norm(list, Euclidean, { axis: 1 })).toEqual([5, 13]);
  expect(distance(list, vector(0, 4, 0), Sum, { axis: -1 })).toEqual([3, 13]);
  expect(
    distance(
      [
        [3, 4, 1],
        [0, 5, 10],
      ],
      list,
      Sum,
      { axis: 1 },
    ),
  ).toEqual([1, 2]);
  expect(normalized([[3, 4].values(), [0, 2]], Euclidean, { axis: 1 })).toEqual([
    [0.6, 0.8],
    [0, 1],
  ]);
  const tensors = [tensor([4, 3], [2], { strides: [-1], offset: 1 }), tensor([5, 12], [1, 2])];
  expect(norm(tensors, Euclidean, { axis: 1 })).toEqual([5, 13]);
  expectCode(() => normalize(list), 'NOT_WRITABLE');
  expectCode(() => norm([vector(1, 2), vector(1)]), 'RAGGED', '[1]');
});

it('a long iterable is read whole', () => {
  const length = 2 ** 20 + 3;
  const { data } = convertLike(tensor([], [0]), new Uint8Array(length).keys());
  expect([data.length, data[2 ** 20 - 1], data[length - 1]]).toEqual([length, 2 ** 20 - 1, length - 1]);
  expect(toNested([...range(length), true].values()).slice(-2)).toEqual([length - 1, true]);
});

it('KNorm keeps over a million magnitudes', () => {
  const [length, k] = [2_400_000, 2_200_000];
  const x = new Float64Array(length).map((_, i) => 1 + ((i * 7) % length));
  expect(norm(x, KNorm(k))).toBe((k * (2 * length - k + 1)) / 2);
});

describe('a function of two arrays', () => {
  function weightedGap(a, b) {
    let total = 0;
    for (let i = 0; i < a.length; i++) total += (i + 1) * Math.abs(a[i] - b[i]);
    return total;
  }

  it('is a distance as measureFloats', () => {
    const Gap = defineDistance({ name: 'Gap', measureFloats: weightedGap });
    for (const lay of Object.values(LAYOUTS)) {
      expect(
        distance(
          lay([
            [1, 2],
            [0, 4],
          ]),
          [
            [0, 0],
            [0, 0],
          ],
          Gap,
        ),
      ).toBe(21);
      expect(
        toNested(
          distance(
            lay([
              [1, 2],
              [0, 4],
            ]),
            [0, 0],
            Gap,
            { axis: 0 },
          ),
        ),
      ).toEqual([1, 10]);
    }
    expect([distance([], [], Gap), distance([2n, true], [0, 0].values(), Gap)]).toEqual([0, 4]);
    expectCode(() => distance([1], [2], defineDistance({ name: 'Text', measureFloats: () => '1' })), 'BAD_DEFINITION');
  });

  it('is told so as measure', () => {
    const byMethods = [(a) => Math.max(...a), (a) => a.reduce((sum, x) => sum + x), (a) => a.map(Math.abs)[0]];
    for (const measure of [weightedGap, (a, b) => a[0] - b[0], (a) => Array.from(a).length, ...byMethods]) {
      expectCode(
        () => distance([1, 2], [3, 4], defineDistance({ name: 'Gap', measure })),
        'BAD_DEFINITION',
        'measureFloats',
      );
    }
  });
});

it('a detached array is refused', () => {
  const gone = Float32Array.of(3, 4);
  structuredClone(gone, { transfer: [gone.buffer] });
  const calls = [
    () => norm(gone),
    () => norm([gone, gone], Sup, { axis: 1 }),
    () => norm([Float32Array.of(1), gone]),
    () => norm([new Float32Array(0), gone]),
    () => distance(gone, gone),
    () => distance([], gone, Sum),
    () => normalize(gone),
    () => toNested(gone),
    () => apply(gone, Math.abs),
    () => tensor(gone, [0]),
    () => accumulator().add(gone),
    () => sparse([0, 0], { format: 'csr', indptr: [0], indices: [], data: gone }),
  ];
  for (const call of calls) expectCode(call, 'BAD_VIEW', 'detached');
  expect(norm(new Float32Array(0))).toBe(0);
});

it.each([
  [Sum, { sum: -5 }],
  [Euclidean, { scale: 0 }],
  [Euclidean, { scale: { $number: 'NaN' } }],
  [Euclidean, { error: -100 }],
  [Sup, { scale: 2 }],
  [KNorm(2), { heap: ['7', true] }],
  [KNorm(2), { heap: [-1] }],
  [KNorm(2), { heap: [1, 2, 3] }],
  [KNorm(2), { heap: range(20_000).reduce((inner) => [inner], []) }],
])('a damaged state is refused, case %#', (descriptor, damage) => {
  const total = accumulator(descriptor).add([3, 4]);
  const saved = total.toJSON();
  expectCode(() => total.merge({ ...saved, state: { ...saved.state, ...damage } }), 'BAD_STATE');
  expect(total.toJSON()).toEqual(saved);
});
