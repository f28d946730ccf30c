import { type Floats, registerAdapter, type Tensor, type TypedArray, tensor, toNested, type View } from '@normkit/core';
import ndarray, { type NdArray } from 'ndarray';

/** The fields of a scijs ndarray, whatever its store. */
export interface ScijsNdarray {
  readonly data: { readonly length: number };
  readonly dtype: string;
  readonly shape: readonly number[];
  readonly stride: readonly number[];
  readonly offset: number;
  readonly dimension: number;
  get(...index: number[]): unknown;
}

type Holding<Data> = ScijsNdarray & { readonly data: Data };

declare module '@normkit/core' {
  interface Containers {
    scijs: { value: ScijsNdarray; result: NdArray<Float64Array> };
    scijsFloats: { value: Holding<Float64Array | Float32Array>; element: number };
    // A normalized copy is typed as the original, unless its storage is one of these.
    scijsWidened: {
      value: Holding<Exclude<TypedArray, Floats> | readonly (number | bigint)[]>;
      copy: NdArray<Float64Array>;
    };
    scijsGeneric: { value: Holding<{ get(position: number): unknown }>; copy: NdArray };
  }
}

function isNdarray(value: object): boolean {
  const { dimension, stride, pick } = value as NdArray;
  return typeof dimension === 'number' && Array.isArray(stride) && typeof pick === 'function';
}

function view(array: ScijsNdarray): View {
  // Picking from a 0-d array gives a view of nothing, whose shape is empty too.
  if (array.dimension < 0) return tensor([], [0]);
  const shape = [...array.shape];
  // A store behind get and set, which may be unable to hold a quotient. Old releases call bigint arrays generic too.
  if (array.dtype === 'generic' && 'get' in array.data)
    return { layout: 'getter', shape, get: (index) => array.get(...index) };
  const data = array.data as ArrayLike<unknown>;
  return { layout: 'strided', shape, data, strides: [...array.stride], offset: array.offset };
}

// An ndarray's class is tied to its rank and dtype, so only the package itself can make a result.
function build(_template: ScijsNdarray, { data, shape, complex }: Tensor): NdArray {
  // There is no complex dtype, so complex numbers go in a plain array.
  const store = complex ? toNested(tensor(data, [data.length / 2], { complex })) : data;
  return ndarray(store as number[], [...shape]);
}

registerAdapter<ScijsNdarray>({ name: 'scijs ndarray', is: isNdarray, view, build });
