import { type Complex, NormkitError, type Tensor } from '@normkit/core';
import { describe } from '@normkit/core/toolkit';
import { isCount } from '../errors.js';
import type { NarrowFormat } from '../narrow.js';
import type { Pixmap } from './pixmap.js';
import { FORMAT_NAMES, type Format, isFormat, type RealFormat } from './reals.js';
import type { Color, Rational } from './scalars.js';
import { type AudioMetadata, checkMetadata, type Sound } from './sound.js';

/** The part of a layout that says how its real numbers are stored. */
export interface RealFields {
  /** As it was given to `pack`; `float64` by default. */
  readonly real?: RealFormat | undefined;
}

/** The part of a layout that says how an array's elements are stored. */
export interface ElementFields extends RealFields {
  /** Whether each element is a real and an imaginary part. */
  readonly complex?: boolean | undefined;
}

/** A layout written in full. */
export type FullLayout =
  | { readonly type: 'integer' | 'rational' | 'string' | 'boolean' | 'color' | 'bytes' }
  | ({ readonly type: 'real' | 'complex' } & RealFields)
  | ({ readonly type: 'vector'; readonly length?: number | undefined } & ElementFields)
  | ({ readonly type: 'matrix'; readonly rows: number; readonly columns: number } & ElementFields)
  | ({ readonly type: 'tensor'; readonly shape: readonly number[] } & ElementFields)
  | { readonly type: 'pixmap'; readonly width: number; readonly height: number }
  | ({ readonly type: 'sound' } & AudioMetadata);

/** What packed bytes hold. A type that needs no other field can be given by its name alone. */
export type Layout = FullLayout | Exclude<FullLayout['type'], 'matrix' | 'tensor' | 'pixmap' | 'sound'>;

interface Results {
  integer: bigint;
  rational: Rational;
  real: number;
  complex: Complex;
  string: string;
  boolean: boolean;
  color: Color;
  bytes: Uint8Array;
  vector: Float64Array;
  pixmap: Pixmap;
  sound: Sound;
}

type Flag<Given> = Given extends true ? true : false;
type IsComplex<L> = 'complex' extends keyof L ? Flag<L['complex']> : false;
type Vector<Interleaved> = Interleaved extends true
  ? Tensor<Float64Array, readonly [length: number], true>
  : Float64Array;

/** What `unpack` gives for a layout. */
export type Unpacked<L extends Layout> = L extends keyof Results
  ? Results[L]
  : L extends { type: 'vector' }
    ? Vector<IsComplex<L>>
    : L extends { type: 'matrix' }
      ? Tensor<Float64Array, readonly [rows: number, columns: number], IsComplex<L>>
      : L extends { type: 'tensor'; shape: infer Shape extends readonly number[] }
        ? Tensor<Float64Array, Shape, IsComplex<L>>
        : L extends { type: infer Type extends keyof Results }
          ? Results[Type]
          : never;

/** What a layout of real or complex numbers says of their shape. */
type Numbers =
  | { readonly type: 'real' | 'complex' }
  | ({ readonly complex?: boolean | undefined } & (
      | { readonly type: 'vector'; readonly length?: number | undefined }
      | { readonly type: 'matrix'; readonly rows: number; readonly columns: number }
      | { readonly type: 'tensor'; readonly shape: readonly number[] }
    ));

/** A layout of numbers in any format, the narrow ones included. */
export type BlobLayout = Numbers & { readonly real?: RealFormat | NarrowFormat | undefined };

type DataOf<Real> = Real extends NarrowFormat ? Float32Array : Float64Array;
type WithData<Result, Data extends ArrayLike<number>> = Result extends Float64Array
  ? Data
  : Result extends Tensor<Float64Array, infer Shape, infer Interleaved>
    ? Tensor<Data, Shape, Interleaved>
    : Result;

/** What `unpack` gives for a layout that may have a narrow format, whose data is float32. */
export type UnpackedBlob<L extends Layout | BlobLayout> = L extends Layout
  ? Unpacked<L>
  : L extends { readonly real?: infer Real }
    ? WithData<Unpacked<Extract<Omit<L, 'real'>, Layout>>, DataOf<Real>>
    : never;

/** The part of any layout that says how an array's elements are stored. */
export interface AnyElementFields {
  readonly real?: Format | undefined;
  readonly complex?: boolean | undefined;
}

type Rule = readonly [wanted: string, test: (value: unknown) => boolean];

const COUNT: Rule = ['a non-negative integer', isCount];
const CHECKED_LATER: Rule = ['', () => true];
const REAL: Rule = [FORMAT_NAMES, isFormat];
const COMPLEX: Rule = ['true or false', (value) => value === undefined || typeof value === 'boolean'];
const LENGTH: Rule = ['a non-negative integer', (value) => value === undefined || isCount(value)];
const SHAPE: Rule = ['a list of non-negative integers', (value) => Array.isArray(value) && [...value].every(isCount)];

const FIELDS: Readonly<Record<FullLayout['type'], Readonly<Record<string, Rule>>>> = {
  integer: {},
  rational: {},
  real: { real: REAL },
  complex: { real: REAL },
  string: {},
  boolean: {},
  vector: { length: LENGTH, complex: COMPLEX, real: REAL },
  matrix: { rows: COUNT, columns: COUNT, complex: COMPLEX, real: REAL },
  tensor: { shape: SHAPE, complex: COMPLEX, real: REAL },
  color: {},
  pixmap: { width: COUNT, height: COUNT },
  sound: { sampleRate: CHECKED_LATER, bitDepth: CHECKED_LATER, channels: CHECKED_LATER },
  bytes: {},
};

/** A layout in full. Throws `BAD_LAYOUT` if a field is missing, unknown or invalid. */
export function resolveLayout(layout: Layout | BlobLayout): FullLayout | BlobLayout {
  const full = (typeof layout === 'object' && layout !== null ? layout : { type: layout }) as FullLayout;
  const { type } = full;
  if (typeof type !== 'string' || !Object.hasOwn(FIELDS, type)) {
    const types = Object.keys(FIELDS).join(', ');
    throw new NormkitError('BAD_LAYOUT', `A layout's type cannot be ${describe(type)}. The types are: ${types}.`);
  }
  const rules = FIELDS[type];
  const form = `{ ${[`type: '${type}'`, ...Object.keys(rules)].join(', ')} }`;
  const unknown = Object.keys(full).find((name) => name !== 'type' && !Object.hasOwn(rules, name));
  if (unknown !== undefined) throw new NormkitError('BAD_LAYOUT', `Unknown field '${unknown}'. Write ${form}.`);
  for (const [name, [wanted, test]] of Object.entries(rules)) {
    const value = (full as unknown as Record<string, unknown>)[name];
    if (!test(value))
      throw new NormkitError('BAD_LAYOUT', `${name} must be ${wanted}, not ${describe(value)}. Write ${form}.`);
  }
  if (full.type === 'sound') checkMetadata(full);
  return full;
}
