// Compiled, never run: see types.test.ts.
import { type Complex, distance, type ErrorCode, MaxRowSum, norm, Spectral, Sup, type Tensor } from '@normkit/core';
import {
  audioMetadata,
  type Color,
  decodeNpy,
  decodeNpz,
  decodeSparseNpz,
  encodeNpy,
  encodeNpz,
  type Layout,
  type NarrowFormat,
  type NpyArray,
  type Pixmap,
  pack,
  type Rational,
  type RealFormat,
  type Sound,
  type StringArray,
  unpack,
} from '../../dist/index.js';
import { fileNorm, fileRowNorms } from '../../dist/node.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `typeOf(value).is<T>(true)` compiles only if the value's type is exactly `T`. */
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };

declare const bytes: Uint8Array;
declare const flag: boolean;
declare const image: ImageData;
declare const recording: Sound;
declare const anyLayout: Layout;
type ComplexVector = Tensor<Float64Array, readonly [number], true>;

typeOf(unpack(bytes, 'integer')).is<bigint>(true);
typeOf(unpack(bytes, 'rational')).is<Rational>(true);
typeOf(unpack(bytes, 'real')).is<number>(true);
typeOf(unpack(bytes, { type: 'real', real: 'float80' })).is<number>(true);
typeOf(unpack(bytes, 'complex')).is<Complex>(true);
typeOf(unpack(bytes, 'string')).is<string>(true);
typeOf(unpack(bytes, { type: 'boolean' })).is<boolean>(true);
typeOf(unpack(bytes, 'color')).is<Color>(true);
typeOf(unpack(bytes, 'bytes')).is<Uint8Array>(true);
typeOf(unpack(bytes, 'vector')).is<Float64Array>(true);
typeOf(unpack(bytes, { type: 'vector', length: 3 })).is<Float64Array>(true);
typeOf(unpack(bytes, { type: 'vector', complex: false })).is<Float64Array>(true);
typeOf(unpack(bytes, { type: 'vector', complex: true })).is<ComplexVector>(true);
typeOf(unpack(bytes, { type: 'vector', complex: flag })).is<ComplexVector | Float64Array>(true);
typeOf(unpack(bytes, { type: 'matrix', rows: 2, columns: 3 })).is<
  Tensor<Float64Array, readonly [number, number], false>
>(true);
typeOf(unpack(bytes, { type: 'tensor', shape: [2, 3, 4] })).is<Tensor<Float64Array, readonly [2, 3, 4], false>>(true);
typeOf(unpack(bytes, { type: 'pixmap', width: 2, height: 1 })).is<Pixmap>(true);
typeOf(unpack(bytes, { type: 'sound', ...audioMetadata(recording) })).is<Sound>(true);
typeOf(unpack(bytes, flag ? 'integer' : 'string')).is<bigint | string>(true);
pack(unpack(bytes, anyLayout));

// @ts-expect-error: the check itself can fail
typeOf(unpack(bytes, 'integer')).is<number>(true);
// @ts-expect-error: no such type
unpack(bytes, 'float');
// @ts-expect-error: a matrix needs its size
unpack(bytes, 'matrix');
// @ts-expect-error: all of it
unpack(bytes, { type: 'matrix', rows: 2 });
// @ts-expect-error: no such bit depth
unpack(bytes, { type: 'sound', sampleRate: 1, bitDepth: 12, channels: 1 });
// @ts-expect-error: a real vector is known to be no matrix
norm(unpack(bytes, 'vector'), Spectral);
// @ts-expect-error: nothing to pack
pack(null);
// @ts-expect-error: no such dtype
encodeNpy([1], { dtype: 'double' });
// @ts-expect-error: a whole file takes only entrywise norms
fileNorm('x.npy', MaxRowSum);

typeOf(distance(recording, recording)).is<number>(true);
typeOf(norm(recording, Sup, { axis: 0 })).is<Tensor<Float64Array, readonly [number], false>>(true);
typeOf(norm(decodeNpy(bytes), MaxRowSum)).is<number>(true);
typeOf(fileRowNorms({ path: 'x.npz', name: 'x' }, MaxRowSum)).is<Promise<Float64Array>>(true);

interface Model {
  weights: Float32Array;
  bias: number[];
}
declare const model: Model;
new Blob([pack(image), encodeNpz(decodeNpz(bytes)), encodeNpz(model), encodeNpz(new Map([['x', [1]]]))]);
// @ts-expect-error: text is no array
encodeNpz({ label: 'cat' });

declare const lossless: RealFormat;
declare const anyFormat: RealFormat | NarrowFormat;
typeOf(unpack(bytes, { type: 'vector', real: lossless })).is<Float64Array>(true);
typeOf(unpack(bytes, { type: 'vector', real: 'float16' })).is<Float32Array>(true);
typeOf(unpack(bytes, { type: 'vector', real: anyFormat })).is<Float32Array | Float64Array>(true);
typeOf(unpack(bytes, { type: 'real', real: 'bfloat16' })).is<number>(true);
typeOf(unpack(bytes, { type: 'complex', real: 'float32' })).is<Complex>(true);
typeOf(unpack(bytes, { type: 'vector', real: 'float32', complex: true })).is<
  Tensor<Float32Array, readonly [number], true>
>(true);
typeOf(unpack(bytes, { type: 'tensor', shape: [2, 3], real: 'float32' })).is<
  Tensor<Float32Array, readonly [2, 3], false>
>(true);
typeOf(unpack(bytes, { type: 'matrix', rows: 2, columns: 3, real: 'float32' }).data).is<Float32Array>(true);
pack([1], { real: anyFormat });
// @ts-expect-error: no such format
unpack(bytes, { type: 'vector', real: 'float8' });

typeOf(decodeNpy(bytes, { maxRank: 2 })).is<NpyArray>(true);
typeOf(decodeNpz(bytes, { strings: true }).labels).is<NpyArray | StringArray>(true);
typeOf(norm(decodeSparseNpz(bytes), Spectral)).is<number>(true);

export const code: ErrorCode = 'TRUNCATED';
