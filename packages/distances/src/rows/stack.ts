// A list of vectors from any libraries, as nested arrays over the vectors' own storage.

import { NormkitError, type Operand, type TypedArray, type Value, type View } from '@normkit/core';
import { allocateArray, checkHeap, isStream } from '@normkit/core/internal';
import { isTensor, operandOf, rowMajorStrides, sizeOf, storageTypeOf, viewOf } from '@normkit/core/toolkit';

type List = TypedArray | readonly unknown[];

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether an item needs an adapter, as an object other than an array or a typed array does. */
const needsAdapter = (item: unknown): item is object =>
  isObject(item) && !Array.isArray(item) && !ArrayBuffer.isView(item);

/** The real elements of a view, if they lie in row-major order in one typed array. */
export function flatData(view: View): TypedArray | undefined {
  if (view.layout !== 'strided' || view.complex || !ArrayBuffer.isView(view.data)) return undefined;
  const { shape, strides, offset } = view;
  if (rowMajorStrides(shape).some((stride, axis) => shape[axis] > 1 && strides[axis] !== stride)) return undefined;
  return (view.data as TypedArray).subarray(offset, offset + sizeOf(shape));
}

/** The array that is exactly the elements of a view, in order, if it has one. */
function ownList(view: View): List | undefined {
  const { shape } = view;
  if (view.layout === 'rows') {
    if (shape.length === 1) return view.rows as List;
    return shape.length === 2 && shape[0] === 1 ? (view.rows[0] as List) : undefined;
  }
  if (view.layout !== 'strided' || !Array.isArray(view.data)) return flatData(view);
  const isWhole = shape.length === 1 && shape[0] === view.data.length && view.strides[0] === 1 && !view.complex;
  return isWhole ? view.data : undefined;
}

/** The elements in their own types, since the type of storage decides the arithmetic. */
function copyOf(view: View, operand: Operand): List {
  const Type = view.layout === 'strided' && view.complex ? undefined : storageTypeOf(view);
  if (!Type) checkHeap(operand.size, 0, 'a copy of a row');
  const copy = (
    Type ? allocateArray<unknown>(Type, operand.size, 'a copy of a row') : new Array(operand.size).fill(0)
  ) as unknown[];
  operand.forEachStored((position) => {
    copy[position] = operand.element(position);
  });
  return copy;
}

function nest(list: List, [length, ...inner]: readonly number[]): List {
  if (inner.length === 0) return list;
  const size = sizeOf(inner);
  const part = (at: number): List =>
    ArrayBuffer.isView(list) ? list.subarray(at, at + size) : list.slice(at, at + size);
  return Array.from({ length }, (_, i) => nest(part(i * size), inner));
}

function unwrap(item: object): unknown {
  const view = viewOf(item);
  const { shape } = view;
  if (shape.length === 0) return item;
  // This also checks the view. An iterable has been used up by it.
  const operand = operandOf(isTensor(view) ? view : item);
  const list = ownList(view) ?? copyOf(view, operand);
  // Some libraries have no other way to hold a vector than as a single row or column.
  if (shape.length === 2 && shape.includes(1)) return list;
  checkHeap(0, 3 * sizeOf(shape.slice(0, -1)), 'the lines of a row');
  return nest(list, shape);
}

function rowOf(item: unknown, index: number): unknown {
  if (!needsAdapter(item)) return item;
  try {
    return unwrap(item);
  } catch (cause) {
    if (!(cause instanceof NormkitError)) throw cause;
    // Left in place, it is refused as a bad row or a bad element, whichever its neighbours make it.
    if (cause.code === 'UNSUPPORTED_VALUE') return item;
    throw new NormkitError(cause.code, `At index [${index}]: ${cause.message}`, { cause });
  }
}

function stackList(list: readonly unknown[]): readonly unknown[] {
  // Unlike a bracket, `at` never makes V8 box the doubles of the caller's array.
  return isObject(list.at(0)) && list.some(needsAdapter) ? Array.from(list, rowOf) : list;
}

/** A mere iterable as an array of its items, which can be read again. Any other value is given back. */
export function listed(rows: Value | Iterable<Value>): Value {
  if (!needsAdapter(rows) || !(Symbol.iterator in rows)) return rows as Value;
  // Host matrices are iterable too, so only the view can tell. That of a mere iterable is an array of its items.
  const view = viewOf(rows);
  const items = view.layout === 'strided' && Array.isArray(view.data) ? ownList(view) : undefined;
  if (Array.isArray(items)) return items as Value;
  // A long iterable of numbers has been used up into a typed array.
  return (isStream(rows) ? view : rows) as Value;
}

/**
 * An array or iterable of vectors, from any mix of libraries, as one value with a row for each. The batch functions
 * do this themselves. Gapless vectors are shared rather than copied, and any other value keeps its meaning.
 *
 * @example
 * norm(stackRows([tensor([3, 4], [2]), [5, 12]]), Euclidean, { axis: 1 }); // [5, 13]
 */
export function stackRows(rows: Value | Iterable<Value>): Value {
  const items = listed(rows);
  return (Array.isArray(items) ? stackList(items) : items) as Value;
}
