/** The fields that every stdlib ndarray has, whichever package or function made it. */
export interface StdlibNdarray {
  readonly data: { readonly length: number };
  readonly dtype: unknown;
  readonly shape: ArrayLike<number>;
  readonly strides: ArrayLike<number>;
  readonly offset: number;
  readonly order: string;
  readonly ndims: number;
  readonly flags: { readonly READONLY?: boolean };
}

/** The ndarray constructor. */
export type NdarrayClass = new (
  dtype: string,
  buffer: unknown,
  shape: readonly number[],
  strides: readonly number[],
  offset: number,
  order: string,
) => StdlibNdarray;

/** A buffer that is read through methods, brackets giving undefined. */
export interface Accessor {
  readonly length: number;
  get(position: number): unknown;
  set(element: unknown, position: number): void;
}

/** stdlib's `Complex128Array` or `Complex64Array`. */
export interface ComplexArray extends Accessor {
  readonly buffer: ArrayBuffer;
  readonly byteOffset: number;
}

/** Whether `value` is an ndarray. */
export function isNdarray(value: object): boolean {
  const { ndims, order } = value as StdlibNdarray;
  if (typeof ndims !== 'number' || typeof order !== 'string') return false;
  const { data, strides, offset } = value as StdlibNdarray;
  return typeof data === 'object' && typeof strides === 'object' && typeof offset === 'number';
}

/** Whether a buffer is an accessor, by stdlib's own rule. */
export function isAccessor(data: object): data is Accessor {
  return typeof (data as Accessor).get === 'function' && typeof (data as Accessor).set === 'function';
}

/** The array type of a complex buffer's parts. stdlib sets these class names itself, so minifiers keep them. */
export function partsTypeOf(data: object): Float64ArrayConstructor | Float32ArrayConstructor | undefined {
  const name = data.constructor?.name;
  if (name === 'Complex128Array') return Float64Array;
  return name === 'Complex64Array' ? Float32Array : undefined;
}
