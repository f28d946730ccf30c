import type { AxisOptions } from '../functions/axes.js';
import * as axes from '../functions/axes.js';
import * as checks from '../protocol/checks.js';
import type { Distance } from '../protocol/descriptor.js';
import * as shapes from '../read/views/shape.js';
import { isList } from '../read/views/store.js';
import type { NormkitError } from '../support/errors.js';
import { expect, shapeIn } from './expect.js';

/** The number of elements in a shape. */
export function sizeOf(shape: readonly number[]): number {
  return shapes.sizeOf(shapeIn(shape));
}

/** The strides of gapless row-major storage. */
export function rowMajorStrides(shape: readonly number[]): number[] {
  return shapes.rowMajorStrides(shapeIn(shape));
}

/** Writes the index of a row-major position into `index`. */
export function indexAt(shape: readonly number[], position: number, index: number[]): number[] {
  expect(typeof position === 'number', 'a position', position);
  expect(isList(index), 'an array for the index', index);
  return shapes.indexAt(shapeIn(shape), position, index);
}

/** Whether two shapes are equal. */
export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  return shapes.sameShape(shapeIn(a), shapeIn(b));
}

/** Whether two shapes are equal, counting a vector as equal to a single row or column. */
export function shapesMatch(a: readonly number[], b: readonly number[]): boolean {
  return shapes.shapesMatch(shapeIn(a), shapeIn(b));
}

/** The error for two values whose shapes do not match. */
export function shapeMismatch(a: readonly number[], b: readonly number[], remedy?: string): NormkitError {
  expect(remedy === undefined || typeof remedy === 'string', 'a remedy in words', remedy);
  return shapes.shapeMismatch(shapeIn(a), shapeIn(b), remedy);
}

/** The axes of `shape` that an `axis` option names, counted from 0 and in its order; all of them for undefined. */
export function resolveAxes(axis: AxisOptions['axis'], shape: readonly number[]): number[] {
  return axes.resolveAxes(axis, shapeIn(shape));
}

/** Throws `BAD_RANK` unless the descriptor measures values of this shape. */
export function checkRank(descriptor: Pick<Distance, 'name' | 'domain'>, shape: readonly number[]): void {
  expect(typeof descriptor?.name === 'string' && typeof descriptor.domain === 'string', 'a descriptor', descriptor);
  checks.checkRank(descriptor, shapeIn(shape));
}
