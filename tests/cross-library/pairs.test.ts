import '@normkit/adapter-arrow';
import '@normkit/adapter-mathjs';
import '@normkit/adapter-ndarray';
import '@normkit/adapter-onnx';
import '@normkit/adapter-ml-matrix';
import '@normkit/adapter-stdlib';
import '@normkit/adapter-tfjs';
import {
  convertLike,
  distance,
  Euclidean,
  MaxRowSum,
  Nuclear,
  PNorm,
  Spectral,
  Sum,
  Sup,
  tensor,
  toNested,
} from '@normkit/core';
import { describe, expect, it } from 'vitest';
import { onEachBackend } from '../support/backends.js';
import { expectClose, expectCode } from '../support/expect.js';
import { halfBits } from '../support/halves.js';
import { arrow, FancyArray, math, ml, Ndarray, ndarray, OnnxTensor, TransformersTensor, tf, zeros } from './hosts.js';

const shapeOf = (rows) => [rows.length, rows[0].length];
const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const interleaved = (rows) => Float64Array.from(rows.flat().flatMap((x) => [x, 0]));
const mathjsOf = (convert) => (rows) => math.matrix(rows.map((row) => row.map((x) => convert(x))));
const rowMajor = (dtype, data, rows, Class = Ndarray) =>
  new Class(dtype, data, shapeOf(rows), [rows[0].length, 1], 0, 'row-major');
const Complex128Array = zeros([1], { dtype: 'complex128' }).data.constructor;
const arrowRows = (rows, type) =>
  arrow.vectorFromArray(rows, new arrow.FixedSizeList(rows[0].length, new arrow.Field('item', type)));

/** Each holds the given rows of small integers. */
const MATRICES = {
  'nested arrays': (rows) => rows,
  'typed rows': (rows) => rows.map((row) => Float32Array.from(row)),
  tensor: (rows) => tensor(Float64Array.from(rows.flat()), shapeOf(rows)),
  'bigint tensor': (rows) => tensor(BigInt64Array.from(rows.flat(), BigInt), shapeOf(rows)),
  'mathjs dense': (rows) => math.matrix(rows),
  'mathjs sparse': (rows) => math.sparse(rows),
  'mathjs Complex': mathjsOf(math.complex),
  'mathjs BigNumber': mathjsOf(math.bignumber),
  'mathjs Fraction': mathjsOf(math.fraction),
  'ml-matrix': (rows) => new ml.Matrix(rows),
  'ml-matrix view': (rows) => new ml.MatrixTransposeView(new ml.Matrix(transposed(rows))),
  'ml-matrix flat wrapper': (rows) => new ml.WrapperMatrix1D(rows.flat(), { rows: rows.length }),
  'ml-matrix row wrapper': (rows) => new ml.WrapperMatrix2D(rows),
  'stdlib float64': (rows) => rowMajor('float64', Float64Array.from(rows.flat()), rows),
  'stdlib column-major': (rows) =>
    new Ndarray('int16', Int16Array.from(transposed(rows).flat()), shapeOf(rows), [1, rows.length], 0, 'column-major'),
  'stdlib reversed': (rows) => {
    const data = Float32Array.from(rows.flat()).reverse();
    return new Ndarray('float32', data, shapeOf(rows), [-rows[0].length, -1], data.length - 1, 'row-major');
  },
  'stdlib accessor': (rows) => {
    const data = rows.flat();
    return rowMajor('generic', { length: data.length, get: (i) => data[i], set: (x, i) => data.splice(i, 1, x) }, rows);
  },
  'stdlib complex128': (rows) => rowMajor('complex128', new Complex128Array(interleaved(rows)), rows),
  'stdlib fancy': (rows) => rowMajor('generic', rows.flat(), rows, FancyArray),
  'tfjs float32': (rows) => tf.tensor(rows),
  'tfjs int32': (rows) => tf.tensor(rows, undefined, 'int32'),
  'tfjs complex64': (rows) => tf.complex(rows, tf.zeros(shapeOf(rows))),
  'onnx float32': (rows) => new OnnxTensor('float32', rows.flat(), shapeOf(rows)),
  'onnx int64': (rows) => new OnnxTensor('int64', rows.flat(), shapeOf(rows)),
  'onnx float16 of transformers.js': (rows) => new TransformersTensor('float16', halfBits(rows.flat()), shapeOf(rows)),
  'arrow sliced': (rows) => arrowRows([rows[0], ...rows], new arrow.Float32()).slice(1),
  'arrow chunked float16': (rows) => new arrow.Vector(rows.map((row) => arrowRows([row], new arrow.Float16()))),
  'scijs transposed': (rows) =>
    ndarray(Float64Array.from(transposed(rows).flat()), shapeOf(rows).reverse()).transpose(1, 0),
};

/** Each holds 3, 4, 5. */
const VECTORS = {
  array: () => [3, 4, 5],
  'typed array': () => Uint8Array.of(3, 4, 5),
  set: () => new Set([3, 4, 5]),
  iterator: () => [3, 4, 5].values(),
  'mathjs vector': () => math.matrix([3, 4, 5]),
  'mathjs Range': () => new math.Range(3, 6),
  'stdlib vector': () => new Ndarray('generic', [5, 0, 4, 0, 3], [3], [-2], 4, 'row-major'),
  'tfjs vector': () => tf.tensor([3, 4, 5]),
  'onnx vector': () => new OnnxTensor('uint8', [3, 4, 5]),
  'transformers.js vector': () => new TransformersTensor('float32', Float32Array.of(3, 4, 5), [3]),
  'arrow vector': () => arrow.makeVector([Int32Array.of(3), Int32Array.of(4, 5)]),
  'scijs vector': () => ndarray([5, 4, 3]).step(-1),
};

// Large enough to reach the kernels, not square, and with zeros for the sparse kinds to leave out.
const filled = (entry) => Array.from({ length: 9 }, (_, i) => Array.from({ length: 15 }, (_, j) => entry(i, j)));
const A = filled((i, j) => ((3 * i + j * j) % 7) - 3);
const B = filled((i, j) => ((i * j + 2 * j) % 5) - 1);
const GAPS = filled((i, j) => Math.abs(A[i][j] - B[i][j]));
const SINGULAR = new ml.SVD(ml.Matrix.sub(A, B), { autoTranspose: true }).diagonal;
const sum = (list, p = 1) => list.reduce((total, x) => total + x ** p, 0);
const reals = (x) => [toNested(x)].flat(2).map((element) => Number(element.re ?? element));

describe.each(Object.entries(MATRICES))('%s', (_, first) => {
  const a = first(A);

  onEachBackend(() => {
    it('is at the right distance from every kind of matrix', () => {
      for (const [name, second] of Object.entries(MATRICES)) {
        const b = second(B);
        const check = (actual, expected) => expectClose(actual, expected, 2e-15, name);
        check(distance(a, b), Math.sqrt(sum(GAPS.flat(), 2)));
        check(distance(a, b, PNorm(3)), Math.cbrt(sum(GAPS.flat(), 3)));
        check(distance(a, b, Sup), Math.max(...GAPS.flat()));
        check(distance(a, b, MaxRowSum), Math.max(...GAPS.map((row) => sum(row))));
        for (const [axis, slices] of [transposed(GAPS), GAPS].entries()) {
          check(
            reals(distance(a, b, Sum, { axis })),
            slices.map((slice) => sum(slice)),
          );
        }
        check(distance(a, second(A)), 0);
        expectClose([distance(a, b, Spectral), distance(a, b, Nuclear)], [SINGULAR[0], sum(SINGULAR)], 1e-13, name);
      }
    });
  });

  it('converts to every kind of matrix', () => {
    for (const [name, second] of Object.entries(MATRICES)) {
      const template = second([[1]]);
      const isComplex = toNested(a)[0][0].re !== undefined;
      if (isComplex && /^(ml-matrix|onnx)/.test(name)) expectCode(() => convertLike(template, a), 'BAD_ELEMENT');
      else expectClose(reals(convertLike(template, a)), A.flat(), 0, name);
    }
  });

  it('refuses every kind of matrix in another shape', () => {
    for (const second of Object.values(MATRICES)) {
      expectCode(() => distance(a, second(transposed(B))), 'SHAPE_MISMATCH', '[9, 15]', '[15, 9]');
    }
  });

  it('meets every kind of vector as a row, as a column and row by row', () => {
    const row = [5, 7, 11];
    for (const vector of Object.values(VECTORS)) {
      expect(distance(first([row]), vector())).toBe(7);
      expect(distance(vector(), first(transposed([row])))).toBe(7);
      expect(reals(distance(first([row, [3, 0, 2]]), vector(), Euclidean, { axis: 1 }))).toEqual([7, 5]);
    }
  });
});

it.each(Object.entries(VECTORS))('a %s meets every kind of vector', (_, first) => {
  for (const second of Object.values(VECTORS)) {
    expect(distance(first(), second())).toBe(0);
    expect(distance(first(), convertLike(second(), [5, 7, 11]))).toBe(7);
  }
});
