import * as algosim from '@normkit/compat/algosim';
import * as numpy from '@normkit/compat/numpy';
import * as tensorflow from '@normkit/compat/tensorflow';
import {
  apply,
  defineDistance,
  defineNorm,
  distance,
  Euclidean,
  type Floats,
  MaxColumnSum,
  Nuclear,
  norm,
  normalize,
  normalized,
  PNorm,
  Schatten,
  Spectral,
  Sum,
  type Tensor,
  tensor,
  Weighted,
} from '@normkit/core';
import { exactly } from './exactly.js';

declare const vector: number[];
declare const rows: number[][];
declare const batch: number[][][];
declare const floats: Float32Array;
declare const bytes: Uint8Array;
const grid = tensor(floats, [2, 2]);

// A whole value gives a number.
exactly<number>()(norm(vector));
exactly<number>()(norm(rows, Spectral));
exactly<number>()(norm(grid, Nuclear));
exactly<number>()(norm(vector, MaxColumnSum));
exactly<number>()(norm(new Set([1n, 2n]), PNorm(3)));
exactly<number>()(norm({ re: 3, im: 4 }));
exactly<number>()(distance(vector, floats));

// Axes give a container of the first argument's kind.
exactly<number[]>()(norm(rows, Euclidean, { axis: 1 }));
exactly<number[][]>()(norm(rows, Euclidean, { axis: 1, keepDims: true }));
exactly<number[]>()(norm(batch, Spectral, { axis: [-2, -1] }));
exactly<number>()(norm(rows, Sum, { axis: [0, 1] }));
exactly<Tensor<Float64Array, readonly [number], false>>()(norm(grid, Sum, { axis: 0 }));
exactly<number[]>()(distance(rows, floats, Sum, { axis: 1 }));

// A copy keeps its type, with integers widened.
exactly<number[][]>()(normalized(rows));
exactly<Float32Array>()(normalized(floats));
exactly<Float64Array>()(normalized(bytes));
exactly<number[]>()(normalized([1n, 2n]));
exactly<Float32Array>()(normalize(floats));
exactly<string[]>()(apply(vector, String));

// A distance that is no norm.
const FirstGap = defineDistance({ name: 'FirstGap', measure: (a, b) => Math.abs(a.get(0) - b.get(0)) });
exactly<number>()(distance(vector, vector, FirstGap));
// @ts-expect-error
norm(vector, FirstGap);
// @ts-expect-error
norm(rows, FirstGap, { axis: 0 });
// @ts-expect-error
normalized(vector, FirstGap);
// @ts-expect-error
norm(vector, Weighted(FirstGap, vector));

// A matrix norm of something flat.
const Corner = defineNorm({ name: 'Corner', domain: 'matrix', measure: (x) => Math.abs(x.get(0, 0)) });
exactly<number>()(norm(rows, Corner));
// @ts-expect-error
norm(vector, Spectral);
// @ts-expect-error
norm(floats, Spectral);
// @ts-expect-error
norm(vector, Spectral, { axis: [0, 1] });
// @ts-expect-error
distance(vector, vector, Schatten(3));
// @ts-expect-error
normalized(floats, Nuclear);
// @ts-expect-error
norm(vector, Weighted(Spectral, 2));
// @ts-expect-error
norm(vector, Corner);

// No values, descriptors or options at all.
// @ts-expect-error
norm(['3', '4']);
// @ts-expect-error
norm('34');
// @ts-expect-error
norm(null);
// @ts-expect-error
norm(vector, PNorm);
// @ts-expect-error
norm(vector, 2);
// @ts-expect-error
norm(rows, Sum, { axes: 0 });
// @ts-expect-error
normalize(3);

// A registered element type.
class Money {
  constructor(readonly cents: number) {}
}
class Unregistered {
  constructor(readonly amount: number) {}
}
declare module '@normkit/core' {
  interface Elements {
    money: Money;
  }
}
exactly<Money[]>()(normalized([new Money(1)]));
// @ts-expect-error
norm([new Unregistered(1)]);

// The dialects.
exactly<number>()(numpy.norm(rows));
exactly<number>()(numpy.norm(rows, { ord: 'nuc', axis: null }));
exactly<number[]>()(numpy.norm(rows, { axis: 1 }));
exactly<number[][]>()(numpy.vectorNorm(rows, { keepdims: true }));
exactly<number>()(numpy.matrixNorm(rows));
exactly<number[]>()(numpy.matrixNorm(batch, { ord: 2 }));
exactly<number[][]>()(tensorflow.norm(rows, { axis: 0, keep_dims: true }));
exactly<Float32Array>()(tensorflow.norm(floats, { keepdims: true }));
exactly<Tensor<Floats>>()(tensorflow.norm(grid, { axis: 0 }));
exactly<number>()(algosim.norm(rows, 'k', 3));
// @ts-expect-error
tensorflow.norm(rows, { ord: 'nuc' });
// @ts-expect-error
numpy.vectorNorm(rows, { ord: 'fro' });
// @ts-expect-error
algosim.norm(rows, 'taxicab');
