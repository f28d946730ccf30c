import type { Floats } from '@normkit/kernels';
import type { SparseView } from '../../protocol/view.js';

/**
 * A layout's elements behind flat addresses. Every layout is then a strided grid, so slicing,
 * transposing and broadcasting are written once.
 */
export interface Store {
  /** The storage itself, where addresses index float data that a kernel can read. */
  readonly floats?: Floats | undefined;
  /** For interleaved complex storage, the store of its real and imaginary parts. */
  readonly parts?: Store | undefined;
  /** Without such storage: the run of `count` adjacent elements, where one float array holds just those. */
  floatsAt?(address: number, count: number): Floats | undefined;
  /** The element as it is stored, unchecked. */
  element(address: number): unknown;
  /** Copies a run of elements into `out` from `at`. Gives false on meeting one that is not a plain number. */
  gather(address: number, stride: number, count: number, out: Float64Array, at: number): boolean;
  /** Sparse stores only: the matrix as it is stored, or else its transpose, whose columns are in order. */
  compressed?(asStored: boolean): SparseView;
  /** Sparse stores only: whether each column, as it is stored, is in order. */
  readonly sorted?: boolean;
  /** Sparse stores only: how many steps of a run come before its first stored entry; `count` if it has none. */
  skipUnstored?(address: number, stride: number, count: number): number;
}

/** Whether `value` is a typed array, from any realm. */
export function isTypedArray(value: unknown): value is ArrayLike<number | bigint> & ArrayBufferView {
  return ArrayBuffer.isView(value) && 'length' in value;
}

/** Whether `value` is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || isTypedArray(value);
}

/** Whether `value` is an array that kernels read as it is. */
export function isFloats(value: unknown): value is Floats {
  return value instanceof Float64Array || value instanceof Float32Array;
}

/** The constructor of a typed array. */
export interface TypedArrayType {
  readonly name: string;
  new (length: number): ArrayLike<number | bigint> & ArrayBufferView;
}

/** The constructor of a typed array; undefined for anything else. */
export function typeOfArray(array: unknown): TypedArrayType | undefined {
  // By its tag, so that a Buffer or another realm's array gives the plain constructor.
  const tag = isTypedArray(array) && (array as unknown as Float64Array)[Symbol.toStringTag];
  return tag ? (globalThis as unknown as Record<string, TypedArrayType>)[tag] : undefined;
}
