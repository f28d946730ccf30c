// This file imports no adapter.
import { apply, convertLike, distance, norm, normalize, normalized, Sum, toNested } from '@normkit/core';
import { cdist } from '@normkit/distances';
import { expect, it } from 'vitest';
import { expectCode } from '../support/expect.js';
import { halfBits, hasNibbles } from '../support/halves.js';
import { arrow, FancyArray, math, ml, ndarray, OnnxTensor, TransformersTensor, tf, zeros } from './hosts.js';

it.each([
  ['mathjs', 'dense matrix', math.matrix([3, 4])],
  ['mathjs', 'sparse matrix', math.sparse([3, 4])],
  ['mathjs', 'Range', new math.Range(3, 5)],
  ['mathjs', 'BigNumber', math.bignumber(3)],
  ['mathjs', 'Fraction', math.fraction(3)],
  ['mathjs', 'Unit', math.unit(3, 'cm')],
  ['ml-matrix', 'Matrix', new ml.Matrix([[3, 4]])],
  ['ml-matrix', 'view', new ml.MatrixTransposeView(new ml.Matrix([[3, 4]]))],
  ['ml-matrix', 'SymmetricMatrix', new ml.SymmetricMatrix(2)],
  ['stdlib', 'ndarray', zeros([2])],
  ['stdlib', 'FancyArray', new FancyArray('generic', [3, 4], [2], [1], 0, 'row-major')],
  ['tfjs', 'tensor', tf.tensor([3, 4])],
  ['onnx', 'tensor', new OnnxTensor('float32', [3, 4])],
  ['onnx', 'float16 tensor of transformers.js', new TransformersTensor('float16', halfBits([3, 4]), [2])],
  ...(hasNibbles(TransformersTensor)
    ? [['onnx', 'uint4 tensor of transformers.js', new TransformersTensor('uint4', Uint8Array.of(0x43), [2])]]
    : []),
  ['ndarray', 'scijs ndarray', ndarray([3, 4])],
])('names adapter-%s for a %s, in every function', (host, _, x) => {
  const calls = [
    () => norm(x),
    () => norm(x, Sum, { axis: 0 }),
    () => norm([x]),
    () => distance(x, [3, 4]),
    () => distance([3, 4], x),
    () => normalize(x),
    () => normalized(x),
    () => apply(x, (element) => element),
    () => toNested(x),
    () => convertLike(x, [1]),
    () => convertLike([1], x),
  ];
  for (const call of calls) expectCode(call, 'MISSING_ADAPTER', `@normkit/adapter-${host}`);
});

it('still iterates over hosts that yield their true elements, and names the adapter where that is not enough', () => {
  const rows = [
    [3, 4],
    [0, 0],
  ];
  const embeddings = new TransformersTensor('float32', Float32Array.from(rows.flat()), [2, 2]);
  for (const [host, matrix] of [
    ['onnx', embeddings],
    ['arrow', arrow.vectorFromArray(rows)],
  ]) {
    const [first] = matrix;
    expect(norm(first)).toBe(5);
    expect([...cdist(matrix, [[0, 0]]).data]).toEqual([5, 0]);
    expectCode(() => norm(matrix), 'MISSING_ADAPTER', `@normkit/adapter-${host}`);
  }
  const halves = new TransformersTensor('float16', halfBits(rows.flat()), [2, 2]);
  for (const x of [halves, [...halves]]) expectCode(() => cdist(x, rows), 'MISSING_ADAPTER', 'adapter-onnx');
});

it('needs no adapter for a mathjs Complex, which has re and im', () => {
  expect(norm([math.complex(3, 4)])).toBe(5);
});
