import {
  Abs,
  type Accumulator,
  type AxisOptions,
  accumulator,
  apply,
  type BackendName,
  backend,
  type Complex,
  convertLike,
  distance,
  type Element,
  type ErrorCode,
  type ErrorCodes,
  Euclidean,
  Frobenius,
  type Input,
  KNorm,
  KyFan,
  type Laws,
  type Like,
  MaxColumnSum,
  MaxRowSum,
  Mixed,
  type Nested,
  type Norm,
  type Normalized,
  NormkitError,
  Nuclear,
  norm,
  normalize,
  normalized,
  PNorm,
  type Reduced,
  type SavedAccumulator,
  Schatten,
  Spectral,
  Sum,
  Sup,
  setBackend,
  type Tensor,
  type TensorOptions,
  type TypedArray,
  tensor,
  toNested,
  type Value,
  Weighted,
} from '@normkit/core';
import { codeOf, gives } from './gives.js';

const rows: number[][] = [
  [3, 4],
  [5, 12],
];
const diagonal: number[][] = [
  [3, 0],
  [0, -4],
];
const flat: Float64Array = Float64Array.of(3, 4, 5, 12);
const square = tensor(flat, [2, 2]);
const z: Complex = { re: 3, im: 4 };

gives<Tensor<Float64Array, readonly [2, 2], false>>()(square, {
  shape: [2, 2],
  strides: [2, 1],
  offset: 0,
  layout: 'strided',
});
gives<Tensor<Float64Array, readonly [2], true>>()(tensor(flat, [2], { complex: true }), { complex: true });
const backwards: TensorOptions = { strides: [-1], offset: 1 };
gives<Tensor<Float64Array, readonly [2]>>()(tensor(flat, [2], backwards), { offset: 1 });

const elements: Element[] = [-5, 5n, z];
const typed: TypedArray[] = [Int8Array.of(3, -4), BigInt64Array.of(3n, 4n), Float32Array.of(3, 4)];
const values: Value[] = [...elements, ...typed, new Set([3, 4]), [[z]], [Uint8Array.of(3, 4)]];
for (const value of values) gives<number>()(norm(value), 5);
gives<number>()(norm(z satisfies Input<'scalar'>, Abs), 5);

const entrywise = [Euclidean, Frobenius, Sum, Sup, PNorm(0.5), KNorm(1), Weighted(Sum, [2, 1])];
gives<Norm<'entrywise'>[]>()(entrywise, { length: 7 });
gives<number[]>()(
  entrywise.map((each) => norm([9, -16], each)),
  [Math.sqrt(337), Math.sqrt(337), 25, 16, 49, 16, 34],
);
const columns = [MaxColumnSum, MaxRowSum, Mixed(Sup, Sum)];
gives<Norm<'columns'>[]>()(columns, { length: 3 });
gives<number[]>()(
  columns.map((each) => norm(rows, each)),
  [16, 17, 17],
);
const singular = [Spectral, Nuclear, Schatten(2), KyFan(1)];
gives<Norm<'matrix'>[]>()(singular, { length: 4 });
gives<number[]>()(
  singular.map((each) => norm(diagonal, each)),
  [4, 7, 5, 4],
);

gives<'norm'>()(Sum.kind, 'norm');
gives<string>()(PNorm(3).toString(), 'PNorm(3)');
gives<readonly unknown[] | undefined>()(PNorm(3).parameters, [3]);
gives<string | undefined>()(Sum.module, '@normkit/core');
gives<number | undefined>()(Sum.power, 1);
gives<Laws>()(Sum.laws, { symmetric: true, triangle: true, zeroToSelf: true, nonNegative: true });
gives<number | undefined>()(Sum.measureFloats?.(flat), 24);

gives<number[]>()(norm(rows, Euclidean, { axis: 1 }), [5, 13]);
gives<number[][]>()(norm(rows, undefined, { axis: -1, keepDims: true }), [[5], [13]]);
gives<Tensor<Float64Array, readonly [number], false>>()(norm(square, Sum, { axis: 0 }), { data: [8, 16] });
gives<number>()(norm(square, Sum, { axis: [0, 1] }), 24);
gives<number[]>()(norm([diagonal, diagonal], Spectral, { axis: [1, 2] }), [4, 4]);
const along: AxisOptions = { axis: 1, keepDims: undefined };
gives<Reduced<number[][], AxisOptions>>()(norm(rows, Sum, along), [7, 17]);
gives<number>()(distance([1, 1], Float32Array.of(4, 5)), 5);
gives<number>()(distance(rows, rows, Spectral), 0);
gives<number[]>()(distance(rows, [3, 4], Sum, { axis: 1 }), [0, 10]);

gives<number[]>()(normalized([3, 4]), [0.6, 0.8]);
gives<Float64Array>()(normalized(Int8Array.of(3, 4)), [0.6, 0.8]);
gives<Normalized<number[][]>>()(normalized(rows, Sup, { axis: 1 }), [
  [0.75, 1],
  [5 / 12, 1],
]);
gives<Float32Array<ArrayBuffer>>()(normalize(Float32Array.of(1, 3), Sum), [0.25, 0.75]);
gives<Nested<typeof square>>()(toNested(square), rows);
gives<number[][]>()(toNested(square), rows);
gives<Like<number[][], typeof square>>()(convertLike(rows, square), rows);
gives<string[]>()(apply([1, 2], String), ['1', '2']);
gives<Set<number>>()(apply(new Set([1, -1]), Math.abs), { size: 1 });
gives<Map<string, number>>()(apply(new Map([['a', -1]]), Math.abs), { size: 1 });
gives<Tensor>()(
  apply(square, (x) => -x),
  { data: [-3, -4, -5, -12] },
);

const part = accumulator().add([3]);
gives<Accumulator>()(part, {});
const saved = part.toJSON();
gives<SavedAccumulator>()(saved, { format: 'normkit.accumulator', version: 1, descriptor: 'Euclidean' });
gives<1>()(saved.version, 1);
gives<number>()(
  accumulator(Euclidean, saved)
    .merge(accumulator().add([5], [1]))
    .value(),
  5,
);

const before = backend();
gives<void>()(setBackend('js' satisfies BackendName), undefined);
gives<'wasm' | 'js' | 'native'>()(backend(), 'js');
setBackend(before);

const error = new NormkitError('RAGGED' satisfies keyof ErrorCodes, 'Uneven.', { cause: 1 });
gives<ErrorCode>()(error.code, 'RAGGED');
gives<boolean>()(error instanceof Error && error instanceof NormkitError, true);
gives<unknown>()(await codeOf(() => distance([1], [1, 2])), 'SHAPE_MISMATCH');
gives<unknown>()(await codeOf(() => norm(rows, Sum, { axis: 2 })), 'BAD_AXIS');
gives<unknown>()(await codeOf(() => PNorm(-1)), 'BAD_PARAMETER');
