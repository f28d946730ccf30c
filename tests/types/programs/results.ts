import { decodeNpy, unpack } from '@normkit/binary';
import {
  type Complex,
  convertLike,
  distance,
  type Element,
  norm,
  normalized,
  Sum,
  type Tensor,
  type TensorOptions,
  tensor,
  toNested,
} from '@normkit/core';
import { cdist, nearest, prepare, squareform } from '@normkit/distances';
import { exactly } from './exactly.js';

type Deep<T> = T | Deep<T>[];
declare const vector: number[];
declare const rows: number[][];
declare const floats: Float32Array;
declare const bytes: Uint8Array;
declare const options: TensorOptions;
declare const complex: boolean;
declare const anyTensor: Tensor;

// A tensor nests as deep as its shape, around the elements that its data holds.
exactly<number[][]>()(toNested(tensor(floats, [2, 2])));
exactly<number>()(toNested(tensor(floats, [])));
exactly<Deep<number>>()(toNested(tensor(floats, vector)));
exactly<bigint[]>()(toNested(tensor(BigInt64Array.of(1n), [1])));
exactly<Complex[]>()(toNested(tensor(floats, [2], { complex: true })));
exactly<(number | Complex)[]>()(toNested(tensor(floats, [2], { complex })));
exactly<(number | Complex)[]>()(toNested(tensor(floats, [2], options)));
exactly<Deep<Element>>()(toNested(anyTensor));
exactly<number[][]>()(toNested(normalized(tensor(bytes, [2, 2]))));
exactly<number[]>()(toNested(norm(tensor(floats, [2, 2], { complex }), Sum, { axis: 0 })));
exactly<number[][]>()(toNested(norm(tensor(floats, [2, 2]), Sum, { axis: 0, keepDims: true })));

// Batches.
exactly<number[][]>()(toNested(cdist(rows, rows)));
exactly<number[][]>()(toNested(squareform(vector)));
exactly<number[][]>()(toNested(nearest(rows, rows, { k: 1 }).indices));
exactly<number[][]>()(toNested(nearest(tensor(floats, [2, 2]), rows, { k: 1 }).distances));
exactly<number[][]>()(toNested(nearest(new Set([floats]), rows, { k: 1 }).indices));
exactly<number[]>()(toNested(nearest(floats, rows, { k: 1 }).indices));
exactly<Deep<number>>()(toNested(nearest(anyTensor, rows, { k: 1 }).indices));
exactly<Deep<number>>()(toNested(nearest(prepare(rows), rows, { k: 1 }).indices));

// Packed bytes.
exactly<number[][]>()(toNested(unpack(bytes, { type: 'matrix', rows: 2, columns: 2 })));
exactly<Complex[][]>()(toNested(unpack(bytes, { type: 'matrix', rows: 2, columns: 2, complex: true })));
exactly<(number | Complex)[]>()(toNested(unpack(bytes, { type: 'tensor', shape: [2], complex })));
exactly<number[][][]>()(toNested(unpack(bytes, { type: 'pixmap', width: 1, height: 1 })));

// A dtype narrows the data.
const array = decodeNpy(bytes);
if (array.dtype === 'float32') exactly<Float32Array>()(array.data);
if (array.dtype === 'float16') exactly<Float32Array>()(array.data);
if (array.dtype === 'int64') exactly<BigInt64Array>()(array.data);
if (array.dtype === 'float64') exactly<Deep<number>>()(toNested(array));
if (array.dtype === 'complex64') exactly<Deep<Complex>>()(toNested(array));
// @ts-expect-error
array.data satisfies Float32Array;

// An argument without a type gives a result without one.
const untyped = JSON.parse('[[3, 4]]');
exactly<typeof untyped>()(normalized(untyped));
exactly<typeof untyped>()(toNested(untyped));
exactly<typeof untyped>()(convertLike(untyped, rows));
exactly<typeof untyped>()(norm(untyped, Sum, { axis: 0 }));
exactly<typeof untyped>()(distance(untyped, rows, Sum, { axis: 0 }));
exactly<number>()(norm(untyped));
exactly<Deep<number>>()(toNested(nearest(untyped, rows, { k: 1 }).indices));
exactly<Deep<number>>()(toNested(nearest([untyped], rows, { k: 1 }).indices));
