import '@normkit/adapter-tfjs';
import '@tensorflow/tfjs-backend-cpu';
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
  tensor,
  toNested,
} from '@normkit/core';
import * as tf from '@tensorflow/tfjs-core';
import { describe, expect, it } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../tests/support/expect.js';

tf.enableProdMode();

const ROWS = [
  [2, -3, 6],
  [1, 4, -8],
];
const contents = (x) => [x.dtype, x.arraySync()];
const complexRows = () => tf.complex([[3], [5]], [[4], [-12]]);

onEachBackend(() => {
  it.each(['float32', 'int32'])('measures %s tensors whole and along each axis', (dtype) => {
    const x = tf.tensor(ROWS, undefined, dtype);
    expectClose(norm(x), Math.sqrt(130));
    expect(norm(x, MaxColumnSum)).toBe(14);
    expect(contents(norm(x, Euclidean, { axis: -1 }))).toEqual(['float32', [7, 9]]);
    expect(contents(norm(x, Sum, { axis: 0, keepDims: true }))).toEqual(['float32', [[3, 7, 14]]]);
    expect(norm(x, Sup, { axis: [0, 1] })).toBe(8);
    expect(contents(distance(x, [2, -3, 6], Sum, { axis: 1 }))).toEqual(['float32', [0, 22]]);
  });

  it('measures bool, complex, scalar and empty tensors', () => {
    expect(norm(tf.tensor([true, false, true]), Sum)).toBe(2);
    expectClose(norm(complexRows()), Math.sqrt(194), 1e-6);
    expect(contents(norm(complexRows(), Sum, { axis: 1 }))).toEqual(['float32', [5, 13]]);
    expect(norm(tf.scalar(-3))).toBe(3);
    expect(norm(tf.zeros([0, 3]), Sup, { axis: 0 }).arraySync()).toEqual([0, 0, 0]);
  });

  it('keeps the range that tf.norm loses', () => {
    for (const scale of [2 ** -80, 2 ** 80]) expect(norm(tf.tensor([5 * scale, 12 * scale]))).toBe(13 * scale);
    expect(distance(tf.tensor1d([2 ** 31 - 1], 'int32'), tf.tensor1d([-(2 ** 31)], 'int32'))).toBe(2 ** 32 - 1);
  });

  it('reads a slice that shares its buffer, and a variable after assignment', () => {
    expect(norm(tf.slice(tf.tensor([100, 5, 12, 100]), 1, 2))).toBe(13);
    const weights = tf.variable(tf.tensor([1, 1]));
    weights.assign(tf.tensor([3, 4]));
    expect(norm(weights)).toBe(5);
  });
});

describe('copies', () => {
  it('normalizes into a new tensor that tfjs can compute with', () => {
    const unit = normalized(tf.tensor2d([[0, -4]], undefined, 'int32'));
    expect(contents(tf.mul(unit, 2))).toEqual(['float32', [[0, -2]]]);
    expect(contents(normalized(tf.scalar(-3)))).toEqual(['float32', -1]);
    const complex = normalized(complexRows(), Euclidean, { axis: 1 });
    expectClose(tf.real(complex).arraySync(), [[0.6], [5 / 13]], 1e-7);
    expectClose(tf.imag(complex).arraySync(), [[0.8], [-12 / 13]], 1e-7);
  });

  it('applies a function without truncating its results', () => {
    const integers = tf.tensor1d([1, 2], 'int32');
    expect(contents(apply(integers, (x) => x * 2))).toEqual(['int32', [2, 4]]);
    expect(contents(apply(integers, (x) => x / 2))).toEqual(['float32', [0.5, 1]]);
    expect(contents(apply(integers, (x) => x > 1))).toEqual(['bool', [0, 1]]);
    expect(contents(apply(tf.tensor([true, false]), (x) => x * 7))).toEqual(['int32', [7, 0]]);
    expect(contents(apply(complexRows(), (z) => z.im))).toEqual(['float32', [[4], [-12]]]);
    expectCode(() => apply(integers, String), 'BAD_ELEMENT', '[0]');
  });

  it('converts to and from tensors', () => {
    const template = tf.scalar(0);
    expect(toNested(tf.tensor(ROWS))).toEqual(ROWS);
    expect(toNested(complexRows())).toEqual([[{ re: 3, im: 4 }], [{ re: 5, im: -12 }]]);
    expect(contents(convertLike(template, ROWS))).toEqual(['float32', ROWS]);
    expect(contents(convertLike(template, BigInt64Array.of(-5n)))).toEqual(['int32', [-5]]);
    expect(contents(convertLike(template, Uint32Array.of(2 ** 31)))).toEqual(['float32', [2 ** 31]]);
    const complex = tensor(Float32Array.of(1, 2), [1], { complex: true });
    expect(contents(convertLike(template, complex))).toEqual(['complex64', [1, 2]]);
  });

  it('shares no buffer with the source', () => {
    const source = Float32Array.of(3, 4);
    const copy = convertLike(tf.scalar(0), source);
    source[0] = 0;
    expect(copy.arraySync()).toEqual([3, 4]);
  });
});

describe('memory', () => {
  it.each([
    ['float32', () => tf.tensor(ROWS)],
    ['int32', () => tf.tensor(ROWS, undefined, 'int32')],
    ['bool', () => tf.tensor([[true, false]])],
    ['complex64', complexRows],
  ])('makes no tensor but the result, and never writes to a %s input', (_, make) => {
    const x = make();
    const values = Array.from(x.dataSync());
    const usage = () => [tf.memory().numTensors, tf.backend().numDataIds()];
    const before = usage();
    norm(x);
    distance(x, x);
    expectCode(() => normalize(x), 'NOT_WRITABLE', 'normalized()');
    expect(usage()).toEqual(before);
    const results = [norm(x, Sum, { axis: 0 }), normalized(x), apply(x, (each) => each), convertLike(x, x)];
    expect(tf.memory().numTensors).toBe(before[0] + results.length);
    tf.dispose(results);
    expect(usage()).toEqual(before);
    expect(Array.from(x.dataSync())).toEqual(values);
  });

  it('lets tidy dispose of results', () => {
    const x = tf.tensor(ROWS);
    let dropped: tf.Tensor;
    const kept = tf.tidy(() => {
      dropped = normalized(x);
      return norm(x, Sum, { axis: 1 });
    });
    expect([dropped.isDisposed, kept.isDisposed]).toEqual([true, false]);
  });
});

it('refuses disposed tensors, strings and buffers', () => {
  const x = tf.tensor(ROWS);
  x.dispose();
  expectCode(() => norm(x), 'BAD_VIEW', 'disposed', '[2, 3]');
  expectCode(() => norm(tf.tensor(['3', '4'])), 'BAD_ELEMENT', 'string');
  expectCode(() => norm(tf.buffer([2])), 'UNSUPPORTED_VALUE');
});
