import type { Complex } from '../protocol/element.js';
import type { Sparse } from '../protocol/sparse.js';
import type { Tensor } from '../protocol/tensor.js';
import type { Adapted, HalfArray, TypedArray } from '../protocol/values.js';
import type { SparseView } from '../protocol/view.js';
import { elementTypeOf, isComplex, isElement } from '../read/values/elements.js';
import { buildLike, viewOf } from '../read/values/resolve.js';
import { packElements, storageTypeOf } from '../read/values/storage.js';
import { gridOf } from '../read/views/grid.js';
import { sizeOf } from '../read/views/shape.js';
import { isList, isTypedArray } from '../read/views/store.js';
import { describe, NormkitError } from '../support/errors.js';
import { listElements } from './copies.js';
import { copySparse, forEachEntry, storedCount } from './sparse-copies.js';

type Change = (element: unknown) => unknown;

/** Text that is the same for equal numbers, complex numbers and vectors; undefined for anything else. */
function equalityKey(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'bigint') return BigInt(Number(value)) === value ? String(Number(value)) : `${value}n`;
  if (isList(value)) {
    const keys = Array.from(value, (element) => (isList(element) ? undefined : equalityKey(element)));
    return keys.includes(undefined) ? undefined : `[${keys}]`;
  }
  const type = elementTypeOf(value);
  if (!isComplex(value) || (type && !type.value)) return undefined;
  return value.im === 0 ? String(value.re) : `${value.re} ${value.im}`;
}

function applyToSet(set: ReadonlySet<unknown>, f: Change): Set<unknown> {
  const seen = new Set<string>();
  const results = new Set<unknown>();
  for (const element of set) {
    const result = f(element);
    const key = equalityKey(result);
    if (key === undefined || !seen.has(key)) results.add(result);
    if (key !== undefined) seen.add(key);
  }
  return results;
}

/** The mapped copy of a sparse matrix if its unstored zeros stay zero. */
function applyToStored(container: unknown, view: SparseView, f: Change): unknown {
  const values: unknown[] = [];
  forEachEntry(view, (element) => values.push(f(element)));
  return copySparse(container, view, values);
}

/** A copy of an array with `f` applied to each top-level element, of any type. */
export function apply<T, U>(container: readonly T[], f: (element: T) => U): U[];
/** A copy of a set. It may shrink: equal numbers, complex numbers and vectors count as one. */
export function apply<T, U>(container: ReadonlySet<T>, f: (element: T) => U): Set<U>;
/** A copy of a map, with `f` applied to each value. */
export function apply<K, T, U>(container: ReadonlyMap<K, T>, f: (element: T) => U): Map<K, U>;
/** A copy of a typed array: of its type if every result fits, else a `Float64Array` or a plain array. */
export function apply<X extends TypedArray | HalfArray, U>(
  container: X,
  f: (element: X[number]) => U,
): U extends number ? X | Float64Array : X | U[];
/** A copy of a tensor, widened where a result would not fit. */
export function apply<T = number>(container: Tensor, f: (element: T) => number | bigint | boolean | Complex): Tensor;
/** A copy of a sparse matrix, whose unstored zeros count as elements: a tensor if `f` changes them. */
export function apply<T = number>(container: Sparse, f: (element: T) => unknown): Sparse | Tensor;
/** A copy of an adapted container. The unstored zeros of a sparse matrix count as elements. */
export function apply<X extends Adapted, T = number>(container: X, f: (element: T) => unknown): X;
export function apply(container: unknown, change: (element: never) => unknown): unknown {
  if (typeof change !== 'function') {
    throw new NormkitError('BAD_PARAMETER', `apply needs a function, not ${describe(change)}.`);
  }
  // The function sees the element alone, so that one with optional parameters is safe to pass.
  const f: Change = (element) => change(element as never);
  if (Array.isArray(container)) return container.map(f);
  if (container instanceof Set) return applyToSet(container, f);
  if (container instanceof Map) return new Map(Array.from(container, ([key, value]) => [key, f(value)]));
  if (isElement(container)) {
    throw new NormkitError('UNSUPPORTED_VALUE', `apply needs a container, not ${describe(container)}. Call f itself.`);
  }
  const view = viewOf(container);
  const grid = gridOf(view);
  const size = sizeOf(view.shape);
  if (view.layout === 'sparse' && (storedCount(view) === size || equalityKey(f(0)) === '0')) {
    return applyToStored(container, view, f);
  }
  const results = listElements(size, (position) => f(grid.element(position)));
  const packed = packElements(results, [...view.shape], storageTypeOf(view));
  return isTypedArray(container) && packed.complex ? results : buildLike(container, packed);
}
