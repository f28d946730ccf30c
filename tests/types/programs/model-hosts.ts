import '@normkit/adapter-arrow';
import '@normkit/adapter-ndarray';
import '@normkit/adapter-onnx';
import type { Tensor as TransformersTensor } from '@huggingface/transformers';
import {
  distance,
  type Floats,
  norm,
  normalize,
  normalized,
  Spectral,
  Sum,
  type Tensor,
  toNested,
} from '@normkit/core';
import { nearest } from '@normkit/distances';
import type { FixedSizeList, Float16, Float32, Int64, Table, Utf8, Vector } from 'apache-arrow';
import ndarray, { type NdArray } from 'ndarray';
import type { Tensor as OnnxTensor, TypedTensor } from 'onnxruntime-common';
import { exactly } from './exactly.js';

declare const output: OnnxTensor;
declare const ids: TypedTensor<'int64'>;
declare const embeddings: TransformersTensor;
declare const column: Vector<Int64>;
declare const matrix: Vector<FixedSizeList<Float32>>;
declare const halves: Vector<FixedSizeList<Float16>>;
declare const names: Vector<Utf8>;
declare const table: Table;
const floats = ndarray(new Float32Array(4), [2, 2]);

for (const a of [output, ids, embeddings, matrix, halves, floats]) {
  exactly<number>()(distance(a, matrix, Spectral));
  nearest(column, a, { k: 1 });
}

exactly<TypedTensor<'float64'> | number>()(norm(output, Sum, { axis: 0 }));
exactly<OnnxTensor>()(normalized(ids));
exactly<TransformersTensor>()(norm(embeddings, Sum, { axis: 1, keepDims: true }));
exactly<TransformersTensor>()(normalized(embeddings));
exactly<TransformersTensor>()(normalize(embeddings));

exactly<number>()(norm(column, Sum, { axis: 0 }));
exactly<Float64Array>()(norm(matrix, Sum, { axis: 1 }));
exactly<Floats>()(normalized(column));
exactly<Tensor<Floats, readonly [number, number], false>>()(normalized(halves));
exactly<(number | bigint | boolean)[][]>()(toNested(matrix));
// An untyped table's columns may have either rank.
const untyped = table.getChild('embedding');
if (untyped) exactly<Float64Array | number>()(norm(untyped, Sum, { axis: 1 }));
// @ts-expect-error
norm(names);

exactly<NdArray<Float64Array> | number>()(norm(floats, Sum, { axis: 0 }));
exactly<typeof floats>()(normalized(floats));
exactly<NdArray<Float64Array>>()(normalized(ndarray(new Int8Array(2))));
exactly<NdArray<Float64Array>>()(normalized(ndarray([3, 4])));
