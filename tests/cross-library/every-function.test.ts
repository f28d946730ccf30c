// With every adapter registered, each host meets the others' tests for their own marks, and those of every package.
import '@normkit/adapter-stdlib';
import '@normkit/adapter-arrow';
import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import '@normkit/adapter-ndarray';
import '@normkit/adapter-onnx';
import '@normkit/adapter-tfjs';
import { decodeNpy, encodeNpy } from '@normkit/binary';
import * as numpy from '@normkit/compat/numpy';
import {
  accumulator,
  apply,
  convertLike,
  distance,
  Euclidean,
  norm,
  normalized,
  Spectral,
  Sum,
  toNested,
  Weighted,
} from '@normkit/core';
import { Cosine, cdist, nearest, pdist, prepare, within } from '@normkit/distances';
import * as threads from '@normkit/parallel';
import { describe, expect, it } from 'vitest';
import { expectClose, expectCode } from '../support/expect.js';
import { halfBits } from '../support/halves.js';
import { arrow, FancyArray, math, ml, ndarray, OnnxTensor, TransformersTensor, tf } from './hosts.js';

const rows = Array.from({ length: 6 }, (_, i) =>
  Array.from({ length: 40 }, (_, j) => ((i * i + 3 * j * (i + 1)) % 13) + 1),
);
const [flat, shape] = [rows.flat(), [6, 40]];
const listsOf = (type) => {
  const column = arrow.vectorFromArray(rows, new arrow.FixedSizeList(40, new arrow.Field('item', type)));
  return column.slice(0, 1).concat(column.slice(1));
};
const fancy = (data, ...lengths) =>
  new FancyArray('generic', data, lengths, lengths.length === 2 ? [lengths[1], 1] : [1], 0, 'row-major');

const HOSTS = {
  mathjs: math.matrix(rows),
  'ml-matrix': new ml.Matrix(rows),
  "stdlib's FancyArray": fancy(flat, ...shape),
  tfjs: tf.tensor(rows),
  'ONNX Runtime': new OnnxTensor('float32', flat, shape),
  'float16 of transformers.js': new TransformersTensor('float16', halfBits(flat), shape),
  'chunked float32 of Arrow': listsOf(new arrow.Float32()),
  'chunked int8 of Arrow': listsOf(new arrow.Int8()),
  scijs: ndarray(Int16Array.from(flat), shape),
};

const CALLS = {
  norm: (x) => norm(x),
  'norm along an axis': (x) => toNested(norm(x, Sum, { axis: 1 })),
  Spectral: (x) => norm(x, Spectral),
  Weighted: (x) => norm(rows, Weighted(Sum, x)),
  apply: (x) => toNested(apply(x, (element) => element)),
  distance: (x) => [distance(x, rows.toReversed(), Cosine), distance(rows.toReversed(), x)],
  normalized: (x) => toNested(normalized(x, Euclidean, { axis: 1 })),
  convertLike: (x) => toNested(convertLike(x, x)),
  accumulator: (x) => accumulator().add(x).value(),
  cdist: (x) => cdist(x, rows),
  pdist: (x) => pdist(x, Sum),
  nearest: (x) => nearest(x, x, { k: 3 }).distances,
  prepare: (x) => nearest(rows, prepare(x, Sum), { k: 3 }).indices,
  within: (x) => within(rows[0], x, { radius: 30 })[0].distances,
  encodeNpy: (x) => decodeNpy(encodeNpy(x)),
  'numpy.norm': (x) => numpy.norm(x),
  'norm on threads': (x) => threads.norm(x, Sum, { threads: 1 }),
  'cdist on threads': (x) => threads.cdist(x, x, Sum, { threads: 1 }),
};

const numbers = (result) => [toNested(result)].flat(2);

describe.each(Object.entries(HOSTS))('%s', (_, x) => {
  it('gives what nested arrays give, in every function', async () => {
    for (const [name, call] of Object.entries(CALLS)) {
      const [got, wanted] = [await call(x), await call(rows)].map(numbers);
      expectClose(got, wanted, 1e-6, name);
    }
  });
});

it('FancyArrays serve as a list of rows, and are refused as elements', () => {
  const list = rows.map((row) => fancy(row, 40));
  expect(pdist(list, Sum)).toEqual(pdist(rows, Sum));
  expectCode(() => norm([1, list[0]]), 'RAGGED');
});
