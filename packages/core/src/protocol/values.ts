import type { Domain } from './descriptor.js';
import type { Complex } from './element.js';
import type { Operand } from './operand.js';
import type { Sparse } from './sparse.js';
import type { Tensor } from './tensor.js';

/**
 * The container types that adapters add, by module augmentation. Each entry has the containers as `value`,
 * and as `result` what a reduction along axes gives for them, other than a number. It may add `copy`, the
 * type of a normalized copy where that is not the value's own; `shape`, a tuple where the rank is fixed;
 * `element`, the type of the elements where that is known; and for a library that has only matrices, `vector`,
 * the type of a result of rank 1.
 *
 * @example
 * declare module '@normkit/core' {
 *   interface Containers {
 *     ndarray: { value: NdArray; result: NdArray };
 *   }
 * }
 */
export interface Containers {
  normkitSparse: { value: Sparse; result: Tensor; shape: [number, number] };
}

/** The scalar types that `registerElement` adds, by module augmentation: one entry per type, under any name. */
// biome-ignore lint/suspicious/noEmptyInterface: adapters and users fill it
export interface Elements {}

/** Any scalar. */
export type Element = number | bigint | boolean | Complex | Elements[keyof Elements];

/** Any typed array of numbers that holds only integers. */
export type IntegerArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array;

/** Any typed array. */
export type TypedArray = Float64Array | Float32Array | IntegerArray;

/** `Float16Array`, where the compiler's libraries have it. */
export type HalfArray = typeof globalThis extends { Float16Array: { prototype: infer Half } } ? Half : never;

/** Arrays of elements, nested to any depth. The innermost may be typed, or in a list of rows any iterable. */
export type NestedArray = readonly (Element | TypedArray | NestedArray | Iterable<Element>)[];

/** Any container whose adapter is imported. */
export type Adapted = {
  [Name in keyof Containers]: Containers[Name] extends { value: infer V } ? V : never;
}[keyof Containers];

/** Anything that normkit can measure. */
export type Value = Element | TypedArray | NestedArray | Tensor | Operand | Iterable<Element> | Adapted;

/** The values that a descriptor of a domain can be given. A matrix norm refuses what is known to be flat. */
export type Input<D extends Domain> = D extends 'matrix'
  ? Element | readonly (TypedArray | NestedArray | Iterable<Element>)[] | Tensor | Operand | Adapted
  : D extends 'scalar'
    ? Element | Tensor | Operand | Adapted
    : Value;

/** `X`, unless every member of it is known to be flat. mathjs's `MathCollection` has a flat member among others. */
export type MaybeMatrix<X> = [Extract<X, Input<'matrix'>>] extends [never] ? never : X;
