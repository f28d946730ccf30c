import {
  accumulator,
  CorrectlyRounded,
  distance,
  Euclidean,
  Frobenius,
  norm,
  normalized,
  PNorm,
  registerElement,
  Sum,
  Sup,
  toNested,
} from '@normkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectCode } from '../../../tests/support/expect.js';
import { abs, compare, minus, plus, real, times, total } from '../../../tests/support/real.js';
import { Cosine, cdist, NegativeDot, nearest, SquaredEuclidean } from '../../distances/dist/index.js';
import { doubles, LAYOUTS, randomNumbers } from './support.js';

const square = (x) => times(x, x);
const [Length, Total, Squares, Dot] = [Euclidean, Sum, SquaredEuclidean, NegativeDot].map((each) =>
  CorrectlyRounded(each),
);
const MEASURES = [
  { descriptor: Length, term: (x, y) => square(minus(x, y)), undo: square },
  { descriptor: Total, term: (x, y) => abs(minus(x, y)) },
  { descriptor: Squares, term: (x, y) => square(minus(x, y)) },
  { descriptor: Dot, term: (x, y) => times(x, minus(real(0), y)) },
];

/** Expects the exact sum to lie between the midpoints on either side of `result`, and on one only if that is even. */
function expectNearest(result: number, { term, undo = (x) => x }, x: ArrayLike<number>, y: ArrayLike<number>) {
  const exact = total(Array.from(x, (value, i) => term(real(value), real(y[i]))));
  const [bits] = new BigInt64Array(Float64Array.of(Math.abs(result)).buffer);
  const at = (step: bigint) => {
    const [value] = new Float64Array(BigInt64Array.of(bits + step).buffer);
    return value === Infinity ? [1n, 1024] : real(value);
  };
  const side = (step: bigint) => compare(abs(exact), undo(times(plus(at(0n), at(step)), real(0.5))));
  const slack = bits % 2n === 0n ? 0 : 1;
  if (result !== 0) expect([Math.sign(result), side(-1n) >= slack]).toEqual([compare(exact, real(0)), true]);
  if (Math.abs(result) !== Infinity) expect(side(1n)).toBeLessThanOrEqual(-slack);
}

const pairs = fc
  .constantFrom(31, 40, 520, 1023)
  .chain((span) => fc.array(fc.tuple(doubles(span), doubles(span)), { maxLength: 70, size: 'max' }));

onEachBackend(() => {
  test('the result is the nearest double, at every scale', () => {
    fc.assert(
      fc.property(pairs, fc.constantFrom(1, 1 / 3, 2 ** -560, 2 ** -1060), (list, scale) => {
        const [x, y] = [0, 1].map((side) => list.map((pair) => pair[side] * scale));
        for (const each of MEASURES) expectNearest(distance(x, y, each.descriptor), each, x, y);
        for (const each of MEASURES.slice(0, 2))
          expectNearest(
            norm(x, each.descriptor),
            each,
            x,
            x.map(() => 0),
          );
      }),
      { numRuns: 60 },
    );
  });

  test.each([Float64Array, Float32Array])('and across blocks, in %o', (Type) => {
    const [x, y] = [1, 2].map((seed) => Type.from(randomNumbers(9001, seed), (value) => value / 3));
    for (const each of MEASURES) {
      const result = distance(x, y, each.descriptor);
      expectNearest(result, each, x, y);
      expect(accumulator(each.descriptor).add(x, y).value()).toBe(result);
    }
  });

  test('and where the size of the elements changes along the way', () => {
    for (const growth of [-1, -0.01, 0.01, 1]) {
      const [x, y] = [1, 2].map((seed) => randomNumbers(4500, seed).map((value, i) => value * 1.05 ** (growth * i)));
      for (const each of MEASURES) expectNearest(distance(x, y, each.descriptor), each, x, y);
    }
  });

  test.each([0, 40, 5000])('on and next to a rounding boundary, among %i zeros', (zeros) => {
    const padded = (...values: number[]) => Float64Array.from([values[0], ...Array(zeros).fill(0), ...values.slice(1)]);
    const [half, next] = [2 ** -53, 1 + 2 ** -52];
    // (1 + 2^-53)² is 1 + 2^-52 + 2^-106.
    expect(norm(padded(1, 2 ** -26, half), Length)).toBe(1);
    expect(norm(padded(1, half), Total)).toBe(1);
    expect(norm(padded(next, half), Total)).toBe(1 + 2 ** -51);
    expect(distance(padded(1, 2 ** -27, 2 ** -27), padded(0, 0, 0), Squares)).toBe(1);
    for (const nudge of [2 ** -60, 2 ** -70, 2 ** -110, 2 ** -500, 5e-324]) {
      expect(norm(padded(1, 2 ** -26, half, nudge), Length)).toBe(next);
      expect(norm(padded(1, half, nudge), Total)).toBe(next);
      expect(distance(padded(1, 2 ** -27, 2 ** -27), padded(-nudge, 0, 0), Squares)).toBe(next);
      // A difference that a double cannot hold takes these just below the boundary.
      expect(distance(padded(next, half), padded(nudge, 0), Total)).toBe(next);
      expect(distance(padded(next, half, nudge), padded(1, 1, -nudge), Dot)).toBe(-next);
      expect(distance(padded(1, half, nudge), padded(1, 1, nudge), Dot)).toBe(-next);
    }
    expect(distance(padded(2 ** -537, 0), padded(-(2 ** -538), 0), Dot)).toBe(0);
    expect(distance(padded(2 ** -537, 5e-324), padded(-(2 ** -538), -5e-324), Dot)).toBe(5e-324);
    expect(norm(padded(Number.MAX_VALUE, 2 ** 970), Total)).toBe(Infinity);
    expect(distance(padded(Number.MAX_VALUE, 2 ** 970), padded(0, 5e-324), Total)).toBe(Number.MAX_VALUE);
  });

  test.each([3, 70])('it is the same in every layout, order, split and batch, at width %i', (width) => {
    const rows = (seed: number) =>
      Array.from({ length: width }, (_, i) => [...randomNumbers(width, seed + i).map((v) => (v > 0.5 ? 0 : v / 3))]);
    const [a, b] = [rows(1), rows(100)];
    const transposed = (matrix: number[][]) => matrix.map((_, j) => matrix.map((row) => row[j]));
    for (const { descriptor } of MEASURES) {
      const whole = distance(a.flat().reverse(), b.flat().reverse(), descriptor);
      const byRow = a.map((row, i) => distance(row, b[i], descriptor));
      for (const lay of Object.values(LAYOUTS)) {
        expect(distance(lay(a), lay(b), descriptor)).toBe(whole);
        expect(toNested(distance(lay(a), lay(b), descriptor, { axis: 1 }))).toEqual(byRow);
        expect(toNested(distance(lay(transposed(a)), lay(transposed(b)), descriptor, { axis: 0 }))).toEqual(byRow);
      }
      expect(distance(a.flat().values(), b.flat(), descriptor)).toBe(whole);
      const shards = a.map((row, i) => JSON.parse(JSON.stringify(accumulator(descriptor).add(row, b[i]))));
      expect(shards.reduce((total, shard) => total.merge(shard), accumulator(descriptor)).value()).toBe(whole);
      const fromFirst = b.map((row) => distance(a[0], row, descriptor));
      expect(toNested(cdist(a, b, descriptor))[0]).toEqual(fromFirst);
      expect(nearest(a, b, { k: 1, metric: descriptor }).distances.data[0]).toBe(Math.min(...fromFirst));
    }
  });
});

test('big integers, fractions and complex numbers are not rounded first', () => {
  expect(norm([2n ** 53n + 1n, 1n], Total)).toBe(2 ** 53 + 2);
  expect(norm([2n ** 53n + 1n, 1n].values(), Total)).toBe(2 ** 53 + 2);
  expect(distance([2n ** 60n + 1n, 2n ** 60n], [1, -1], Dot)).toBe(-1);
  expect(distance([10n ** 400n + 3n, 4], [10n ** 400n, false], Length)).toBe(5);
  registerElement({
    name: 'third',
    is: (value) => 'thirds' in value,
    value: ({ thirds }) => thirds / 3,
    ratio: ({ thirds }) => [BigInt(-thirds), -3n],
  });
  expect(
    accumulator(Total)
      .add([{ thirds: 1 }, 2 ** -52])
      .add([{ thirds: 2 }, 2 ** -53])
      .value(),
  ).toBe(1 + 2 ** -51);
  expect(norm([{ re: 1, im: 2 ** -26 }, 2 ** -53], Length)).toBe(1);
  expect(norm([{ re: 1, im: 5e-324 }, 2 ** -53], Total)).toBe(1 + 2 ** -52);
  // 3√2, by mpmath.
  expect(norm(Array(3).fill({ re: 1, im: -1 }), Total)).toBe(4.242640687119285);
  expectCode(() => distance([{ re: 1, im: 1 }], [1], Dot), 'BAD_ELEMENT');
});

test('edge cases are those of the descriptor itself', () => {
  expect([norm([], Length), norm(-3, Length), norm([1, NaN, Infinity], Total), norm([1, -Infinity], Length)]).toEqual([
    0,
    3,
    NaN,
    Infinity,
  ]);
  expect([
    distance([Infinity], [Infinity], Squares),
    distance([0], [Infinity], Dot),
    distance([2], [Infinity], Dot),
    distance([0], [1], Dot),
  ]).toEqual([NaN, NaN, -Infinity, 0]);
  expect(normalized([3, 4], CorrectlyRounded(Frobenius))).toEqual([0.6, 0.8]);
  expect([Length.kind, Dot.kind, String(Dot), Dot.laws]).toEqual([
    'norm',
    'distance',
    'CorrectlyRounded(NegativeDot)',
    NegativeDot.laws,
  ]);
  expectCode(() => norm([1, 'x'], Length), 'BAD_ELEMENT', '[1]');
});

test('any other descriptor is refused by name, and so is a damaged state', () => {
  for (const other of [Sup, PNorm(3), Cosine])
    expectCode(() => CorrectlyRounded(other), 'BAD_DESCRIPTOR', String(other));
  const saved = accumulator(Total).add([1]).toJSON();
  for (const damage of [{ top: 'xyz' }, { bottom: '0' }, { negative: true }, { infinite: 3 }]) {
    expectCode(() => accumulator(Total, { ...saved, state: { ...saved.state, ...damage } }), 'BAD_STATE');
  }
});
