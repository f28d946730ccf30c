import { measureTerms, ROW_STEPS, sumLine, TERM_NAMES } from '@normkit/kernels/internal';
import { expect, test } from 'vitest';
import { expectClose } from '../../../tests/support/expect.js';
import { BASE } from './batch-edges.js';

const { abs, log, min, sqrt } = Math;
const entropy = (x, y) => (x === 0 ? 0 : x * log(x / y));
const gone = (x, y) => Number.isNaN(x + y);

/** Each term by its textbook formula, which is accurate enough on elements that are equal or far apart. */
const FORMULAS = {
  squares: (x, y) => (x - y) ** 2,
  magnitudes: (x, y) => abs(x - y),
  largest: (x, y) => abs(x - y),
  products: (x, y) => x * y,
  cubes: (x, y) => abs(x - y) ** 3,
  powers: (x, y, p) => abs(x - y) ** p,
  sums: (x, y) => abs(x + y),
  smaller: min,
  unequal: (x, y) => +(x !== y),
  unshared: (x, y) => x + y - 2 * x * y,
  ratios: (x, y) => abs(x - y) / (abs(x) + abs(y)) || 0,
  chiSquares: (x, y) => (x - y) ** 2 / (x + y) || 0,
  divergences: (x, y) => entropy(x, y) - x + y,
  mixtures: (x, y) => entropy(x, (x + y) / 2) + entropy(y, (x + y) / 2),
  rootGaps: (x, y) => (sqrt(x) - sqrt(y)) ** 2,
  wrappedSquares: (x, y, half) => min(abs(x - y), 2 * half - abs(x - y)) ** 2,
  presentSquares: (x, y) => (gone(x, y) ? 0 : (x - y) ** 2),
  missing: (x, y) => +gone(x, y),
};

const UNSIGNED = ['chiSquares', 'divergences', 'mixtures', 'rootGaps'];

function rowsFor(term, count, width, seed) {
  return Float64Array.from({ length: count * width }, (_, at) => {
    const level = ((at + seed) * (at + 3 * seed)) % 11;
    if (term === 'presentSquares' || term === 'missing') return level === 4 ? NaN : level / 8;
    return UNSIGNED.includes(term) ? (level + +(term === 'divergences' && seed === 2)) / 16 : (level - 5) / 8;
  });
}

function expectedSum(term, x, y, power, weights) {
  const isPeriodic = term === 'wrappedSquares';
  const terms = Array.from(x, (own, i) =>
    isPeriodic
      ? FORMULAS[term](own, y[i], weights[i])
      : FORMULAS[term](own, y[i], ...(term === 'powers' ? [power] : [])) * (weights?.[i] ?? 1),
  );
  return term === 'largest' ? Math.max(...terms) : terms.reduce((sum, value) => sum + value);
}

/** Declares the tests of every term, in tiles, thin sweeps and single pairs, on the selected backend. */
export function testTerms() {
  test('every term has a formula here', () => {
    expect([...Object.keys(FORMULAS), 'bits'].sort()).toEqual([...TERM_NAMES].sort());
  });

  test.each(Object.keys(FORMULAS))('%s follows its formula at every edge, with and without weights', (term) => {
    for (const [i, width] of [1, 2, 3, 7, 13, 33, 97, 130, 301].entries()) {
      const [height, count, power] = [1 + i, 17 - i, [1.5, 2.7, 5][i % 3]];
      const [x, y] = [rowsFor(term, height, width, 1), rowsFor(term, count, width, 2)];
      const row = (data, at) => data.slice(at * width, (at + 1) * width);
      const factors = Float64Array.from({ length: width }, (_, at) => 0.75 + (at % 3) / 4);
      for (const weights of term === 'wrappedSquares' ? [factors] : [undefined, factors]) {
        const expected = Array.from({ length: height * count }, (_, at) =>
          expectedSum(term, row(x, Math.floor(at / count)), row(y, at % count), power, weights),
        );
        // The tiles negate products, and the scales of the rows down undo that.
        const down = { data: x, scales: new Float64Array(height).fill(term === 'products' ? -1 : 1) };
        const across = { data: y, scales: new Float64Array(count).fill(1) };
        for (const thin of [false, true]) {
          const out = new Float64Array(height * count);
          measureTerms({ ...BASE, term, power, weights, width, thin }, down, across, out, count);
          expectClose(out, expected, 1e-12);
        }
        const sums = new Float64Array(5);
        const recipe = { step: 0, terms: [TERM_NAMES.indexOf(term)], known: -1, power };
        expect(sumLine(recipe, row(x, 0), row(y, 0), weights, sums)).toBe(true);
        expectClose(sums[2], expected[0], 1e-12);
      }
    }
  });

  test.each([
    ['nonNegative', [1, 3, 0], [4, 10], -1],
    ['members', [-2, 3, 0], [2, 2], NaN],
    ['shares', [1, 3, 0], [1, 10 / 16], -1],
    ['roots', [9, 16, 0], [1.4, 1], 1e-300],
  ])('the step %s changes a copy of each row, and refuses one that does not suit', (step, start, known, unsuited) => {
    for (const length of [3, 101, 4096]) {
      const x = new Float64Array(length);
      x.set(start, length - 3);
      for (const [i, term] of ['magnitudes', 'squares'].entries()) {
        const recipe = { step: ROW_STEPS.indexOf(step), terms: [1], known: TERM_NAMES.indexOf(term), power: 0 };
        const sums = new Float64Array(5);
        expect(sumLine(recipe, x, x, undefined, sums)).toBe(true);
        expectClose(sums.subarray(0, 3), [known[i], known[i], 0]);
        expect(sumLine(recipe, x, x.with(length - 1, unsuited), undefined, sums.fill(0))).toBe(false);
      }
      expect(Array.from(x.subarray(-3))).toEqual(start);
    }
  });
}
