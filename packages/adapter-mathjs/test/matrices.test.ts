import { createRequire } from 'node:module';
import { exactDistance, exactNorm } from '@normkit/adapter-mathjs';
import {
  apply,
  convertLike,
  distance,
  Euclidean,
  KNorm,
  MaxColumnSum,
  MaxRowSum,
  norm,
  normalize,
  normalized,
  PNorm,
  Spectral,
  Sum,
  Sup,
  toNested,
} from '@normkit/core';
import fc from 'fast-check';
import * as math from 'mathjs';
import { describe, expect, it } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../tests/support/expect.js';

const rows = () => [
  [2, -3, 6],
  [0, 3, -4],
];
const compressed = (values, index, ptr, size) => new math.SparseMatrix({ values, index, ptr, size });
const contents = (matrix) => [matrix.type, matrix.toArray()];

describe('dense matrices', () => {
  onEachBackend(() => {
    it('measures any rank, whole and along axes', () => {
      const cube = math.matrix([rows(), math.multiply(rows(), 2)]);
      expect(norm(math.matrix([3, 4]))).toBe(5);
      expect(norm(cube, Sum)).toBe(54);
      expect(norm(cube, Euclidean, { axis: -1 }).toArray().flat()).toEqual([7, 5, 14, 10]);
      expect(contents(norm(cube, MaxRowSum, { axis: [1, 2] }))).toEqual(['DenseMatrix', [11, 22]]);
      expect(norm(cube, Sup, { keepDims: true }).toArray()).toEqual([[[12]]]);
    });

    it("is right where mathjs's norm is not", () => {
      expectClose(norm(math.matrix([[5e200, 12e200]])), 13e200);
      expectClose(norm(math.matrix([[5e-200], [12e-200]])), 13e-200);
      expect(norm(math.matrix([3, 4]), PNorm(1000))).toBe(4);
      expect(norm(math.matrix([1e-16]), Sup)).toBe(1e-16);
      expect(norm(math.matrix([[1, NaN]]), MaxColumnSum)).toBeNaN();
    });
  });

  it('takes an empty shape from size()', () => {
    const empty = math.matrix().resize([0, 3]);
    expect(norm(empty)).toBe(0);
    expect(norm(empty, Sup, { axis: 0 }).toArray()).toEqual([0, 0, 0]);
    expect(normalized(empty).size()).toEqual([0, 3]);
    expect(norm(math.matrix())).toBe(0);
  });

  it('normalizes in place, unless immutable', () => {
    const matrix = math.matrix(rows());
    expect(normalize(matrix, Euclidean, { axis: 1 })).toBe(matrix);
    expect(matrix.toArray()[1]).toEqual([0, 0.6, -0.8]);
    const immutable = new math.ImmutableDenseMatrix([3, 4]);
    expectCode(() => normalize(immutable), 'NOT_WRITABLE');
    expect(normalized(immutable).toArray()).toEqual([0.6, 0.8]);
    expect(immutable.toArray()).toEqual([3, 4]);
  });

  it('does not trust the datatype label', () => {
    expectCode(() => norm(math.matrix([[1, '2']], 'dense', 'number')), 'BAD_ELEMENT', '[0, 1]');
    expectCode(() => norm(math.matrix([1, null], 'dense', 'number')), 'BAD_ELEMENT', '[1]');
    const halves = apply(math.matrix([1n, 2n], 'dense', 'bigint'), (x) => Number(x) / 2);
    expect(math.add(halves, halves).toArray()).toEqual([1, 2]);
  });

  it('reads and builds the classes of another build or instance', () => {
    for (const other of [createRequire(import.meta.url)('mathjs/lib/browser/math.js'), math.create(math.all)]) {
      const result = norm(other.matrix([[other.complex(3, 4), other.bignumber(12)]]), Euclidean, { axis: 1 });
      expect(result).toBeInstanceOf(other.DenseMatrix);
      expect(result.toArray()).toEqual([13]);
      expect(norm(other.sparse(rows()), Sum)).toBe(18);
    }
  });
});

describe('sparse matrices', () => {
  it('reads unsorted rows and stored zeros', () => {
    const sum = math.add(math.sparse([0, 0, 3]), math.sparse([4, 0, 0]));
    expect(sum.toJSON().index).toEqual([2, 0]);
    expect(toNested(sum)).toEqual([[4], [0], [3]]);
    expect(distance(sum, math.sparse([1, 0, 7]))).toBe(5);
    expect(distance(sum, [4, 2, 3])).toBe(2);
    expect(toNested(normalize(sum))).toEqual([[0.8], [0], [0.6]]);
    expect(norm(compressed([0, -2], [0, 1], [0, 2], [2, 1]), Sum)).toBe(2);
  });

  it('refuses an entry that is stored twice', () => {
    expectCode(() => norm(compressed([1, 2], [1, 1], [0, 2], [2, 1])), 'BAD_VIEW', '[1, 0]');
  });

  it('keeps tiny magnitudes in every result', () => {
    const tiny = compressed([1e-20, 1], [0, 1], [0, 2], [2, 1]);
    const results = [
      norm(tiny, Sum, { axis: 1 }),
      normalized(tiny),
      apply(tiny, (x) => x),
      convertLike(tiny, [1e-20, 1]),
    ];
    for (const result of results) expect(contents(result)).toEqual(['SparseMatrix', [[1e-20], [1]]]);
  });

  it('gives copies that share no arrays', () => {
    const original = math.sparse(rows());
    normalized(original).set([1, 0], 9);
    apply(original, (x) => x).set([1, 0], 9);
    expect(original.toArray()).toEqual(rows());
  });

  it('counts unstored zeros in apply', () => {
    expect(apply(math.sparse([[0, 2]]), (x) => x + 1).toArray()).toEqual([[1, 3]]);
  });

  it('reads a pattern matrix as ones', () => {
    const pattern = compressed(undefined, [0, 1, 1], [0, 2, 3], [2, 2]);
    expect(norm(pattern, Sum)).toBe(3);
    expect(distance(pattern, math.identity(2, 'sparse'))).toBe(1);
    expect(normalized(pattern, Sum, { axis: 0 }).toArray().flat()).toEqual([0.5, 0, 0.5, 1]);
    expect(
      apply(pattern, (x) => x * 2)
        .toArray()
        .flat(),
    ).toEqual([2, 0, 2, 2]);
    expectCode(() => normalize(pattern), 'NOT_WRITABLE', 'pattern');
  });

  it('reads booleans and complex numbers, and builds Complex entries', () => {
    expect(norm(math.sparse([true, false, true]), Sum)).toBe(2);
    const complex = math.sparse([math.complex(3, 4), 0]);
    expect(normalized(complex).get([0, 0])).toStrictEqual(math.complex(0.6, 0.8));
    expect(convertLike(math.sparse([1]), [{ re: 1, im: 2 }]).get([0, 0])).toStrictEqual(math.complex(1, 2));
  });

  it('refuses a result of rank 3', () => {
    expectCode(() => convertLike(math.sparse([1]), [[[1]]]), 'BAD_RANK', '[1, 1, 1]');
  });

  describe('of 4e10 elements, which no dense walk could finish', () => {
    const side = 200_000;
    // One entry in the first column and one in the last, both in the given row.
    const huge = (row, values) => compressed(values, [row, row], [0, ...Array(side - 1).fill(1), 2], [side, side]);
    const stored = (matrix) => [matrix.toJSON().index, matrix.toJSON().values];

    it('measures norms and distances', () => {
      const x = huge(side - 1, [3, -4]);
      const norms = [Euclidean, Sum, Sup, KNorm(5), MaxColumnSum, MaxRowSum].map((each) => norm(x, each));
      expect(norms).toEqual([5, 7, 4, 7, 4, 7]);
      expect(distance(x, huge(7, [12, 0]))).toBe(13);
      expectClose([norm(x, Spectral), distance(x, huge(side - 1, [-2, 8]), Spectral)], [5, 13], 1e-13);
      expect(distance(x, huge(side - 1, [3, 1]), MaxRowSum)).toBe(5);
    });

    it('reduces along each axis', () => {
      const x = huge(7, [3, -4]);
      expect(stored(norm(x, Euclidean, { axis: 1 }))).toEqual([[7], [5]]);
      expect(stored(distance(x, huge(9, [4, 3]), Euclidean, { axis: 0 })).flat()).toEqual([0, side - 1, 5, 5]);
    });

    it('normalizes, maps and converts', () => {
      const x = huge(7, [3, -4]);
      expect(stored(normalized(x))[1]).toEqual([0.6, -0.8]);
      expect(stored(apply(x, Math.abs))[1]).toEqual([3, 4]);
      expect(stored(convertLike(x, x))).toEqual(stored(x));
      expect(stored(normalize(x, Sup, { axis: 1 }))[1]).toEqual([0.75, -1]);
    });
  });
});

describe('ranges', () => {
  it.each([
    [3, 5, 1],
    [10, 0, -3],
    [5, 0, 1],
    [0, 1, 0.1],
    [1, -400, -0.1],
  ])('reads %d to %d by %d as its own toArray does', (start, end, step) => {
    const range = new math.Range(start, end, step);
    expect(toNested(range)).toEqual(range.toArray());
    expect(distance(range, range.toArray())).toBe(0);
  });

  it('agrees with toArray for steps that round, tie, and cross zero and powers of two', () => {
    const starts = fc.oneof(
      fc.double({ min: -70, max: 70, noNaN: true }),
      fc.constantFrom(0, 2 ** 52 - 700.5, 1 - 2 ** -44),
    );
    const steps = fc.oneof(
      fc.double({ min: 1e-3, max: 9, noNaN: true }),
      fc.constantFrom(1.5, 2.5, 0.75, 3 * 2 ** -53),
    );
    const scales = fc.constantFrom(1, -1, 2 ** -1060, -(2 ** 900));
    const agrees = fc.property(
      starts,
      steps,
      fc.integer({ min: 0, max: 3000 }),
      scales,
      (start, step, count, scale) => {
        const [from, by] = [start * scale, step * scale];
        const to = from + count * by;
        fc.pre(by !== 0 && from + by / 2 !== from && to + by / 2 !== to);
        const range = new math.Range(from, to, by);
        const [got, wanted] = [toNested(range), range.toArray()];
        return got.length === wanted.length && got.every((x, i) => x === wanted[i]);
      },
    );
    fc.assert(agrees, { numRuns: 400 });
  });

  it('is refused without a walk through it, if it has the wrong shape or is too long to copy', () => {
    // A walk through 10^14 elements would never end.
    const range = new math.Range(0, 1e13, 0.1);
    for (const measure of [distance, exactDistance]) {
      expectCode(() => measure(range, [1, 2]), 'SHAPE_MISMATCH');
      expectCode(() => measure(range, [1, 2], Sum, { axis: 0 }), 'SHAPE_MISMATCH');
    }
    expectCode(() => exactNorm(range, Sum, { axis: 1 }), 'BAD_AXIS');
    for (const copy of [toNested, normalized]) expectCode(() => copy(range), 'TOO_LARGE');
  });

  it('gives arrays as results, and is never written', () => {
    const range = new math.Range(3, 5);
    expect(norm(range)).toBe(5);
    expect(normalized(range)).toEqual([0.6, 0.8]);
    expect(apply(range, (x) => -x)).toEqual([-3, -4]);
    expectCode(() => normalize(range), 'NOT_WRITABLE');
  });

  it('refuses one that never ends', () => {
    expectCode(() => norm(new math.Range(0, Infinity)), 'BAD_VIEW');
    expectCode(() => norm(new math.Range(1e17, 1e17 + 64, 0.5)), 'BAD_VIEW', 'never ends');
  });
});
