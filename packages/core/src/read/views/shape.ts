import { describe, NormkitError, showList } from '../../support/errors.js';

/** The most axes that a value may have. */
export const MAX_RANK = 32;

/** The number of elements in a shape. */
export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  for (const length of shape) size *= length;
  return size;
}

/** The strides of gapless row-major storage. */
export function rowMajorStrides(shape: readonly number[]): number[] {
  const strides = shape.slice();
  for (let axis = shape.length - 1, stride = 1; axis >= 0; stride *= shape[axis--]) strides[axis] = stride;
  return strides;
}

/** Writes the index of a row-major position into `index`. */
export function indexAt(shape: readonly number[], position: number, index: number[]): number[] {
  for (let axis = shape.length - 1, rest = position; axis >= 0; axis--) {
    const outer = Math.floor(rest / shape[axis]);
    index[axis] = rest - outer * shape[axis];
    rest = outer;
  }
  return index;
}

/** Whether two shapes are equal. */
export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((length, axis) => length === b[axis]);
}

/** Whether `vector` has one axis and `matrix` is a single row or column of that length. */
function isVectorAs(vector: readonly number[], matrix: readonly number[]): boolean {
  return vector.length === 1 && matrix.length === 2 && matrix.includes(1) && sizeOf(matrix) === vector[0];
}

/** Whether two shapes are equal, counting a vector as equal to a single row or column. */
export function shapesMatch(a: readonly number[], b: readonly number[]): boolean {
  return sameShape(a, b) || isVectorAs(a, b) || isVectorAs(b, a);
}

/** Throws `BAD_VIEW` unless `shape` lists at most 32 whole lengths. */
export function checkShape(shape: readonly number[]): void {
  const isList = Array.isArray(shape);
  if (isList && shape.length <= MAX_RANK && shape.findIndex((n) => !Number.isSafeInteger(n) || n < 0) < 0) return;
  const shown = isList ? showList(shape) : describe(shape);
  throw new NormkitError('BAD_VIEW', `A shape must list at most ${MAX_RANK} non-negative integers, not ${shown}.`);
}

/** The error for two values whose shapes do not match. */
export function shapeMismatch(a: readonly number[], b: readonly number[], remedy = 'They must be equal'): NormkitError {
  return new NormkitError('SHAPE_MISMATCH', `Shapes ${showList(a)} and ${showList(b)} do not match. ${remedy}.`);
}
