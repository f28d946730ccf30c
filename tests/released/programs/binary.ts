import {
  type AudioMetadata,
  audioMetadata,
  type Bytes,
  type Color,
  color,
  type Dtype,
  decodeNpy,
  decodeNpz,
  encodeNpy,
  encodeNpz,
  type Layout,
  type Limits,
  type NamedValues,
  type NpyArray,
  type NpyOptions,
  type NpzOptions,
  type NpzReadOptions,
  type Packable,
  type PackOptions,
  type Pixmap,
  pack,
  pixmap,
  type Rational,
  type RealFormat,
  rational,
  type Sound,
  sound,
  type Unpacked,
  unpack,
} from '@normkit/binary';
import { type Complex, norm, type Tensor } from '@normkit/core';
import { codeOf, gives } from './gives.js';

const metadata: AudioMetadata = { sampleRate: 8000, bitDepth: 16, channels: 1 };
const wide: PackOptions = { real: 'float80' satisfies RealFormat };
gives<Uint8Array<ArrayBuffer>>()(pack(1.5 satisfies Packable, wide), { length: 10 });
gives<number>()(unpack(pack(1.5, wide), { type: 'real', real: 'float80' }), 1.5);
gives<bigint>()(unpack(pack(7n).buffer satisfies Bytes, 'integer' satisfies Layout), 7n);
gives<Rational>()(unpack(pack(rational(2, 3n)), 'rational'), { kind: 'rational', numerator: 2n, denominator: 3n });
gives<Complex>()(unpack(pack({ re: 1, im: 2 }), 'complex'), { re: 1, im: 2 });
gives<string>()(unpack(pack('é'), 'string'), 'é');
gives<Unpacked<'boolean'>>()(unpack(pack(true), 'boolean'), true);
gives<Color>()(unpack(pack(color(1, 0, 0)), 'color'), { kind: 'color', r: 1, g: 0, b: 0, a: 1 });
gives<Uint8Array>()(unpack(pack(new ArrayBuffer(2)), 'bytes'), [0, 0]);
const four = pack([1, 2, 3, 4]);
gives<Float64Array>()(unpack(four, 'vector'), [1, 2, 3, 4]);
gives<Tensor<Float64Array, readonly [length: number], true>>()(
  unpack(four, { type: 'vector', length: 2, complex: true }),
  { shape: [2] },
);
gives<Tensor<Float64Array, readonly [rows: number, columns: number], false>>()(
  unpack(four, { type: 'matrix', rows: 2, columns: 2 }),
  { data: [1, 2, 3, 4] },
);
gives<Tensor<Float64Array, readonly [4, 1], false>>()(unpack(four, { type: 'tensor', shape: [4, 1] }), {
  shape: [4, 1],
});
gives<Pixmap>()(unpack(pack(pixmap(1, 1, [5])), { type: 'pixmap', width: 1, height: 1 }), { pixels: [5] });
const heard = unpack(pack(sound([3, -4], metadata)), { type: 'sound', ...metadata });
gives<Sound>()(heard, { samples: [3, -4] });
gives<AudioMetadata>()(audioMetadata(heard), metadata);
gives<number>()(norm(heard), 5);

const single: NpyOptions = { dtype: 'float32' satisfies Dtype };
const limits: Limits = { maxHeaderBytes: 1000, maxRank: 2, maxInflatedBytes: 1000 };
const npy = encodeNpy([[3, 4]], single);
gives<Uint8Array<ArrayBuffer>>()(npy, { length: 136 });
const array = decodeNpy(npy, limits);
gives<NpyArray>()(array, { dtype: 'float32', shape: [1, 2] });
gives<Float32Array | undefined>()(array.dtype === 'float32' ? array.data : undefined, [3, 4]);
gives<'bool' | `${'int' | 'uint'}${8 | 16 | 32 | 64}` | `float${16 | 32 | 64}` | 'complex64' | 'complex128'>()(
  array.dtype,
  'float32',
);

const named: NamedValues<'a' | 'b'> = { a: [1], b: array };
const npz = encodeNpz(named, { compress: true } satisfies NpzOptions);
gives<Uint8Array<ArrayBuffer>>()(npz, { 0: 80, 1: 75 });
const onlyB: NpzReadOptions = { ...limits, names: ['b'] };
gives<Record<string, NpyArray>>()(decodeNpz(npz, onlyB), { a: undefined, b: { data: [3, 4] } });
gives<unknown>()(await codeOf(() => decodeNpy(npy.subarray(0, 130))), 'TRUNCATED');
