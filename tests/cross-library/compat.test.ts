import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import '@normkit/adapter-stdlib';
import '@normkit/adapter-tfjs';
import * as numpy from '@normkit/compat/numpy';
import * as tensorflow from '@normkit/compat/tensorflow';
import { toNested } from '@normkit/core';
import { expect, it } from 'vitest';
import { expectClose } from '../support/expect.js';
import { math, ml, Ndarray, tf } from './hosts.js';

const ROWS = [
  [1, 1, 0],
  [2, -3, 6],
];
const float32Ndarray = () => new Ndarray('float32', Float32Array.from(ROWS.flat()), [2, 3], [3, 1], 0, 'row-major');

it.each([
  ['mathjs dense', math.matrix(ROWS), Number],
  ['mathjs sparse', math.sparse(ROWS), Number],
  ['ml-matrix', new ml.Matrix(ROWS), Number],
  ['stdlib float32', float32Ndarray(), Math.fround],
  ['tfjs', tf.tensor(ROWS), Math.fround],
])('the dialects answer for %s in its own class and precision', (_, x, round) => {
  for (const { norm } of [numpy, tensorflow]) {
    const lengths = norm(x, { axis: 1, keepdims: true });
    expect(lengths.constructor).toBe(x.constructor);
    expect(toNested(lengths)).toEqual([[round(Math.SQRT2)], [7]]);
    expect(norm(x)).toBe(round(Math.sqrt(51)));
  }
  const rows = (ord) => toNested(numpy.norm(x, { ord, axis: 1, keepdims: true })).flat();
  expectClose(
    [0, -1, -Infinity].map(rows),
    [2, 0, 0].map((first, i) => [first, [3, 1, 2][i]]),
  );
  expect(numpy.matrixNorm(x, { ord: -1 })).toBe(3);
});

it('keeps the float32 dtype of an ndarray', () => {
  expect(String(tensorflow.norm(float32Ndarray(), { axis: 0 }).dtype)).toBe('float32');
});

it('makes no tfjs tensor but the result', () => {
  const x = tf.tensor(ROWS);
  const before = tf.memory().numTensors;
  tensorflow.norm(x, { ord: 2, axis: [0, 1], keepdims: true }).dispose();
  expect(tf.memory().numTensors).toBe(before);
});

it('counts the unstored zeros of a sparse matrix without visiting them', () => {
  const x = new math.SparseMatrix({ values: [2, 6], index: [5, 1e11], ptr: [0, 2], size: [1e12, 1] });
  expect([0, -1, -Infinity].map((ord) => numpy.vectorNorm(x, { ord }))).toEqual([2, 0, 0]);
});
