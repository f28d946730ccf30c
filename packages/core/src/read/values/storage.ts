// Chooses the storage for a copy, from the storage of the original.

import type { Complex } from '../../protocol/element.js';
import type { Tensor } from '../../protocol/tensor.js';
import type { RowsView, View } from '../../protocol/view.js';
import { allocateArray, checkHeap } from '../../support/allocate.js';
import { RowsStore } from '../views/rows-store.js';
import { sizeOf } from '../views/shape.js';
import { type TypedArrayType, typeOfArray } from '../views/store.js';
import { storedView } from '../views/transpose.js';
import { asComplex, elementTypeOf, isComplex } from './elements.js';
import { packedTensor } from './tensor.js';

/** The innermost arrays of a rows view, in row-major order. */
export function* rowsOf(view: RowsView): Generator<ArrayLike<unknown>> {
  const store = new RowsStore(view);
  for (let row = 0, count = sizeOf(view.shape.slice(0, -1)); row < count; row++) yield store.row(row);
}

/** The kind of typed array that holds all of a view's elements (or their complex parts), if there is one. */
export function storageTypeOf(view: View): TypedArrayType | undefined {
  if (view.layout === 'getter') return view.arrayType;
  if (view.layout !== 'rows') return typeOfArray(view.layout === 'strided' ? view.data : storedView(view).values);
  let type: TypedArrayType | undefined;
  for (const row of rowsOf(view)) {
    const own = typeOfArray(row);
    if (own === undefined || (type !== undefined && own !== type)) return undefined;
    type = own;
  }
  return type;
}

/** The elements in an array of the given type, unless one would be truncated, wrapped or made infinite. */
function fit(elements: readonly unknown[], type: TypedArrayType): ArrayLike<unknown> | undefined {
  const data = allocateArray(type, elements.length) as unknown as unknown[];
  const kind = type.name.startsWith('Big') ? 'bigint' : 'number';
  const rounds = type.name.startsWith('Float');
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (typeof element !== kind) return undefined;
    data[i] = element;
    if (rounds ? Number.isFinite(data[i]) !== Number.isFinite(element) : data[i] !== element) return undefined;
  }
  return data;
}

/**
 * The elements as a tensor: in `preferred` storage if they fit it, else in float64, interleaved if some are
 * plain complex numbers; failing all that, as they are.
 */
export function packElements(
  elements: unknown[],
  shape: readonly number[],
  preferred: TypedArrayType | undefined,
): Tensor {
  const isPlain = (element: unknown): boolean =>
    typeof element === 'number' ||
    (isComplex(element) && element.constructor === Object && elementTypeOf(element) === undefined);
  const complex = elements.some((element) => typeof element === 'object') && elements.every(isPlain);
  const parts = (element: unknown): number[] => [asComplex(element as Complex).re, asComplex(element as Complex).im];
  if (complex) checkHeap(2 * elements.length, 0, 'the parts of complex numbers');
  const flat = complex ? elements.flatMap(parts) : elements;
  const kept = preferred && (!complex || preferred.name.startsWith('Float')) ? fit(flat, preferred) : undefined;
  return packedTensor(kept ?? fit(flat, Float64Array) ?? elements, shape, complex);
}
