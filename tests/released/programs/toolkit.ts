import {
  type Distance,
  Euclidean,
  type Norm,
  type NormkitError,
  type Operand,
  PNorm,
  type Ratio,
  type SparseView,
  Spectral,
  Sum,
  type Tensor,
  tensor,
  type View,
} from '@normkit/core';
import {
  type Arithmetic,
  allocate,
  buildLike,
  checkDistance,
  checkNorm,
  checkOptions,
  checkPower,
  checkRank,
  describe,
  indexAt,
  isTensor,
  operandOf,
  ratioOf,
  readNumbers,
  reduceExactly,
  resolveAxes,
  roundRatio,
  rowMajorStrides,
  sameShape,
  shapeMismatch,
  shapesMatch,
  showList,
  singularValues,
  sizeOf,
  storageTypeOf,
  subtracted,
  transposeSparse,
  viewOf,
} from '@normkit/core/toolkit';
import { codeOf, gives } from './gives.js';

const square = tensor(Float32Array.of(3, 0, 0, -4), [2, 2]);
const out = allocate(2);
gives<Float64Array>()(out, [0, 0]);
gives<Operand>()(operandOf(square), { shape: [2, 2] });
gives<boolean>()(readNumbers(operandOf([1, 2, 3]), 1, out), true);
gives<Float64Array>()(out, [2, 3]);
gives<number>()(Euclidean.measure(subtracted(operandOf([4, 5]), operandOf([1, 1]))), 5);
gives<Float64Array>()(singularValues(operandOf(square)).sort(), [3, 4]);
gives<View>()(viewOf(square), { layout: 'strided' });
gives<string | undefined>()(storageTypeOf(viewOf(square))?.name, 'Float32Array');
gives<unknown>()(buildLike([[0]], square), [
  [3, 0],
  [0, -4],
]);

const unknowns: unknown[] = [square, Sum, Sum];
const [first, second, third] = unknowns;
gives<Tensor | undefined>()(isTensor(first) ? first : undefined, { shape: [2, 2] });
checkDistance(second);
gives<Distance>()(second, { name: 'Sum' });
checkNorm(third);
gives<Norm>()(third, { name: 'Sum' });
gives<void>()(checkOptions({ k: 1 }, ['k']), undefined);
gives<unknown>()(await codeOf(() => checkOptions({ j: 1 }, ['k'])), 'BAD_OPTION');
gives<unknown>()(await codeOf(() => checkPower('Mine', NaN)), 'BAD_PARAMETER');
gives<unknown>()(await codeOf(() => checkRank(Spectral, [3])), 'BAD_RANK');
gives<NormkitError>()(shapeMismatch([1], [2], 'Pad it.'), { code: 'SHAPE_MISMATCH' });
gives<string>()(describe(undefined), 'undefined');
gives<string>()(showList([2, 3]), '[2, 3]');

gives<number[]>()(indexAt([2, 3], 5, []), [1, 2]);
gives<number[]>()(resolveAxes(-1, [2, 3]), [1]);
gives<number[]>()(rowMajorStrides([2, 3]), [3, 1]);
gives<number>()(sizeOf([2, 3]), 6);
gives<boolean>()(sameShape([2], [2, 1]), false);
gives<boolean>()(shapesMatch([2], [2]), true);
const column: SparseView = { layout: 'sparse', shape: [2, 1], values: [7], rowIndices: [1], columnStarts: [0, 1] };
gives<SparseView>()(transposeSparse(column), { shape: [1, 2], values: [7], rowIndices: [0], columnStarts: [0, 0, 1] });

gives<Ratio | undefined>()(ratioOf(3n), [3n, 1n]);
gives<number>()(roundRatio([1n, 3n]), 1 / 3);
const plain: Arithmetic<number> = {
  from: (element) => (typeof element === 'number' ? element : undefined),
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  abs: Math.abs,
  compare: (a, b) => a - b,
  power: (x, p) => x ** p,
  root: (x, p) => x ** (1 / p),
};
gives<Tensor<number[]>>()(reduceExactly(plain, [[3, 4, 5]], PNorm(3)), { shape: [], data: [6] });
gives<Tensor<number[]>>()(reduceExactly(plain, [square, square], Sum, { axis: 0 }), { data: [0, 0] });
