// If the true result is a normal double, it is what comes out: under every way of composing norms, at every scale.
import {
  accumulator,
  distance,
  Euclidean,
  KNorm,
  KyFan,
  MaxColumnSum,
  MaxRowSum,
  Mixed,
  Nuclear,
  norm,
  normalized,
  PNorm,
  Schatten,
  Spectral,
  Sum,
  Sup,
  tensor,
  toNested,
  Weighted,
} from '@normkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose } from '../../../tests/support/expect.js';
import {
  abs,
  compare,
  minus,
  over,
  plus,
  real,
  root,
  times,
  toNumber,
  toPower,
  total,
} from '../../../tests/support/real.js';
import { LAYOUTS, range } from './support.js';

/** A magnitude, and how often it occurs. Repeats make long inputs with a cheap reference. */
type Run = { size: unknown; count: number };

const pNorm = (top: number, bottom: number) => (runs: Run[]) =>
  toPower(total(runs.map(({ size, count }) => times(toPower(size, top, bottom), real(count)))), bottom, top);

const largest = (k: number) => (runs: Run[]) => {
  let left = k;
  const take = ({ size, count }: Run) => {
    const taken = Math.min(left, count);
    left -= taken;
    return times(size, real(taken));
  };
  return total(runs.toSorted((a, b) => compare(b.size, a.size)).map(take));
};

const leaves = fc.constantFrom(
  { norm: Euclidean, exact: pNorm(2, 1), p: 2 },
  { norm: Sum, exact: pNorm(1, 1), p: 1 },
  { norm: Sup, exact: largest(1), p: 1 },
  ...[
    [3, 1],
    [20, 1],
    [3, 2],
    [3, 4],
    [1, 8],
    [1, 64],
  ].map(([top, bottom]) => ({
    norm: PNorm(top / bottom),
    exact: pNorm(top, bottom),
    p: top / bottom,
  })),
  ...[2, 9000].map((k) => ({ norm: KNorm(k), exact: largest(k), p: 1 })),
);

const listOf = <T>(length: number, item: fc.Arbitrary<T>) => fc.array(item, { minLength: length, maxLength: length });
const repeated = <T>(list: T[], counts: number[]) => list.flatMap((item, i) => Array(counts[i]).fill(item) as T[]);

/** Numbers near one scale, which is often at an end of the range, with a few from anywhere. */
function numbers(length: number) {
  const anywhere = fc.integer({ min: -1074, max: 1023 });
  const scales = fc.oneof(anywhere, fc.constantFrom(-1074, -1040, -1030, -565, -520, 0, 512, 1020, 1023));
  return scales.chain((scale) => {
    const exponents = fc.oneof({ arbitrary: fc.integer({ min: scale - 3, max: scale }), weight: 5 }, anywhere);
    const digits = fc.integer({ min: -1999, max: 1999 }).map((whole) => (Math.abs(whole) < 100 ? 0 : whole / 1000));
    return listOf(
      length,
      fc.tuple(digits, exponents).map(([digit, exponent]) => digit * 2 ** exponent),
    );
  });
}

/** `inner` under up to two layers of weights. `spread` gives weights the shape that is measured. */
function weighted(inner, length: number, spread: (weights: number[]) => unknown) {
  return fc.tuple(inner, fc.array(numbers(length), { maxLength: 2 })).map(([start, layers]) =>
    layers.reduce(
      ({ norm: descriptor, exact, p }, weights) => ({
        norm: Weighted(descriptor, spread(weights)),
        exact: (runs: Run[]) =>
          exact(runs.map(({ size, count }, i) => ({ size: times(size, abs(real(weights[i]))), count }))),
        p,
      }),
      start,
    ),
  );
}

const WIDTH = 2;
const rowsOf = <T>(list: T[]) => range(list.length / WIDTH).map((i) => list.slice(i * WIDTH, (i + 1) * WIDTH));
const columnsOf = <T>(list: T[]) => range(WIDTH).map((j) => list.filter((_, i) => i % WIDTH === j));
const once = (size): Run => ({ size, count: 1 });

function normsOf(counts: number[]) {
  const ofColumn = weighted(leaves, counts.length, (weights) => repeated(weights, counts));
  const mixed = fc
    .tuple(
      ofColumn,
      weighted(leaves, WIDTH, (weights) => weights),
    )
    .map(([inner, outer]) => ({
      norm: Mixed(inner.norm, outer.norm),
      exact: (runs: Run[]) => outer.exact(columnsOf(runs).map(inner.exact).map(once)),
      p: Math.min(inner.p, outer.p),
    }));
  const largestSum = (lines: Run[][]) => largest(1)(lines.map(pNorm(1, 1)).map(once));
  const induced = fc.constantFrom(
    { norm: MaxColumnSum, exact: (runs: Run[]) => largestSum(columnsOf(runs)), p: 1 },
    { norm: MaxRowSum, exact: (runs: Run[]) => largestSum(rowsOf(runs.map(({ size }) => once(size)))), p: 1 },
  );
  const spread = (weights: number[]) => repeated(rowsOf(weights), counts);
  return { ofColumn, ofMatrix: weighted(fc.oneof(leaves, mixed, mixed, induced), WIDTH * counts.length, spread) };
}

/** A matrix of a few distinct rows, real, complex or a difference, which may straddle the edge of a block. */
const cases = fc
  .array(fc.oneof({ arbitrary: fc.constant(1), weight: 12 }, fc.constantFrom(60, 4095, 8192)), {
    minLength: 1,
    maxLength: 3,
  })
  .chain((counts) =>
    fc.record({
      counts: fc.constant(counts),
      both: numbers(2 * WIDTH * counts.length),
      kind: fc.constantFrom('real', 'complex', 'interleaved', 'difference'),
      layout: fc.constantFrom(...Object.keys(LAYOUTS)),
      ...normsOf(counts),
    }),
  )
  .map(({ counts, both, kind, layout, ofColumn, ofMatrix }) => {
    const [first, second] = columnsOf(both);
    const expand = <T>(list: T[]) => repeated(rowsOf(list), counts);
    const sizes = first.map((value, i) => {
      const [x, y] = [real(value), real(kind === 'real' ? 0 : second[i])];
      return kind === 'difference' ? abs(minus(x, y)) : root(plus(times(x, x), times(y, y)), 2);
    });
    const complex = expand(first.map((re, i) => ({ re, im: second[i] })));
    const interleaved = () => Float64Array.from(complex.flat().flatMap(({ re, im }) => [re, im]));
    const x =
      kind === 'interleaved'
        ? tensor(interleaved(), [complex.length, WIDTH], { complex: true })
        : LAYOUTS[kind === 'complex' ? 'nested' : layout](kind === 'complex' ? complex : expand(first));
    const y = kind === 'difference' ? expand(second) : undefined;
    const runs = sizes.map((size, i) => ({ size, count: counts[Math.floor(i / WIDTH)] }));
    const measure = (descriptor, options?) => (y ? distance(x, y, descriptor, options) : norm(x, descriptor, options));
    return { x, y, lead: first[0], runs, measure, ofColumn, ofMatrix };
  });

function expectRight(actual: number, exact, p: number): void {
  const expected = toNumber(exact);
  if (Math.abs(expected) < 2.3e-308) expect(Math.abs(actual)).toBeLessThan(2.4e-308);
  else if (Math.abs(expected) > 1.79e308) expect(Math.abs(actual)).toBeGreaterThan(1.78e308);
  else expectClose(actual, expected, 1e-14 / Math.min(p, 1));
}

const numRuns = 60;

onEachBackend(() => {
  test('every composition is right whole, along an axis and normalised', () => {
    fc.assert(
      fc.property(cases, ({ x, y, lead, runs, measure, ofColumn, ofMatrix }) => {
        const exact = ofMatrix.exact(runs);
        expectRight(measure(ofMatrix.norm), exact, ofMatrix.p);
        const columns = toNested(measure(ofColumn.norm, { axis: 0 }));
        for (const [j, column] of columnsOf(runs).entries())
          expectRight(columns[j], ofColumn.exact(column), ofColumn.p);
        // A norm below this has no finite quotient but zero.
        if (y || compare(exact, [1n, -2098]) < 0) return;
        const [[quotient]] = toNested(normalized(x, ofMatrix.norm));
        expectRight(quotient.re ?? quotient, over(real(lead), exact), ofMatrix.p);
      }),
      { numRuns, endOnFailure: true },
    );
  });

  test('every reduction is right in parts, through JSON, and as a stream', () => {
    fc.assert(
      fc.property(cases, leaves, ({ x, y, runs }, { norm: descriptor, exact, p }) => {
        const [own, other] = [toNested(x).flat(), y?.flat()];
        const part = (start: number, end?: number) =>
          accumulator(descriptor).add(own.slice(start, end), other?.slice(start, end));
        expectRight(
          part(1)
            .merge(JSON.parse(JSON.stringify(part(0, 1))))
            .value(),
          exact(runs),
          p,
        );
        expectRight(other ? distance(own.values(), other, descriptor) : norm(own.values(), descriptor), exact(runs), p);
      }),
      { numRuns: numRuns / 2, endOnFailure: true },
    );
  });

  test('so are the singular-value norms of a weighted diagonal', () => {
    const diagonal = (list: number[]) => list.map((value, i) => list.map((_, j) => (i === j ? value : 0)));
    const singular = fc.constantFrom(
      { norm: Spectral, exact: largest(1), p: 0.1 },
      { norm: Nuclear, exact: pNorm(1, 1), p: 0.1 },
      { norm: KyFan(2), exact: largest(2), p: 0.1 },
      { norm: Schatten(3), exact: pNorm(3, 1), p: 0.1 },
      { norm: Schatten(0.5), exact: pNorm(1, 2), p: 0.1 },
    );
    fc.assert(
      fc.property(numbers(3), weighted(singular, 3, diagonal), (values, { norm: descriptor, exact, p }) => {
        expectRight(norm(diagonal(values), descriptor), exact(values.map((value) => once(abs(real(value))))), p);
      }),
      { numRuns, endOnFailure: true },
    );
  });
});

test('products may leave the range on the way', () => {
  expectClose(norm([1e300], Weighted(Weighted(Sum, 1e-100), 1e100)), 1e300);
  expectClose(norm(Array(10_000).fill(1e-170), Weighted(PNorm(0.1), 1e-170)), 1e-300, 1e-13);
});

test('subnormal magnitudes of complex numbers add up', () => {
  const x = Array(100_000).fill({ re: 1e-312, im: 1e-312 });
  for (const descriptor of [Sum, KNorm(1e5), Mixed(Sum, Sum)])
    expectClose(norm(x, descriptor), 1.4142135623709248e-307);
  expectClose(norm([x], Mixed(Euclidean, Sum)), 1.4142135623709248e-307);
});
