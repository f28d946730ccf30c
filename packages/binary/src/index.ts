import './errors.js';

export type { Bytes } from './bytes.js';
export type { Limits } from './limits.js';
export { decodeNpy, type NpyArray } from './npy/decode.js';
export type { Dtype } from './npy/dtypes.js';
export { encodeNpy, type NpyOptions } from './npy/encode.js';
export type { NpyHeader } from './npy/header.js';
export { decodeNpz } from './npz/decode.js';
export { encodeNpz, type NamedValues, type NpzOptions } from './npz/encode.js';
export type { NpzReadOptions } from './npz/members.js';
export type { Layout, Unpacked } from './packed/layout.js';
export { type Packable, type PackOptions, pack } from './packed/pack.js';
export { type Pixmap, pixmap } from './packed/pixmap.js';
export type { RealFormat } from './packed/reals.js';
export { type Color, color, type Rational, rational } from './packed/scalars.js';
export { type AudioMetadata, audioMetadata, type Sound, sound } from './packed/sound.js';
export { unpack } from './packed/unpack.js';
