import type { Adapter } from '../../protocol/adapter.js';
import type { Operand } from '../../protocol/operand.js';
import type { Tensor } from '../../protocol/tensor.js';
import type { View } from '../../protocol/view.js';
import { checkElements, checkHeap } from '../../support/allocate.js';
import { NormkitError, showList } from '../../support/errors.js';
import { isObject } from '../../support/probing.js';
import { isExpression } from '../expression.js';
import { checkAttached } from '../views/detached.js';
import { gridOf } from '../views/grid.js';
import { MAX_RANK, sizeOf } from '../views/shape.js';
import { isList, isTypedArray } from '../views/store.js';
import { registeredAdapter } from './adapters.js';
import { collect } from './collect.js';
import { isElement } from './elements.js';
import { iteratesTruly, refuseHostValue } from './hosts.js';
import { isTensor, packedTensor } from './tensor.js';

/** The chain of first children, from `value` down to an innermost array. */
function firstLevels(value: ArrayLike<unknown>): ArrayLike<unknown>[] {
  const levels: ArrayLike<unknown>[] = [];
  // Not with brackets, which could box the doubles: see `startsWithNumber`.
  for (let level: unknown = value; isList(level); level = (level as unknown[]).at(0)) {
    checkAttached(level);
    if (levels.includes(level))
      throw new NormkitError('CYCLE', 'The array contains itself. Make all rows alike, without cycles.');
    if (levels.push(level) > MAX_RANK) {
      throw new NormkitError('BAD_RANK', `Arrays may nest ${MAX_RANK} deep at most. Flatten this one.`);
    }
  }
  return levels;
}

/** Whether `value` is nested arrays whose innermost are typed. */
export function hasTypedRows(value: unknown): boolean {
  return Array.isArray(value) && isTypedArray(firstLevels(value).pop());
}

/** Nested arrays of the given shape, each innermost one made from the position of its first element. */
export function nestRows(
  shape: readonly number[],
  row: (start: number, length: number) => unknown,
  typed = true,
): unknown {
  let arrays = 0;
  for (let axis = 1; axis < shape.length; axis++) arrays += sizeOf(shape.slice(0, axis));
  checkHeap(typed ? 0 : sizeOf(shape), typed ? 3 * arrays : arrays, `nested arrays of shape ${showList(shape)}`);
  let start = 0;
  const level = (axis: number): unknown => {
    if (axis === shape.length - 1) {
      start += shape[axis];
      return row(start - shape[axis], shape[axis]);
    }
    const children: unknown[] = [];
    while (children.length < shape[axis]) children.push(level(axis + 1));
    return children;
  };
  return level(0);
}

/** Nested plain arrays of the given shape, or at rank 0 the one element. */
export function nest(shape: readonly number[], element: (position: number) => unknown): unknown {
  if (shape.length === 0) return element(0);
  if (!shape.includes(0)) checkElements(sizeOf(shape), element(0));
  return nestRows(
    shape,
    (start, length) => {
      const row: unknown[] = [];
      for (let i = 0; i < length; i++) row.push(element(start + i));
      // Growing leaves spare room, which for a short row is most of it.
      return length < 64 ? row.slice() : row;
    },
    false,
  );
}

function nestDoubles(data: Float64Array, shape: readonly number[]): unknown {
  // Copies of an array of doubles are neither grown nor converted, and have no holes.
  const blank: number[] = [];
  return nestRows(
    shape,
    (start, length) => {
      while (blank.length < length) blank.push(0.5);
      const row = length === data.length ? blank : blank.slice();
      for (let i = 0; i < length; i++) row[i] = data[start + i];
      return row;
    },
    false,
  );
}

function buildNested(_template: unknown, result: Tensor): unknown {
  const { data, shape, complex } = result;
  if (data instanceof Float64Array && !complex && shape.length > 0) return nestDoubles(data, shape);
  const grid = gridOf(result);
  return nest(shape, (position) => grid.store.element(position));
}

const isIterable = (value: object): boolean => Symbol.iterator in value && typeof value[Symbol.iterator] === 'function';

/** Whether `value` is an iterable vector other than an array, such as three.js's, Arrow's or a tensor. */
function isIterableRow(value: unknown): value is Iterable<unknown> {
  return isObject(value) && !isList(value) && isIterable(value) && !isElement(value);
}

/** The elements of such a vector. Its adapter reads it if it has one, as a host may yield other things. */
function readRow(row: Iterable<unknown>, count: number): unknown {
  const adapter = registeredAdapter(row) ?? plainAdapter(row);
  if (!adapter && !iteratesTruly(row)) refuseHostValue(row, 'A row');
  const view = (adapter ?? iterables).view(row);
  const { shape } = view;
  const size = sizeOf(shape);
  checkHeap(size * count, 3 * count, 'a copy of iterable rows', 'Pass typed arrays.');
  if (!adapter) return (view as Tensor).data;
  const grid = gridOf(view);
  // Some libraries can only hold a vector as a single row or column.
  return nest(shape.length === 2 && shape.includes(1) ? [size] : shape, (position) => grid.element(position));
}

/** A list of iterable vectors, each read into an array. */
function iteratedRows(list: readonly unknown[]): View {
  const rows = list.map((item) => (isIterableRow(item) ? readRow(item, list.length) : item));
  return { layout: 'rows', shape: firstLevels(rows).map((level) => level.length), rows, readOnly: true };
}

const arrays: Adapter<readonly unknown[]> = {
  name: 'array',
  is: Array.isArray,
  view(rows): View {
    if (isIterableRow(rows.at(0))) return iteratedRows(rows);
    const shape = firstLevels(rows).map((level) => level.length);
    return shape.length === 1 ? packedTensor(rows, shape) : { layout: 'rows', shape, rows };
  },
  build: (template, result) => (hasTypedRows(template) ? result : buildNested(template, result)),
};

const typedArrays: Adapter<ArrayLike<unknown>> = {
  name: 'typed array',
  is: isTypedArray,
  view(data): View {
    checkAttached(data);
    return packedTensor(data, [data.length]);
  },
  build: (_template, result) => (result.shape.length === 1 && !result.complex ? result.data : result),
};

const tensors: Adapter<Tensor> = { name: 'tensor', is: isTensor, view: (value) => value };

const scalars: Adapter<unknown> = {
  name: 'scalar',
  is: isElement,
  view: (element) => ({ ...packedTensor([element], []), readOnly: true }),
  build: buildNested,
};

const operands: Adapter<Operand> = {
  name: 'operand',
  is: isExpression,
  view: (operand) => {
    const { shape } = operand;
    const get = (index: readonly number[]): unknown =>
      operand.element(index.reduce((position, i, axis) => position * shape[axis] + i, 0));
    return { layout: 'getter', shape, get };
  },
};

/** Any other finite iterable of elements. Its view reads it, once, into an array. */
export const iterables: Adapter<Iterable<unknown>> = {
  name: 'iterable',
  is: isIterable,
  view(iterable): View {
    const data = collect(iterable);
    return { ...packedTensor(data, [data.length]), readOnly: true };
  },
  build: buildNested,
};

/** The built-in adapter for an array or typed array, which no other adapter may claim. */
export function listAdapter(value: unknown): Adapter<unknown> | undefined {
  if (Array.isArray(value)) return arrays;
  return isTypedArray(value) ? typedArrays : undefined;
}

/** The built-in adapter for a tensor, operand or scalar. */
export function plainAdapter(value: unknown): Adapter<unknown> | undefined {
  if (isTensor(value)) return tensors;
  if (isExpression(value)) return operands;
  return isElement(value) ? scalars : undefined;
}
