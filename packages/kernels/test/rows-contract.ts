import { powerSum } from '@normkit/kernels';
import { sumRows } from '@normkit/kernels/internal';
import { cosine, dot } from '@normkit/kernels/pairs';
import { expect, test } from 'vitest';

// Around the short rows, a step, a run and a tile.
const WIDTHS = [1, 3, 16, 17, 24, 31, 129, 263, 2048];
const total = (x, term) => x.reduce((sum, value, i) => sum + term(value, i), 0);
const products = (x, y) => total(x, (value, i) => value * y[i]);
const EXACT = {
  magnitudes: (x, y) => total(x, (value, i) => Math.abs(value - y[i])),
  squares: (x, y) => total(x, (value, i) => (value - y[i]) ** 2),
  products,
  cosine: (x, y) => products(x, y) / Math.sqrt(products(x, x) * products(y, y)),
};
const SINGLE = {
  magnitudes: (x, y) => powerSum(1, x, y),
  squares: (x, y) => powerSum(2, x, y),
  products: dot,
  cosine,
};

function expectRows(Type, element, references) {
  for (const width of WIDTHS) {
    const height = width < 16 ? 4099 : 19;
    const [x, y] = [1, 4].map((seed) => Type.from({ length: height * width }, (_, i) => element(seed * i + seed)));
    const rowOf = (data, row) => data.subarray(row * width, (row + 1) * width);
    for (const [term, reference] of Object.entries(references)) {
      for (const paired of [true, false]) {
        const out = new Float64Array(height);
        sumRows(term, x, paired ? y : rowOf(y, 0), out);
        const wrong = out.findIndex((sum, row) => sum !== reference(rowOf(x, row), rowOf(y, paired ? row : 0)));
        expect(wrong, `${term}, width ${width}`).toBe(-1);
      }
    }
  }
}

/** Declares the tests that the row kernels must pass on every backend. */
export function testRowKernels() {
  test.each([Float64Array, Float32Array])('rows of small halves in %o have exact sums', (Type) => {
    expectRows(Type, (i) => (i % 11) - 5.5, EXACT);
  });

  test('rows of float64 have the very sums that single pairs do', () => {
    expectRows(Float64Array, Math.sin, SINGLE);
  });

  test.each([Float64Array, Float32Array])(
    'a NaN, or a zero row under the cosine, spoils only its own row of %o',
    (Type) => {
      for (const width of [3, 21]) {
        const [x, y] = [new Type(5 * width).fill(2), new Type(width).fill(1)];
        x.fill(0, 3 * width, 4 * width)[width] = NaN;
        const out = new Float64Array(5);
        sumRows('cosine', x, y, out);
        expect([...out]).toEqual([1, NaN, 1, NaN, 1]);
        sumRows('squares', x, y, out);
        expect([...out]).toEqual([width, NaN, width, width, width]);
      }
    },
  );
}
