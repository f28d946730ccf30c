import '@normkit/adapter-ml-matrix';
import { createRequire } from 'node:module';
import {
  apply,
  convertLike,
  distance,
  Euclidean,
  MaxColumnSum,
  norm,
  normalize,
  normalized,
  Sum,
  Sup,
  toNested,
} from '@normkit/core';
import { viewOf } from '@normkit/core/toolkit';
import * as current from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../tests/support/expect.js';

const minified = createRequire(import.meta.url)('../node_modules/ml-matrix/matrix.umd.js');
const { Matrix, SymmetricMatrix, WrapperMatrix1D, WrapperMatrix2D } = current;

const rows = () => [
  [2, -3, 6],
  [1, 4, -8],
];

const CLASSES = {
  Matrix: (ml) => new ml.Matrix(rows()),
  WrapperMatrix1D: (ml) => new ml.WrapperMatrix1D(rows().flat(), { rows: 2 }),
  'typed WrapperMatrix1D': (ml) => new ml.WrapperMatrix1D(Float64Array.from(rows().flat()), { rows: 3 }),
  WrapperMatrix2D: (ml) => new ml.WrapperMatrix2D(rows()),
  TransposeView: (ml) => new ml.MatrixTransposeView(new ml.Matrix(rows())),
  SubView: (ml) => new ml.MatrixSubView(new ml.Matrix(rows()), 0, 1, 1, 2),
  RowView: (ml) => new ml.MatrixRowView(new ml.Matrix(rows()), 1),
  ColumnView: (ml) => new ml.MatrixColumnView(new ml.Matrix(rows()), 2),
  SelectionView: (ml) => new ml.MatrixSelectionView(new ml.Matrix(rows()), [1, 0], [2, 0]),
  RowSelectionView: (ml) => new ml.MatrixRowSelectionView(new ml.Matrix(rows()), [1, 0]),
  ColumnSelectionView: (ml) => new ml.MatrixColumnSelectionView(new ml.Matrix(rows()), [2, 1]),
  FlipRowView: (ml) => new ml.MatrixFlipRowView(new ml.Matrix(rows())),
  FlipColumnView: (ml) => new ml.MatrixFlipColumnView(new ml.Matrix(rows())),
  'view of a view': (ml) => new ml.MatrixTransposeView(new ml.MatrixFlipRowView(new ml.WrapperMatrix2D(rows()))),
  SymmetricMatrix: (ml) => new ml.SymmetricMatrix(new ml.Matrix(rows()).mmul(new ml.Matrix(rows()).transpose())),
  DistanceMatrix: (ml) => ml.DistanceMatrix.fromCompact([3, 4, 5]),
};

describe.each([
  ['module', current],
  ['minified', minified],
])('the %s build', (_, ml) => {
  describe.each(Object.entries(CLASSES))('%s', (_, make) => {
    // The host's own reading is the reference.
    const nested = make(ml).to2DArray();
    const magnitudes = new Matrix(nested).abs();
    const length = Math.hypot(...nested.flat());
    const unit = nested.map((row) => row.map((x) => x / length));

    it('is read as its own get reads it', () => {
      const x = make(ml);
      expect(toNested(x)).toEqual(nested);
      expectClose(norm(x), length);
      expect(distance(x, nested)).toBe(0);
      expect(norm(x, MaxColumnSum)).toBe(Math.max(...magnitudes.sum('column')));
      expect(norm(x, Sum, { axis: 1 })).toEqual(magnitudes.sum('row'));
    });

    it('gives a plain Matrix as each result of rank 2', () => {
      const x = make(ml);
      const results = [
        [norm(x, Sum, { axis: 0, keepDims: true }), [magnitudes.sum('column')]],
        [normalized(x), unit],
        [apply(x, Math.abs), magnitudes.to2DArray()],
        [convertLike(x, rows()), rows()],
      ];
      for (const [result, expected] of results) {
        expect(result.constructor).toBe(ml.Matrix);
        expectClose(result.to2DArray(), expected);
      }
      expect(x.to2DArray()).toEqual(nested);
    });

    it('is normalized in place', () => {
      const x = make(ml);
      expect(normalize(x)).toBe(x);
      expectClose(x.to2DArray(), unit);
    });
  });

  it('shows the storage of a Matrix and the wrappers, without copying it', () => {
    const [matrix, flat] = [CLASSES.Matrix(ml), CLASSES.WrapperMatrix1D(ml)];
    expect(viewOf(matrix).rows).toBe(matrix.data);
    expect(viewOf(flat).data).toBe(flat.data);
  });
});

onEachBackend(() => {
  it("is right where ml-matrix's norm is not", () => {
    for (const scale of [1e200, 1e-200]) expectClose(norm(Matrix.ones(50, 50).mul(scale)), 50 * scale);
    expect(norm(new Matrix([[-5, 1]]), Sup)).toBe(5);
    expect(norm(new Matrix([[1, NaN]]), Sup)).toBeNaN();
    expect(norm(current.DistanceMatrix.fromCompact([1, NaN, 2]))).toBeNaN();
  });
});

it('keeps empty shapes', () => {
  expect(norm(new Matrix(0, 3), Sup)).toBe(0);
  expect(norm(new Matrix(0, 3), Sup, { axis: 0 })).toEqual([0, 0, 0]);
  expect(normalized(new Matrix(3, 0))).toMatchObject({ rows: 3, columns: 0 });
  expect(normalized(new Matrix(0, 3))).toMatchObject({ rows: 0, columns: 3 });
});

it('checks what the wrappers do not', () => {
  expectCode(() => norm(new WrapperMatrix2D([[1, 2], [3]])), 'RAGGED', '[1]');
  expectCode(() => norm(new WrapperMatrix2D([[1, '2']])), 'BAD_ELEMENT', '[0, 1]');
  expectCode(() => norm(new WrapperMatrix1D([1, null])), 'BAD_ELEMENT', '[0, 1]');
  expectCode(() => norm(new current.MatrixTransposeView(new WrapperMatrix2D([[1, 2], [3]]))), 'BAD_ELEMENT', '[1, 1]');
});

it('reads a subclass that lays its data out in its own way', () => {
  class ColumnMajor extends WrapperMatrix1D {
    get(row, column) {
      return this.data[column * this.rows + row];
    }
  }
  expect(toNested(new ColumnMajor([2, 1, -3, 4, 6, -8], { rows: 2 }))).toEqual(rows());
});

it('writes through a view to only the elements it shows', () => {
  const parent = new Matrix(rows());
  normalize(new current.MatrixColumnView(parent, 2));
  expect(parent.to1DArray()).toEqual([2, -3, 0.6, 1, 4, -0.8]);
});

it.each([
  ['integers', () => new WrapperMatrix1D(Int32Array.of(3, 4))],
  ['a view of integers', () => new current.MatrixTransposeView(new WrapperMatrix2D([Int8Array.of(3, 4)]))],
  ['a row selected twice', () => new current.MatrixRowSelectionView(new Matrix(rows()), [0, 0])],
  ['a view of a symmetric matrix', () => new current.MatrixRowView(CLASSES.SymmetricMatrix(current), 0)],
  ['the rows of a symmetric matrix', () => new SymmetricMatrix(CLASSES.SymmetricMatrix(current))],
])('refuses to normalize %s in place, and changes nothing', (_, make) => {
  const x = make();
  expectCode(() => normalize(x, Euclidean, { axis: 1 }), 'NOT_WRITABLE', 'normalized()');
  expect(x.to2DArray()).toEqual(make().to2DArray());
});

it('refuses results that a Matrix cannot hold', () => {
  const x = new Matrix(rows());
  expectCode(() => convertLike(x, [[[1]]]), 'BAD_RANK', '[1, 1, 1]');
  expectCode(() => convertLike(x, [[{ re: 1, im: 2 }]]), 'BAD_ELEMENT');
  expectCode(() => apply(x, String), 'BAD_ELEMENT');
  expect(convertLike(x, Float32Array.of(1, 2))).toEqual([1, 2]);
});
