import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import '@normkit/adapter-stdlib';
import '@normkit/adapter-tfjs';
import { decodeNpy, encodeNpy, pack, unpack } from '@normkit/binary';
import { toNested } from '@normkit/core';
import { expect, test } from 'vitest';
import { math, ml, Ndarray, tf } from '../cross-library/hosts.js';
import { expectCode } from '../support/expect.js';

const ROWS = [
  [2, 0, 6],
  [0, -4, 8],
];
const COLUMNS = [
  [2, 0],
  [0, -4],
  [6, 8],
];
const doubles = (values: number[]) => new Uint8Array(Float64Array.from(values).buffer);
const mapped = (convert) => ROWS.map((row) => row.map((x) => convert(x)));
const stdlib = (dtype, data, strides, offset = 0) => new Ndarray(dtype, data, [2, 3], strides, offset, 'row-major');

test.each(
  Object.entries({
    'mathjs dense': math.matrix(ROWS),
    'mathjs sparse': math.sparse(ROWS),
    'mathjs sparse, transposed': math.transpose(math.sparse(COLUMNS)),
    'mathjs BigNumber': math.matrix(mapped(math.bignumber)),
    'mathjs Fraction': math.matrix(mapped(math.fraction)),
    'ml-matrix': new ml.Matrix(ROWS),
    'ml-matrix, transposed': new ml.MatrixTransposeView(new ml.Matrix(COLUMNS)),
    stdlib: stdlib('float64', Float64Array.from([9, ...ROWS.flat()]), [3, 1], 1),
    'stdlib, column-major': stdlib('float32', Float32Array.from(COLUMNS.flat()), [1, 2]),
    'stdlib, reversed': stdlib('int16', Int16Array.from(ROWS.flat()).reverse(), [-3, -1], 5),
    'stdlib, generic': stdlib('generic', ROWS.flat(), [3, 1]),
    tfjs: tf.tensor2d(ROWS),
    'tfjs int32': tf.tensor2d(ROWS, [2, 3], 'int32'),
  }),
)('a matrix gives the same bytes from %s', (_, matrix) => {
  expect(pack(matrix)).toEqual(doubles(ROWS.flat()));
  expect(pack(matrix, { real: 'float80' })).toEqual(pack(ROWS, { real: 'float80' }));
  expect(encodeNpy(matrix, { dtype: 'float64' })).toEqual(encodeNpy(ROWS));
  expect(encodeNpy(matrix, { dtype: 'int8' })).toEqual(encodeNpy(ROWS, { dtype: 'int8' }));
  expect(toNested(decodeNpy(encodeNpy(matrix)))).toEqual(ROWS);
});

test('a complex matrix gives the same bytes from every library', () => {
  const rows = [[math.complex(1, 2), 0, 3]];
  for (const matrix of [math.matrix(rows), math.sparse(rows), tf.complex([[1, 0, 3]], [[2, 0, 0]])]) {
    expect(pack(matrix)).toEqual(doubles([1, 2, 0, 0, 3, 0]));
  }
});

test("mathjs's scalars pack as what they stand for", () => {
  expect(unpack(pack(math.fraction(-2, 6)), 'rational')).toMatchObject({ numerator: -1n, denominator: 3n });
  expect(pack(math.complex(1, -2))).toEqual(doubles([1, -2]));
  expect(pack(math.bignumber('0.1'))).toEqual(doubles([0.1]));
  expectCode(() => pack(math.fraction(1n, 2n ** 63n)), 'OUT_OF_RANGE', 'denominator', '9223372036854775808');
  expectCode(() => pack([math.bignumber('1e400')]), 'OUT_OF_RANGE', '1e+400');
});

test('encodeNpy keeps the dtype of a tensor', () => {
  const tensors = [tf.tensor1d([1]), tf.tensor1d([1], 'int32'), tf.tensor1d([true]), tf.complex([1], [2])];
  expect(tensors.map((x) => decodeNpy(encodeNpy(x)).dtype)).toEqual(['float32', 'int32', 'bool', 'complex64']);
});
