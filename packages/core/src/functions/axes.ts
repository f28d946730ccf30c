import { checkRank } from '../protocol/checks.js';
import type { Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { buildLike } from '../read/values/resolve.js';
import { packedTensor } from '../read/values/tensor.js';
import { measureSlices, type Walk } from '../reduce/slices.js';
import { checkOptions } from '../support/checks.js';
import { describe, NormkitError, showList } from '../support/errors.js';

/** Which axes to measure along. */
export interface AxisOptions {
  /** An axis or a list of them; negative ones count from the end. A matrix norm takes `[rows, columns]`. */
  readonly axis?: number | readonly number[] | undefined;
  /** Keeps the reduced axes in the result, at size 1. */
  readonly keepDims?: boolean | undefined;
}

/** Checks the options, and tells whether they ask for one plain number for the whole value. */
export function asksForWhole(options: AxisOptions | undefined): boolean {
  if (options === undefined) return true;
  checkOptions(options, ['axis', 'keepDims']);
  const { axis, keepDims = false } = options;
  if (typeof keepDims !== 'boolean') {
    throw new NormkitError('BAD_OPTION', `keepDims must be true or false, not ${describe(keepDims)}.`);
  }
  return axis === undefined && !keepDims;
}

/** The axes of `shape` that an `axis` option names, counted from 0 and in its order; all of them for undefined. */
export function resolveAxes(axis: AxisOptions['axis'], shape: readonly number[]): number[] {
  const rank = shape.length;
  if (axis === undefined) return [...shape.keys()];
  const axes: number[] = [];
  for (const given of (Array.isArray(axis) ? axis : [axis]) as number[]) {
    const valid = Number.isInteger(given) && given >= -rank && given < rank;
    if (valid && !axes.includes((given + rank) % rank)) {
      axes.push((given + rank) % rank);
      continue;
    }
    const remedy = valid ? 'Use each axis once' : rank ? `Use an integer from ${-rank} to ${rank - 1}` : 'Leave it out';
    throw new NormkitError('BAD_AXIS', `Bad axis for shape ${showList(shape)}: ${describe(given)}. ${remedy}.`);
  }
  return axes;
}

/** One result per slice along `axes`, in row-major order of the others. */
export function measureAlong(
  descriptor: Distance,
  axes: readonly number[],
  x: Expression,
  y?: Expression,
  walk?: Walk,
): Float64Array {
  // Checked here too, so that a bad call fails even when there are no slices.
  checkRank(
    descriptor,
    axes.map((axis) => x.shape[axis]),
  );
  return measureSlices(descriptor, axes, x, y, walk);
}

/** What is left of `shape` after a reduction along `axes`. */
export function reducedShape(
  shape: readonly number[],
  axes: readonly number[],
  keepDims: boolean | undefined,
): number[] {
  return shape.flatMap((length, axis) => (axes.includes(axis) ? (keepDims ? 1 : []) : length));
}

/** The results for the slices of `shape` along `axes`, as a number or in `template`'s library. */
export function shapeResults(
  template: unknown,
  results: Float64Array,
  shape: readonly number[],
  axes: readonly number[],
  keepDims: boolean | undefined,
): unknown {
  const reduced = reducedShape(shape, axes, keepDims);
  return reduced.length === 0 ? results[0] : buildLike(template, packedTensor(results, reduced));
}
