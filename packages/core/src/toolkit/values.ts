import type { Arithmetic } from '../exact/arithmetic.js';
import * as exact from '../exact/reduce.js';
import type { AxisOptions } from '../functions/axes.js';
import type { Norm } from '../protocol/descriptor.js';
import type { Ratio } from '../protocol/element.js';
import type { Operand } from '../protocol/operand.js';
import type { Tensor } from '../protocol/tensor.js';
import type { SparseView, View } from '../protocol/view.js';
import * as reading from '../read/operand-of.js';
import * as ratios from '../read/values/arithmetic.js';
import * as resolving from '../read/values/resolve.js';
import * as storage from '../read/values/storage.js';
import { isTensor } from '../read/values/tensor.js';
import { checkShape } from '../read/views/shape.js';
import { isList, type TypedArrayType } from '../read/views/store.js';
import { checkBounds } from '../read/views/strided-store.js';
import * as transposing from '../read/views/transpose.js';
import * as operands from '../reduce/operands.js';
import * as singular from '../singular/singular-values.js';
import { checkFunctions } from '../support/checks.js';
import { expect, operandIn, shapeIn } from './expect.js';

/** The storage of any supported value, as its adapter shows it. An iterable is used up. */
export function viewOf(value: unknown): View {
  const view = resolving.viewOf(value);
  // A tensor is its own view, and may have been written by hand.
  if (view === value && isTensor(view)) {
    checkShape(view.shape);
    checkBounds(view);
  }
  return view;
}

/** Fills `out` from position `start` if all those elements are plain numbers, and tells whether they were. */
export function readNumbers(operand: Operand, start: number, out: Float64Array): boolean {
  expect(isList(out), 'a Float64Array', out);
  const last = operandIn(operand).size - out.length;
  expect(
    Number.isInteger(start) && start >= 0 && start <= last,
    'a position from which the array can be filled',
    start,
  );
  return reading.readNumbers(operand, start, out);
}

/** `a − b` for operands of one shape, computed as it is read. Exact types are subtracted before they are rounded. */
export const subtracted: (a: Operand, b: Operand) => Operand = (a, b) =>
  operands.subtracted(operandIn(a), operandIn(b));

/**
 * The min(m, n) singular values of an m×n operand, in descending order. The error of each is small beside the
 * largest, not beside itself. All are NaN if an element is; otherwise all are Infinity if an element is infinite.
 */
export function singularValues(operand: Operand): Float64Array {
  return singular.singularValues(operandIn(operand));
}

/** A container of `template`'s library that holds `result`, which must be gapless and row-major and is given away. */
export function buildLike(template: unknown, result: Tensor): unknown {
  expect(isTensor(result), 'a tensor', result);
  return resolving.buildLike(template, result);
}

/** The kind of typed array that holds all of a view's elements (or their complex parts), if there is one. */
export function storageTypeOf(view: View): TypedArrayType | undefined {
  expect(typeof view?.layout === 'string', 'a view, as viewOf gives', view);
  return storage.storageTypeOf(view);
}

/** The transpose of a well-formed sparse matrix, with sorted columns: the matrix itself in compressed rows. */
export function transposeSparse(view: SparseView): SparseView {
  expect(view?.layout === 'sparse', 'a sparse view', view);
  const { shape, rowIndices, columnStarts } = transposing.storedView(view);
  expect(Array.isArray(shape) && shapeIn(shape).length === 2, 'the shape of a matrix', shape);
  for (const list of [rowIndices, columnStarts]) {
    expect(isList(list) && typeof (list[0] ?? 0) === 'number', 'a list of indices', list);
  }
  return transposing.transposeSparse(view);
}

/** The double nearest to a fraction, however large its parts. */
export function roundRatio(ratio: Ratio): number {
  expect(
    typeof ratio?.[0] === 'bigint' && typeof ratio[1] === 'bigint' && ratio[1] !== 0n,
    'a ratio of bigints',
    ratio,
  );
  return ratios.roundRatio(ratio);
}

/**
 * The norm of one value, or the distance between two, in the given arithmetic. The result is a tensor of
 * the reduced shape, which has rank 0 where `norm` would give a number.
 */
export function reduceExactly<T>(
  arithmetic: Arithmetic<T>,
  values: readonly [unknown] | readonly [unknown, unknown],
  descriptor: Norm,
  options?: AxisOptions,
): Tensor<T[]> {
  checkFunctions('An arithmetic', arithmetic, [
    'from',
    'add',
    'subtract',
    'multiply',
    'divide',
    'abs',
    'compare',
    'power',
    'root',
  ]);
  expect(Array.isArray(values) && 0 in values, 'a list of one or two values', values);
  return exact.reduceExactly(arithmetic, values, descriptor, options);
}
